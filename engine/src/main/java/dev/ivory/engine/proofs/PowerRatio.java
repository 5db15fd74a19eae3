package dev.ivory.engine.proofs;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;

/** A quotient of two {@link PowerSum}s, the second of which has a value that is not zero. */
record PowerRatio(PowerSum top, PowerSum bottom) {
  static final PowerRatio ONE = of(PowerSum.ONE);

  static PowerRatio of(PowerSum sum) {
    return new PowerRatio(sum, PowerSum.ONE);
  }

  static PowerRatio of(Form constant) {
    return of(PowerSum.of(constant));
  }

  static PowerRatio of(Quotient constant) {
    return of(Form.of(constant));
  }

  boolean isSum() {
    return Form.ONE.equals(bottom.constant());
  }

  PowerRatio add(PowerRatio other, Budget budget) {
    return bottom.terms().equals(other.bottom.terms())
        ? new PowerRatio(top.add(other.top, budget), bottom)
        : new PowerRatio(
            top.multiply(other.bottom, budget).add(other.top.multiply(bottom, budget), budget),
            bottom.multiply(other.bottom, budget));
  }

  PowerRatio subtract(PowerRatio other, Budget budget) {
    return add(other.times(Quotient.of(-1, 1), budget), budget);
  }

  PowerRatio times(Quotient factor, Budget budget) {
    return multiply(of(factor), budget);
  }

  PowerRatio multiply(PowerRatio other, Budget budget) {
    return new PowerRatio(top.multiply(other.top, budget), bottom.multiply(other.bottom, budget));
  }

  /** The reciprocal of a value that is not zero. */
  PowerRatio reciprocal(Budget budget) {
    return top.isOneTerm()
        ? of(bottom.multiply(top.reciprocal(budget), budget))
        : new PowerRatio(bottom, top);
  }

  PowerRatio pow(BigInteger exponent, Budget budget) {
    PowerRatio base = exponent.signum() < 0 ? reciprocal(budget) : this;
    PowerRatio result = ONE;
    for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
      result = result.multiply(result, budget);
      result = exponent.abs().testBit(bit) ? result.multiply(base, budget) : result;
    }
    return result;
  }
}
