package dev.ivory.engine.reals;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.polynomials.Sum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Signs, floors and roundings of reals. The precision doubles until a ball settles the question.
 * Where a ball straddles a boundary, the sign of the distance to that boundary decides, so that all
 * the hard cases are one: whether a number is zero.
 */
final class Decisions {

  /** A little over what a pair of doubles has, which was tried before. */
  private static final long FIRST_PRECISION = 128;

  /** Past this many times the first precision, a form that was put off is worth its cost. */
  private static final long FORCING_FACTOR = 16;

  /** Bits beyond those that the sizes of the operands explain, in the standard budget. */
  private static final long SPARE_PRECISION = 1 << 14;

  /** A ball that still holds zero at this precision makes a proof of zero worth a try. */
  private static final long PROVING_PRECISION = 512;

  private final Atoms atoms;
  private final Budget budget;

  Decisions(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
  }

  int sign(Real x) {
    DoubleDouble estimate = x.estimate();
    return x.sign(
        estimate != null && estimate.certainSign() != 0
            ? estimate::certainSign
            : () -> provenSign(x));
  }

  private int provenSign(Real x) {
    if (x.estimate() != null && !x.isUntried() && formVanishes(x)) {
      return 0;
    }
    SeparationBound bound = new SeparationBound(x, budget);
    try {
      Predicate<Ball> settles =
          ball ->
              ball.certainSign() != 0
                  || ball.isExactlyZero()
                  || (!x.isUntried() && bound.provesZero(ball));
      return refine(x, 0, bound::bits, settles).certainSign();
    } catch (Failure failure) {
      if (failure.tag() != Tag.UNDECIDED || !(hasZeroCoefficients(x) || provesZero(x, 2))) {
        throw failure;
      }
      return 0;
    }
  }

  /**
   * Whether the form of a likely zero shows that it is one. A form holds each function once and
   * none that cancels, so it can be far cheaper than balls or a proof, which follow every step.
   */
  private boolean formVanishes(Real x) {
    try {
      Budget spare = budget.spare();
      return new SymbolicForms(atoms, spare).force(x).isZero()
          || (!x.isExact() && new Decisions(atoms, spare).hasZeroCoefficients(x));
    } catch (Failure tooCostly) {
      return false;
    }
  }

  private boolean provesZero(Real x, int parts) {
    return atoms.prover().provesZero(x, atoms, budget.share(parts));
  }

  /** Whether a numerator is zero once its opaque symbols take their true values. */
  boolean vanishes(Sum<Product> sum) {
    return allZero(atoms.coefficientsIn(sum, atom -> true, budget));
  }

  /**
   * Whether x is a polynomial in its transcendental atoms whose algebraic coefficients vanish. That
   * lets the separation bound reach degrees at which elimination gives up.
   */
  private boolean hasZeroCoefficients(Real x) {
    try {
      return !x.isAlgebraic()
          && x.hasForm()
          && x.form().bottom().size() == 1
          && allZero(atoms.coefficientsIn(x.form().top(), atom -> atom.isAlgebraic(), budget));
    } catch (Failure undecided) {
      return false;
    }
  }

  private boolean allZero(List<Real> reals) {
    return reals.stream().allMatch(real -> sign(real) == 0);
  }

  BigInteger floor(Real x) {
    double estimated = x.estimate() == null ? Double.NaN : x.estimate().floor();
    if (!Double.isNaN(estimated)) {
      return BigInteger.valueOf((long) estimated);
    }
    Ball ball = refine(x, 0, () -> 0, this::isNarrow);
    BigInteger high = ball.upper().floor(budget);
    BigInteger low = ball.lower().floor(budget);
    return low.equals(high) || compare(x, Quotient.of(high)) >= 0 ? high : low;
  }

  private boolean isNarrow(Ball ball) {
    if (ball.certainSign() != 0) {
      budget.allowBits(ball.magnitude());
    }
    return ball.errorMagnitude() < -Integer.SIZE;
  }

  /** The nearest double or float if the estimate settles it, and else NaN. */
  static double estimated(Real x, BinaryFormat format) {

    boolean single = format.equals(BinaryFormat.FLOAT);
    return x.estimate() != null && (single || format.equals(BinaryFormat.DOUBLE))
        ? x.estimate().nearest(single)
        : Double.NaN;
  }

  /** The nearest number of a format, which the caller checks for overflow. */
  Dyadic round(Real x, BinaryFormat format) {
    double estimated = estimated(x, format);
    if (!Double.isNaN(estimated)) {
      return Dyadic.of(estimated);
    }
    long bits = format.precision() + 16L;
    Ball ball;
    try {
      ball = refine(x, bits, () -> 0, b -> b.isAccurateTo(bits) || roundsToZero(b, format));
    } catch (Failure failure) {
      if (failure.tag() != Tag.UNDECIDED || sign(x) != 0) {
        throw failure;
      }
      ball = Ball.ZERO;
    }
    Dyadic low = format.round(ball.lower());
    Dyadic high = format.round(ball.upper());
    if (low.sameAs(high) || (format.overflows(low) && format.overflows(high))) {
      return low;
    }
    // The ball is far narrower than a step of the format, so the two are neighbours.
    Quotient tie = mean(Quotient.of(low, budget), Quotient.of(high, budget));
    int side = compare(x, tie);
    if (side == 0) {
      return format.round(tie.numerator(), tie.denominator(), budget);
    }
    return side < 0 ? low : high;
  }

