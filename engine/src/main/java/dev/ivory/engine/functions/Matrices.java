package dev.ivory.engine.functions;

import dev.ivory.engine.lists.Lists;
import dev.ivory.engine.reals.Substitutions;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.List;

/** Vectors, and matrices as lists of rows. */
final class Matrices implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        Operation.of("dot", 2, 2, Matrices::dot),
        Operation.of("transpose", 1, 1, in -> matrix(transposed(rows(in, 0), in.budget()))),
        Operation.of(
            "det", 1, 1, in -> new Bareiss(square(in), false, FullNumbers.of(in)).determinant()),
        Operation.of(
            "inverse",
            1,
            1,
            in -> matrix(new Bareiss(square(in), true, FullNumbers.of(in)).inverse())));
  }

  private static boolean isMatrix(Value value) {
    return value instanceof Value.Items list && list.depth() > 1;
  }

  private static Value matrix(List<List<Value>> rows) {
    return Value.Items.of(rows.stream().<Value>map(Value.Items::of).toList());
  }

  private static List<List<Value>> rows(Arguments in, int position) {
    List<List<Value>> rows = new ArrayList<>();
    for (Value item : Lists.items(in, position)) {
      if (!(item instanceof Value.Items row)
          || row.depth() > 1
          || (!rows.isEmpty() && row.values().size() != rows.get(0).size())) {
        throw new Failure(
            Tag.TYPE,
            "a matrix is needed here: a list of rows of numbers, all of one length",
            in.place(position));
      }
      in.budget().spend(10L * row.values().size());
      row.values().forEach(entry -> in.checkNumber(entry, position));
      rows.add(row.values());
    }
    return rows;
  }

  private static List<List<Value>> square(Arguments in) {
    List<List<Value>> rows = rows(in, 0);
    if (!rows.isEmpty() && rows.size() != rows.get(0).size()) {
      throw new Failure(
          Tag.TYPE,
          "a square matrix is needed here, not " + rows.size() + " by " + rows.get(0).size(),
          in.place(0));
    }
    for (List<Value> row : rows) {
      for (Value entry : row) {
        if (!new Substitutions(FullNumbers.of(in)).commutes(entry)) {
          throw new Failure(
              Tag.DOMAIN, in.name() + " needs entries that commute, so no unit but i", in.place(0));
        }
      }
    }
    return rows;
  }

  private static List<List<Value>> transposed(List<List<Value>> rows, Budget budget) {
    List<List<Value>> columns = new ArrayList<>();
    for (int k = 0; !rows.isEmpty() && k < rows.get(0).size(); k++) {
      int column = k;
      budget.keep(16L * rows.size());
      columns.add(rows.stream().map(row -> row.get(column)).toList());
    }
    return columns;
  }

  /** A vector is a row on the left and a column on the right, and stays a vector. */
  private static Value dot(Arguments in) {
    boolean leftMatrix = isMatrix(in.get(0));
    boolean rightMatrix = isMatrix(in.get(1));
    List<List<Value>> columns =
        rightMatrix ? transposed(rows(in, 1), in.budget()) : List.of(Lists.numbers(in, 1));
    List<Value> result = new ArrayList<>();
    for (List<Value> row : leftMatrix ? rows(in, 0) : List.of(Lists.numbers(in, 0))) {
      List<Value> entries = new ArrayList<>();
      for (List<Value> column : columns) {
        if (row.size() != column.size()) {
          throw new Failure(
              Tag.TYPE,
              "a row of " + row.size() + " items cannot multiply a column of " + column.size());
        }
        List<Value> products = new ArrayList<>();
        for (int k = 0; k < row.size(); k++) {
          in.budget().spend(30);
          products.add(in.numbers().multiply(row.get(k), column.get(k)));
        }
        entries.add(in.numbers().sum(products));
        in.budget().keep(entries.get(entries.size() - 1).bytes());
      }
      result.add(rightMatrix ? Value.Items.of(entries) : entries.get(0));
    }
    return leftMatrix ? Value.Items.of(result) : result.get(0);
  }
}
