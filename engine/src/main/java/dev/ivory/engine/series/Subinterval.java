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

  public Subinterval lowerHalf() {
    return new Subinterval(index.shiftLeft(1), depth + 1);
  }

  public Subinterval upperHalf() {
    return lowerHalf().next();
  }

  public Subinterval next() {
    return new Subinterval(index.add(BigInteger.ONE), depth);
  }

  /** How far along the interval it starts. */
  Quotient start() {
    return Quotient.of(new Dyadic(index, -depth), Budget.UNLIMITED);
  }

  Quotient end() {
    return next().start();
  }

  static Value point(Quotient along, CurveProgram.Inputs<Value> interval, RealNumbers numbers) {
    return along.equals(Quotient.ONE)
        ? interval.to()
        : numbers.add(
            interval.from(),
            numbers.multiply(
                numbers.subtract(interval.to(), interval.from()), Value.Exact.of(along)));
  }
}
