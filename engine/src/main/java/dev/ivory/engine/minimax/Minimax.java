package dev.ivory.engine.minimax;

import dev.ivory.engine.reals.Computable;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.series.Maximum;
import dev.ivory.engine.series.Taylor;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a best polynomial, as reals that are enclosed ever more tightly on demand.
 */
public final class Minimax {
  /** The error of a kernel that is good to a double is what is left of some 60 bits that cancel. */
  private static final long FIRST_PRECISION = 192;

  /** A coefficient that is not told from zero at this many times the first precision is refused. */
  private static final int ZERO_TEST_FACTOR = 2;

  /** An error that is still lost in the noise at this precision may be zero. */
  private static final long HIGHEST_PRECISION_FOR_ERROR = 1 << 12;

  /** What one step of the elimination costs at the least. */
  private static final long ELIMINATION_STEP = 1000;

  private final Problem problem;
  private final FullNumbers creator;
  private long precision;
  private List<Ball> enclosures = List.of();
  private List<Ball> points = List.of();

  /** Where earlier candidates peaked, which the grid may be too coarse to show. */
  private final List<Ball> peaks = new ArrayList<>();

  private Minimax(Problem problem, FullNumbers numbers) {
    this.problem = problem;
    this.creator = numbers;
  }

  /** Pays for a fit with so many coefficients, before their list is even made. */
  public static void payFor(long count, Budget budget) {
    budget.spend(count * count, count * ELIMINATION_STEP);
  }

  /**
   * The coefficients of some ascending powers for which the greatest size of weight·(function -
   * polynomial) is least.
   */
  public static List<Value> of(
      Value variable,
      Value from,
      Value to,
      List<Integer> powers,
      Value function,
      Value weight,
      FullNumbers numbers) {
    Problem problem = new Problem(variable, from, to, powers, function, weight, numbers);
    List<Value> own = ownCoefficients(function, variable, powers, numbers);
    if (own != null) {
      return own;
    }
    Minimax fit = new Minimax(problem, numbers);
    fit.refine(FIRST_PRECISION, numbers);
    for (long last = ZERO_TEST_FACTOR * fit.precision;
        fit.firstNearZero() >= 0 && fit.precision < last; ) {
      fit.refine(2 * fit.precision, numbers);
    }
    if (fit.firstNearZero() >= 0) {
      throw new Failure(
          Tag.UNDECIDED,
          "the coefficient of the power "
              + powers.get(fit.firstNearZero())
              + " cannot be told from zero; list the powers without it, and for an odd or an even function use the half of the interval from 0");
    }
    List<Value> operands =
        Stream.concat(problem.target.operands().stream(), problem.base.operands().stream())
            .toList();
    return IntStream.range(0, powers.size())
        .mapToObj(index -> numbers.computed(fit.new Coefficient(index), operands))
        .toList();
  }

  /** Null unless the function is a polynomial that the powers can hold. */
  private static @Nullable List<Value> ownCoefficients(
      Value function, Value variable, List<Integer> powers, FullNumbers numbers) {
    int degree = Taylor.degree(function, variable, numbers);
    if (degree < 0) {
      return null;
    }
    List<Value> all =
        Taylor.coefficients(function, variable, Value.Exact.ZERO, degree + 1, numbers);
    boolean isHeld =
        IntStream.rangeClosed(0, degree)
            .allMatch(
                power ->
                    powers.contains(power) || numbers.decidedSign(all.get(power)).orElse(1) == 0);
    return isHeld
        ? powers.stream().map(power -> power <= degree ? all.get(power) : Value.Exact.ZERO).toList()
        : null;
  }

  private int firstNearZero() {
    return IntStream.range(0, enclosures.size())
        .filter(index -> enclosures.get(index).certainSign() == 0)
        .findFirst()
        .orElse(-1);
  }

  /** Encloses the coefficients at a precision, or at the first higher one that allows a proof. */
  private void refine(long least, FullNumbers numbers) {
    for (long bits = least; ; ) {
      try {
        Remez remez = new Remez(problem, points, peaks, bits, numbers);
        if (remez.level()) {
          points = remez.points();
          if (prove(remez, bits, numbers)) {
            return;
          }
          continue;
        }
        if (bits >= HIGHEST_PRECISION_FOR_ERROR) {
          throw new Failure(
              Tag.UNDECIDED,
              "the error of the best polynomial cannot be told from zero; if the function is a polynomial, write it as one");
        }
      } catch (BallArithmetic.TooWide imprecise) {
        // The equations lose more bits than there are.
      }
      bits *= 2;
    }
  }

  /**
   * Gives false if the search finds a peak that the exchange has missed, which it then gets to see.
   */
  private boolean prove(Remez remez, long bits, FullNumbers numbers) {
    Maximum error = problem.error(remez.coefficients(), numbers);
    Ball bound = error.upperBound(bits, numbers);
    Ball peak = error.peak();
    if (peak != null && !remez.reaches(bound)) {
      boolean isNew = peaks.stream().noneMatch(peak::equals);
      peaks.add(peak);
      if (isNew) {
        return false;
      }
    }
    enclosures = remez.alternation().enclose(remez.coefficients(), bound);
    precision = bits;
    return true;
  }

  /** One of the coefficients. */
  private final class Coefficient implements Computable {
    private final int index;

    Coefficient(int index) {
      this.index = index;
    }

    @Override
    public Ball enclose(List<Ball> operands, BallArithmetic arithmetic) {
      if (precision < arithmetic.precision()) {
        refine(
            Math.max(arithmetic.precision(), precision * 3 / 2),
            creator.paidFrom(arithmetic.budget()));
      }
      return arithmetic.trim(enclosures.get(index));
    }

    @Override
    public Object identity() {
      return List.of(
          Minimax.class, problem.target.identity(), problem.base.identity(), problem.steps, index);
    }
  }
}
