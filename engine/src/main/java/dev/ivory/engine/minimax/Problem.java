package dev.ivory.engine.minimax;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.CurveEnclosure;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.series.Maximum;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The best fit of a target w·f by the multiples of one base, w times the lowest power. It is
 * checked to have just one solution: the base keeps its sign, and the higher powers then form a
 * Haar system, by Descartes's rule of signs on one side of 0 and as all polynomials of a degree
 * across it.
 */
final class Problem {
  /**
   * Within this part of the interval from an end where the base vanishes, its sign is not followed.
   * An enclosure holds all the same, since {@link Alternation} assumes nothing of it.
   */
  private static final Value MARGIN = Value.Exact.of(1, 1L << 24);

  private static final int SIGN_SAMPLES = 16;

  final Value variable;
  final Value from;
  final Value to;

  /** The powers, less the lowest. */
  final List<Integer> steps;

  final Maximum target;
  final Maximum base;
  final boolean vanishesAtStart;
  final boolean vanishesAtEnd;
  private final Value targetCurve;
  private final Value baseCurve;

  Problem(
      Value variable,
      Value from,
      Value to,
      List<Integer> powers,
      Value function,
      Value weight,
      FullNumbers numbers) {
    this.variable = variable;
    this.from = from;
    this.to = to;
    this.steps = powers.stream().map(power -> power - powers.get(0)).toList();
    Elementary.require(numbers.compare(from, to) < 0, "the interval must end above its start");
    boolean holdsZero = numbers.sign(from) < 0 && numbers.sign(to) > 0;
    Elementary.require(
        !holdsZero || steps.get(steps.size() - 1) == steps.size() - 1,
        "with 0 inside the interval the powers must be consecutive; for an odd or an even function, use the half from 0");
    this.targetCurve =
        weight.equals(Value.Exact.ONE) ? function : numbers.multiply(weight, function);
    Value lowest = numbers.pow(variable, BigInteger.valueOf(powers.get(0)));
    this.baseCurve =
        weight.equals(Value.Exact.ONE)
            ? lowest
            : powers.get(0) == 0 ? weight : numbers.multiply(weight, lowest);
    this.target = Maximum.on(targetCurve, variable, from, to, numbers);
    this.base = Maximum.on(baseCurve, variable, from, to, numbers);
    this.vanishesAtStart = vanishesAt(from, numbers);
    this.vanishesAtEnd = vanishesAt(to, numbers);
    if (holdsZero && numbers.isZero(base.valueAt(Value.Exact.ZERO, numbers))) {
      throw changesSign(Tag.DOMAIN);
    }
    if (numbers.varies(weight) || numbers.isZero(weight)) {
      checkSign(numbers);
    }
  }

  private boolean vanishesAt(Value end, FullNumbers numbers) {
    boolean vanishes = numbers.isZero(base.valueAt(end, numbers));
    Elementary.require(
        !vanishes || numbers.isZero(target.valueAt(end, numbers)),
        "w times the lowest power vanishes at an end where w·f does not, so many polynomials are equally good; add a lower power");
    return vanishes;
  }

  /** A function without a zero has a bounded reciprocal. */
  private void checkSign(FullNumbers numbers) {
    Value length = numbers.subtract(to, from);
    CurveEnclosure enclosure = base.enclosure(Long.SIZE, numbers);
    Set<Integer> signs = new HashSet<>();
    for (int k = 1; k < SIGN_SAMPLES; k++) {
      List<Ball> value =
          enclosure.at(
              numbers.enclose(
                  numbers.add(from, numbers.multiply(length, Value.Exact.of(k, SIGN_SAMPLES))),
                  Long.SIZE),
              1);
      signs.add(value.isEmpty() ? 0 : value.get(0).certainSign());
    }
    if (signs.containsAll(List.of(-1, 1)) || !numbers.varies(baseCurve)) {
      throw changesSign(Tag.DOMAIN);
    }
    Value margin = numbers.multiply(length, MARGIN);
    try {
      Maximum.on(
          numbers.reciprocal(baseCurve),
          variable,
          vanishesAtStart ? numbers.add(from, margin) : from,
          vanishesAtEnd ? numbers.subtract(to, margin) : to,
          numbers);
    } catch (Failure unbounded) {
      throw unbounded.tag() == Tag.LIMIT ? unbounded : changesSign(unbounded.tag());
    }
  }

  private static Failure changesSign(Tag tag) {
    return new Failure(
        tag,
        "w times the lowest power must keep its sign inside the interval, and "
            + (tag == Tag.DOMAIN ? "it does not" : "that cannot be proven"));
  }

  /** The weighted error of a polynomial whose coefficients are points. */
  Maximum error(List<Ball> coefficients, FullNumbers numbers) {
    Value sum = Value.Exact.ZERO;
    for (int k = steps.size() - 1; k >= 0; k--) {
      Value coefficient =
          Value.Exact.of(Quotient.of(coefficients.get(k).negate().lower(), numbers.budget()));
      sum =
          k == steps.size() - 1
              ? coefficient
              : numbers.add(
                  coefficient,
                  numbers.multiply(
                      sum,
                      numbers.pow(variable, BigInteger.valueOf(steps.get(k + 1) - steps.get(k)))));
    }
    return Maximum.on(
        numbers.add(targetCurve, numbers.multiply(baseCurve, sum)), variable, from, to, numbers);
  }
}
