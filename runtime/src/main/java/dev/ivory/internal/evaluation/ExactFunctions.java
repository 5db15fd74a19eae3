package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Fraction;
import dev.ivory.internal.normal.Divisors;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.Substitution;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The operations that keep exact values exact, in terms of {@link Numbers}. */
final class ExactFunctions {
  private final Numbers numbers;
  private final Budget budget;

  ExactFunctions(Numbers numbers) {
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  Value sum(List<Value> terms) {
    return terms.isEmpty() ? Value.Exact.of(0, 1) : fold(terms, true);
  }

  Value product(List<Value> factors) {
    return factors.isEmpty() ? Value.Exact.of(1, 1) : fold(factors, false);
  }

  /** By halves and in order, so that each operand takes part a logarithmic number of times. */
  private Value fold(List<Value> operands, boolean adding) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    int half = operands.size() / 2;
    Value left = fold(operands.subList(0, half), adding);
    Value right = fold(operands.subList(half, operands.size()), adding);
    budget.spend(300);
    return adding ? numbers.add(left, right) : numbers.multiply(left, right);
  }

  Value difference(Arguments in) {
    return in.size() == 1
        ? numbers.negate(in.number(0))
        : numbers.subtract(in.number(0), sum(in.numbersFrom(1)));
  }

  Value quotient(Arguments in) {
    List<Value> factors = new ArrayList<>(in.numbersFrom(0));
    for (int divisor = in.size() == 1 ? 0 : 1; divisor < in.size(); divisor++) {
      try {
        factors.set(divisor, numbers.reciprocal(factors.get(divisor)));
      } catch (Failure failure) {
        throw failure.at(in.place(divisor));
      }
    }
    return product(factors);
  }

  Value power(Value base, Value exponent) {
    if (exponent instanceof Value.Exact exact && exact.form().isRational()) {
      Fraction ratio = exact.form().fraction();
      Value root = ratio.isInteger() ? base : numbers.root(base, ratio.denominator());
      return numbers.pow(root, ratio.numerator());
    }
    if (!numbers.isReal(exponent)) {
      throw ExactNumbers.inexact("a power whose exponent is not real");
    }
    int sign = numbers.isReal(base) ? numbers.sign(base) : -1;
    if (sign > 0) {
      return base instanceof Value.Exact exact && exact.form().equals(Form.ONE)
          ? base
          : numbers.exp(numbers.multiply(exponent, numbers.ln(base)));
    }
    if (sign == 0) {
      return numbers.pow(base, BigInteger.valueOf(numbers.sign(exponent)));
    }
    BigInteger integer = numbers.toInteger(exponent);
    if (integer != null) {
      return numbers.pow(base, integer);
    }
    throw numbers.isReal(base)
        ? new Failure(Tag.DOMAIN, "a negative base needs a rational exponent")
        : ExactNumbers.inexact("this power");
  }

  /** Whether each argument is equal, or each unequal, to the next. */
  Value equalities(Arguments in, boolean wanted) {
    boolean holds = true;
    for (int k = 1; k < in.size(); k++) {
      holds &= areEqual(in.values().get(k - 1), in.values().get(k), in, k) == wanted;
    }
    return Value.Truth.of(holds);
  }

  private boolean areEqual(Value a, Value b, Arguments in, int position) {
    budget.spend(100);
    if (a instanceof Value.Items left && b instanceof Value.Items right) {
      boolean equal = left.values().size() == right.values().size();
      for (int k = 0; equal && k < left.values().size(); k++) {
        equal = areEqual(left.values().get(k), right.values().get(k), in, position);
      }
      return equal;
    }
    if (a instanceof Value.Exact left && b instanceof Value.Exact right) {
      budget.spend(left.bytes() / 4);
      return left.form().equals(right.form());
    }
    return numbers.isZero(
        numbers.subtract(in.checkNumber(a, position - 1), in.checkNumber(b, position)));
  }