  private static boolean roundsToZero(Ball ball, BinaryFormat format) {
    return format.round(ball.asError().upper()).signum() == 0;
  }

  /** The nearest decimal, in a context that rounds to nearest. */
  BigDecimal round(Real x, MathContext context) {
    if (sign(x) == 0) {
      return BigDecimal.ZERO;
    }
    long bits = context.getPrecision() * 10L / 3 + 16;
    Ball ball = refine(x, bits, () -> 0, candidate -> candidate.isAccurateTo(bits));
    BigDecimal low = Decimals.round(ball.lower(), context, budget);
    BigDecimal high = Decimals.round(ball.upper(), context, budget);
    if (low.compareTo(high) == 0) {
      return low;
    }
    Quotient tie = mean(Quotient.of(low, budget), Quotient.of(high, budget));
    int side = compare(x, tie);
    if (side == 0) {
      return Decimals.round(tie, context, budget);
    }
    return side < 0 ? low : high;
  }

  private Quotient mean(Quotient a, Quotient b) {
    return a.add(b, budget).multiply(Quotient.of(1, 2), budget);
  }

  private int compare(Real x, Quotient boundary) {
    new SymbolicForms(atoms, budget).catchUp(x);
    if (x.isExact()) {
      return Radicals.signum(x.form().subtract(Form.of(boundary), budget), budget);
    }
    return sign(new Real(Real.Step.SUM, x, Real.of(Form.of(boundary.negate()))));
  }

  /**
   * A ball that settles a question about so many bits of x.
   *
   * @param provingBits a precision that is known to settle it, or 0
   */
  private Ball refine(Real x, long bits, LongSupplier provingBits, Predicate<Ball> settles) {
    long first = Math.max(FIRST_PRECISION, bits + 32);
    Ball early = x.isUntried() && x.estimate() == null ? withoutForms(x, first, settles) : null;
    if (early != null) {
      return early;
    }
    new SymbolicForms(atoms, budget).catchUp(x);
    if (x.isExact() && x.form().isZero()) {
      return Ball.ZERO;
    }
    Enclosures enclosures = new Enclosures(budget);
    boolean wasNarrow = false;
    boolean proofTried = false;
    for (long precision = first; ; precision *= 2) {
      if (precision == 2 * FORCING_FACTOR * first) {
        tryToForce(x);
        // A search that may be in vain leaves half of the budget for what follows it.
        enclosures = new Enclosures(x.isExact() ? budget : budget.share(2));
      }
      Ball ball;
      try {
        ball = enclosures.of(x, precision);
      } catch (Failure limit) {
        throw wasNarrow && !x.isExact() ? undecided() : limit;
      }
      if (ball != null && settles.test(ball)) {
        return ball;
      }
      if (ball != null && ball.certainSign() == 0 && !x.hasSign() && !x.isExact()) {
        boolean triesProof = !proofTried && precision >= PROVING_PRECISION;
        proofTried |= triesProof;
        if ((precision == first && formVanishes(x)) || (triesProof && provesZero(x, 8))) {
          x.sign(() -> 0);
          return Ball.ZERO;
        }
      }
      wasNarrow |= ball != null && ball.errorMagnitude() < -FORCING_FACTOR * FIRST_PRECISION / 2;
      long spare = SPARE_PRECISION * budget.multiplier();
      if (precision >= Math.max(spare, 2 * FORCING_FACTOR * first)
          && !x.isExact()
          && precision >= spare / 2 + 2 * Math.max(enclosures.reach(), provingBits.getAsLong())) {
        throw undecided();
      }
    }
  }

  /** A ball that settles the question before any form is tried, or null. */
  private @Nullable Ball withoutForms(Real x, long first, Predicate<Ball> settles) {
    try {
      Enclosures enclosures = new Enclosures(budget.share(2));
      // Large numbers on the way, as in a long polynomial, explain a loss of about as many bits.
      for (long precision = first;
          precision <= 2 * first + Math.min(8 * enclosures.reach(), FORCING_FACTOR * 2 * first);
          precision *= 2) {
        Ball ball = enclosures.of(x, precision);
        if (ball != null && settles.test(ball)) {
          return ball;
        }
      }
    } catch (Failure outOfRange) {
      // Forms may cancel what is too large for a ball.
    }
    return null;
  }

  private void tryToForce(Real x) {
    try {
      new SymbolicForms(atoms, budget.share(2)).force(x);
    } catch (Failure tooCostly) {
      // Balls may still decide.
    }
  }

  private static Failure undecided() {
    return new Failure(
        Tag.UNDECIDED,
        "two values here agree to the highest precision, but no rule proves them equal; write them"
            + " alike, or allow a tolerance, as in abs(a - b) < 1e-100");
  }
}
