package dev.ivory.engine.measures;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The powers of the base units in a quantity.
 *
 * @param powers one for each of {@link #BASES}
 * @param angle the power of the radian. An angle is a pure number, so this is no part of the
 *     dimension proper; it only tells turns from cycles.
 * @param bases which kinds of base unit went into it, even if they have cancelled since
 */
record Dimension(List<Quotient> powers, Quotient angle, Bases bases) {
  /** In this order, a product has the later of its factors'. */
  enum Bases {
    NONE,
    TIME_ALONE,
    OTHERS
  }

  static final List<String> BASES = List.of("kg", "m", "s", "A", "K", "mol", "cd", "bit");

  private static final Quotient ZERO = Quotient.of(0, 1);
  private static final Quotient ONE = Quotient.of(1, 1);
  private static final int TIME = BASES.indexOf("s");

  static final Dimension NONE =
      new Dimension(Collections.nCopies(BASES.size(), ZERO), ZERO, Bases.NONE);

  /** That of a base unit, or of the radian. */
  static Dimension of(String base) {
    if (!BASES.contains(base)) {
      return new Dimension(NONE.powers, ONE, Bases.OTHERS);
    }
    List<Quotient> powers = new ArrayList<>(NONE.powers);
    powers.set(BASES.indexOf(base), ONE);
    return new Dimension(
        powers, ZERO, BASES.indexOf(base) == TIME ? Bases.TIME_ALONE : Bases.OTHERS);
  }

  Dimension times(Dimension other, Budget budget) {
    List<Quotient> sums = new ArrayList<>();
    for (int k = 0; k < powers.size(); k++) {
      sums.add(powers.get(k).add(other.powers.get(k), budget));
    }
    return new Dimension(
        sums,
        angle.add(other.angle, budget),
        bases.compareTo(other.bases) > 0 ? bases : other.bases);
  }

  Dimension pow(Quotient exponent, Budget budget) {
    List<Quotient> products = new ArrayList<>();
    for (Quotient power : powers) {
      products.add(power.multiply(exponent, budget));
    }
    return new Dimension(products, angle.multiply(exponent, budget), bases);
  }

  boolean isPure() {
    return powers.equals(NONE.powers);
  }

  boolean hasAngle() {
    return angle.signum() != 0;
  }

  /** Whether it is a rate times a time, or a time over a period, and so counts cycles. */
  boolean countsCycles() {
    return bases == Bases.TIME_ALONE && isPure();
  }

  boolean isTemperature() {
    return isLike(of("K"));
  }

  boolean isLike(Dimension other) {
    return powers.equals(other.powers);
  }

  /**
   * Whether both are the same power of time alone, and one counts turns where the other counts
   * cycles.
   */
  boolean mixesTurnsWith(Dimension other) {
    for (int k = 0; k < powers.size(); k++) {
      if ((powers.get(k).signum() != 0) != (k == TIME)) {
        return false;
      }
    }
    return isLike(other) && !angle.equals(other.angle);
  }

  /** In base units, as a measure would spell it; or nothing for a pure number. */
  String unit() {
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    for (int k = 0; k <= powers.size() && !isPure(); k++) {
      Quotient power = k < powers.size() ? powers.get(k) : angle;
      Quotient size = power.signum() < 0 ? power.negate() : power;
      String exponent =
          size.isInteger()
              ? "^" + size.numerator()
              : "^(" + size.numerator() + "/" + size.denominator() + ")";
      if (power.signum() != 0) {
        (power.signum() > 0 ? above : below)
            .add((k < powers.size() ? BASES.get(k) : "rad") + (size.equals(ONE) ? "" : exponent));
      }
    }
    if (below.isEmpty()) {
      return String.join(" ", above);
    }
    return (above.isEmpty() ? "1" : String.join(" ", above))
        + "/"
        + (below.size() == 1 ? below.get(0) : "(" + String.join(" ", below) + ")");
  }

  String described() {
    return isPure() ? "a pure number" : "in '" + unit() + "'";
  }
}
