package dev.ivory.engine.functions;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Gauss-Jordan elimination without fractions (Bareiss, 1968). Every entry stays a minor of the
 * matrix, since each step divides exactly by the pivot before it. A pivot is proven not to be zero.
 */
final class Bareiss {
  private final RealNumbers numbers;
  private final Budget budget;
  private final int size;
  private final List<List<Value>> rows = new ArrayList<>();

  /** What the rows were multiplied by, with the sign of their swaps. */
  private BigInteger scale = BigInteger.ONE;

  private Value pivot = Value.Exact.ONE;

  /** To invert, the unit matrix stands beside the given one. */
  Bareiss(List<List<Value>> matrix, boolean inverting, RealNumbers numbers) {
    this.numbers = numbers;
    this.budget = numbers.budget();
    this.size = matrix.size();
    for (List<Value> given : matrix) {
      BigInteger multiple = BigInteger.ONE;
      List<Value> row = new ArrayList<>(given);
      row.replaceAll(numbers::simplified);
      for (Value entry : row) {
        Quotient rational = Value.Exact.rational(entry);
        multiple =
            rational == null
                ? multiple
                : Integers.multiply(
                    multiple,
                    Quotient.of(multiple, rational.denominator(), budget).denominator(),
                    budget);
      }
      for (int column = 0; inverting && column < size; column++) {
        row.add(column == rows.size() ? Value.Exact.ONE : Value.Exact.ZERO);
      }
      Value factor = Value.Exact.of(multiple);
      row.replaceAll(entry -> numbers.simplified(numbers.multiply(entry, factor)));
      scale = Integers.multiply(scale, multiple, budget);
      rows.add(row);
    }
    for (int column = 0; column < size && !pivot.equals(Value.Exact.ZERO); column++) {
      eliminate(column, inverting);
    }
  }

  Value determinant() {
    return numbers.divide(pivot, Value.Exact.of(scale));
  }

  List<List<Value>> inverse() {
    if (pivot.equals(Value.Exact.ZERO)) {
      throw new Failure(Tag.NOT_INVERTIBLE, "the matrix is singular, so it has no inverse");
    }
    Value factor = numbers.reciprocal(pivot);
    return rows.stream()
        .map(
            row ->
                row.subList(size, 2 * size).stream()
                    .map(entry -> numbers.multiply(entry, factor))
                    .toList())
        .toList();
  }

  private void eliminate(int column, boolean above) {
    int chosen = pivotRow(column);
    if (chosen < 0) {
      pivot = Value.Exact.ZERO;
      return;
    }
    Collections.swap(rows, column, chosen);
    scale = chosen == column ? scale : scale.negate();
    List<Value> top = rows.get(column);
    Value inverse = numbers.reciprocal(pivot);
    for (int other = above ? 0 : column + 1; other < size; other++) {
      List<Value> row = rows.get(other);
      for (int k = column + 1; other != column && k < row.size(); k++) {
        long before = row.get(k).bytes();
        row.set(k, minor(top.get(column), row.get(k), row.get(column), top.get(k), inverse));
        budget.keep(Math.max(0, row.get(k).bytes() - before));
      }
    }
    pivot = top.get(column);
  }

  /** An entry whose sign is undecided is passed over while another will do. */
  private int pivotRow(int column) {
    for (int row = column; row < size; row++) {
      Value entry = rows.get(row).get(column);
      if (numbers.isReal(entry)
          ? numbers.decidedSign(entry).orElse(0) != 0
          : !numbers.isZero(entry)) {
        return row;
      }
    }
    for (int row = column; row < size; row++) {
      if (!numbers.isZero(rows.get(row).get(column))) {
        return row;
      }
    }
    return -1;
  }

  /** (ab - cd) over the last pivot. Integers divide exactly, so they need no gcd. */
  private Value minor(Value a, Value b, Value c, Value d, Value inverse) {
    budget.spend(100);
    List<BigInteger> integers = new ArrayList<>();
    for (Value value : List.of(a, b, c, d, pivot)) {
      Quotient rational = Value.Exact.rational(value);
      if (rational != null && rational.isInteger()) {
        integers.add(rational.numerator());
      }
    }
    if (integers.size() == 5) {
      BigInteger difference =
          Integers.multiply(integers.get(0), integers.get(1), budget)
              .subtract(Integers.multiply(integers.get(2), integers.get(3), budget));
      BigInteger[] parts = Integers.divideAndRemainder(difference, integers.get(4), budget);
      if (parts[1].signum() == 0) {
        return Value.Exact.of(parts[0]);
      }
    }
    return numbers.multiply(
        numbers.subtract(numbers.multiply(a, b), numbers.multiply(c, d)), inverse);
  }
}