  /** Whether the sign of each argument minus the next lies in a range. */
  Value orderings(Arguments in, int least, int most) {
    boolean holds = true;
    for (int k = 1; k < in.size(); k++) {
      int sign = numbers.compare(in.real(k - 1), in.real(k));
      holds &= least <= sign && sign <= most;
    }
    return Value.Truth.of(holds);
  }

  /** The maximum for a direction of 1, and the minimum for -1. */
  Value extreme(Arguments in, int direction) {
    Value best = in.real(0);
    for (int k = 1; k < in.size(); k++) {
      Value gap = numbers.subtract(in.real(k), best);
      OptionalInt sign = numbers.decidedSign(gap);
      if (sign.isPresent()) {
        best = sign.getAsInt() == direction ? in.real(k) : best;
      } else {
        // a + (gap ± |gap|)/2 is right whichever is greater.
        Value twice =
            numbers.add(gap, numbers.multiply(numbers.abs(gap), Value.Exact.of(direction, 1)));
        best = numbers.add(best, numbers.multiply(twice, Value.Exact.of(1, 2)));
      }
    }
    return best;
  }

  /** The greatest common divisor, or the least common multiple. */
  Value divisor(Arguments in, boolean greatest) {
    Form result = in.exact(0);
    for (int k = in.size() == 1 ? 0 : 1; k < in.size(); k++) {
      Form next = in.exact(k);
      result = greatest ? Divisors.gcd(result, next, budget) : Divisors.lcm(result, next, budget);
    }
    return new Value.Exact(result);
  }

  /** A tie goes up, as in {@code Math.round}, or to the even integer. */
  Value nearestInteger(Value real, boolean tiesToEven) {
    Value raised = numbers.add(real, Value.Exact.of(1, 2));
    BigInteger floor = numbers.floor(raised);
    boolean down =
        tiesToEven && floor.testBit(0) && numbers.compare(raised, Value.Exact.of(floor)) == 0;
    return Value.Exact.of(down ? floor.subtract(BigInteger.ONE) : floor);
  }

  Value binary(Value real, BinaryFormat format) {
    return new Value.Exact(Radicals.toBinary(numbers.round(real, format), format, budget));
  }

  Value substitute(Value target, long symbol, Value replacement) {
    Form form = numbers.toForm(target);
    Form value = numbers.toForm(replacement);
    if (!(target instanceof Value.Exact && replacement instanceof Value.Exact)) {
      // Opaque symbols can hide a pole, which cancelling them would hide for good.
      Form divisor = Substitution.apply(form.denominator(), symbol, value, budget);
      if (!divisor.isZero() && numbers.isZero(numbers.fromForm(divisor))) {
        throw Failure.divisionByZero();
      }
    }
    return numbers.fromForm(Substitution.apply(form, symbol, value, budget));
  }

  Value coefficients(Value polynomial) {
    Form form = numbers.toForm(polynomial);
    long[] symbols = indeterminates(form);
    if (symbols.length > 1 || indeterminates(form.denominator()).length > 0) {
      throw new Failure(Tag.DOMAIN, "coefficients needs a polynomial in one indeterminate");
    }
    if (symbols.length == 0) {
      return Value.Items.of(List.of(polynomial));
    }
    List<Value> values = new ArrayList<>();
    for (Form coefficient : Substitution.denseCoefficients(form, symbols[0], budget)) {
      budget.keep(100 + coefficient.bytes());
      values.add(numbers.fromForm(coefficient));
    }
    while (values.size() > 1 && numbers.isZero(values.get(values.size() - 1))) {
      values.remove(values.size() - 1);
    }
    return Value.Items.of(values);
  }

  /** Opaque symbols sort last. */
  private static long[] indeterminates(Form form) {
    long[] symbols = form.symbols();
    int count = 0;
    while (count < symbols.length && !Symbols.isOpaque(symbols[count])) {
      count++;
    }
    return Arrays.copyOf(symbols, count);
  }
}
