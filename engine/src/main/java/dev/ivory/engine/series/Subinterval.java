package dev.ivory.engine.series;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;

/** A part of an interval: from index/2^depth of the way along it to (index + 1)/2^depth. */
public record Subinterval(BigInteger index, int depth) {
  public static final Subinterval WHOLE = new Subinterval(BigInteger.ZERO, 0);

  public Subinterval half(int which) {
    return new Subinterval(index.shiftLeft(1).add(BigInteger.valueOf(which)), depth + 1);
  }

  /** How far along the interval its lower end (0) or its upper end (1) is. */
  Quotient end(int which) {
    return Quotient.of(new Dyadic(index.add(BigInteger.valueOf(which)), -depth), Budget.UNLIMITED);
  }

  static Value point(Quotient along, Value from, Value to, RealNumbers numbers) {
    return along.equals(Quotient.ONE)
        ? to
        : numbers.add(from, numbers.multiply(numbers.subtract(to, from), Value.Exact.of(along)));
  }
}
