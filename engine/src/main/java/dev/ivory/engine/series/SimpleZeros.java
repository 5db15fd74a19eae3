package dev.ivory.engine.series;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a curve into one with the same zeros, each of which it crosses. */
final class SimpleZeros {
  /** Euclid's algorithm on exact coefficients outruns the budget beyond this degree. */
  private static final int HIGHEST_DEGREE = 200;

  private SimpleZeros() {}

  /** The base of a power, and else the curve itself. */
  static Value withoutPowers(Value curve) {
    Value base = curve;
    while (base instanceof Curve power && power.kind == Curve.Kind.POWER) {
      base = power.operands.get(0);
    }
    return base;
  }

  /** A polynomial over its gcd with its derivative; or null if that is the same, or it is none. */
  static @Nullable CurveProgram ofPolynomial(
      CurveProgram program, Value variable, RealNumbers numbers) {
    long degree = degree(program);
    if (degree < 2 || degree > HIGHEST_DEGREE) {
      return null;
    }
    List<Value> polynomial =
        trimmed(
            new ArrayList<>(
                Taylor.of(program, Value.Exact.ZERO, (int) degree + 1, numbers).coefficients()),
            numbers);
    List<Value> divisor = polynomial;
    List<Value> rest = new ArrayList<>();
    for (int k = 1; k < polynomial.size(); k++) {
      rest.add(numbers.multiply(polynomial.get(k), Value.Exact.of(k, 1)));
    }
    while (!rest.isEmpty()) {
      List<Value> remainder = new ArrayList<>(divisor);
      divisor = monic(rest, numbers);
      divide(remainder, divisor, numbers);
      rest = trimmed(remainder, numbers);
    }
    if (divisor.size() <= 1) {
      return null;
    }
    Value curve = Value.Exact.ZERO;
    for (Value coefficient : divide(polynomial, divisor, numbers)) {
      Value product = new Curve(Curve.Kind.PRODUCT, BigInteger.ZERO, null, curve, variable);
      curve = new Curve(Curve.Kind.SUM, BigInteger.ZERO, null, product, coefficient);
    }
    return CurveProgram.of(curve, variable, numbers);
  }

  /** A bound on the degree, which is past the highest for what is no polynomial. */
  private static long degree(CurveProgram program) {
    List<Long> degrees = new ArrayList<>();
    long none = HIGHEST_DEGREE + 1;
    for (CurveProgram.Step step : program.steps()) {
      long degree =
          switch (step.kind()) {
            case VARIABLE -> 1;
            case CONSTANT -> 0;
            case SUM -> Math.max(degrees.get(step.first()), degrees.get(step.second()));
            case PRODUCT -> degrees.get(step.first()) + degrees.get(step.second());
            case POWER ->
                degrees.get(step.first())
                    * step.parameter().min(BigInteger.valueOf(none)).longValue();
            default -> none;
          };
      degrees.add(Math.min(degree, none));
    }
    return degrees.get(degrees.size() - 1);
  }

  private static List<Value> trimmed(List<Value> polynomial, RealNumbers numbers) {
    while (!polynomial.isEmpty() && numbers.isZero(polynomial.get(polynomial.size() - 1))) {
      polynomial.remove(polynomial.size() - 1);
    }
    return polynomial;
  }

  private static List<Value> monic(List<Value> polynomial, RealNumbers numbers) {
    Value inverse = numbers.reciprocal(polynomial.get(polynomial.size() - 1));
    return polynomial.stream().map(coefficient -> numbers.multiply(coefficient, inverse)).toList();
  }

  /** Leaves the remainder in the dividend, and gives the quotient with its highest power first. */
  private static List<Value> divide(List<Value> dividend, List<Value> monic, RealNumbers numbers) {
    List<Value> quotient = new ArrayList<>();
    while (dividend.size() >= monic.size()) {
      Value factor = dividend.remove(dividend.size() - 1);
      int shift = dividend.size() + 1 - monic.size();
      for (int k = 0; k < monic.size() - 1; k++) {
        dividend.set(
            shift + k,
            numbers.subtract(dividend.get(shift + k), numbers.multiply(factor, monic.get(k))));
      }
      quotient.add(factor);
    }
    return quotient;
  }
}
