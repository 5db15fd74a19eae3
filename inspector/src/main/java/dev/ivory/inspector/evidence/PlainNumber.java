package dev.ivory.inspector.evidence;

import java.math.BigDecimal;

/** A number that has no one literal in a file. */
final class PlainNumber extends WrittenNumber {
  private final BigDecimal value;
  private final boolean isFloating;
  private final boolean isFloat;
  private final int radix;

  PlainNumber(BigDecimal value, boolean isFloating, boolean isFloat, int radix) {
    this.value = value;
    this.isFloating = isFloating;
    this.isFloat = isFloat;
    this.radix = radix;
  }

  @Override
  public BigDecimal magnitude() {
    return value.abs();
  }

  @Override
  public double size() {
    return Math.abs(value.doubleValue());
  }

  @Override
  public long bits() {
    return magnitude().longValue();
  }

  @Override
  public boolean isNegative() {
    return value.signum() < 0;
  }

  @Override
  public int radix() {
    return radix;
  }

  @Override
  public boolean isFloating() {
    return isFloating;
  }

  @Override
  public boolean isFloat() {
    return isFloat;
  }
}
