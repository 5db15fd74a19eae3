package dev.ivory.engine.roots;

import dev.ivory.engine.balls.ComplexBall;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Divisors;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.Substitution;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A polynomial with real forms as coefficients, the constant term first, and no repeated root. */
final class SquareFreePolynomial {
  private static final long X = Symbols.of('x', Symbols.NO_INDEX);

  final List<Form> coefficients;
  final boolean isEven;
  private final Map<Long, List<Ball>> balls = new HashMap<>();

  /** Bits that evaluation has been seen to lose. */
  private long guard = 32;

  /** The value and the slope at a complex point. */
  record Tangent(ComplexBall value, ComplexBall slope) {
    ComplexBall newtonStep(BallArithmetic balls) {
      return value.multiply(slope.reciprocal(balls), balls);
    }
  }

  private record Division(Form quotient, Form remainder) {}

  private SquareFreePolynomial(List<Form> coefficients) {
    this.coefficients = coefficients;
    boolean even = true;
    for (int power = 1; power < coefficients.size(); power += 2) {
      even &= coefficients.get(power).isZero();
    }
    this.isEven = even;
  }

  /** The factors whose roots have the multiplicities 1, 2 and so on (Musser, 1971). */
  static List<SquareFreePolynomial> factors(List<Form> coefficients, Budget budget) {
    Form whole = inOneForm(coefficients, budget);
    Form repeated = gcd(whole, Substitution.derivative(whole, X, budget), budget);
    Form distinct = divide(whole, repeated, budget).quotient;
    List<SquareFreePolynomial> factors = new ArrayList<>();
    while (!distinct.isReal()) {
      Form again = gcd(distinct, repeated, budget);
      factors.add(
          new SquareFreePolynomial(
              Substitution.denseCoefficients(
                  divide(distinct, again, budget).quotient.numerator(), X, budget)));
      repeated = divide(repeated, again, budget).quotient;
      distinct = again;
    }
    return factors;
  }

  private static Form inOneForm(List<Form> coefficients, Budget budget) {
    List<Form> terms = new ArrayList<>();
    for (int power = 0; power < coefficients.size(); power++) {
      terms.add(coefficients.get(power).multiply(Form.of(Monomial.of(X, power)), budget));
    }
    return Form.sum(terms, budget);
  }

  /** Of any two polynomials, as their coefficients. */
  static List<Form> gcd(List<Form> first, List<Form> second, Budget budget) {
    Form gcd = gcd(inOneForm(first, budget), inOneForm(second, budget), budget);
    return Substitution.denseCoefficients(gcd.numerator(), X, budget);
  }

  private static Form gcd(Form first, Form second, Budget budget) {
    if (Divisors.isRationalPolynomial(first) && Divisors.isRationalPolynomial(second)) {
      return Divisors.gcd(first, second, budget);
    }
    Form a = first;
    Form b = second;
    while (!b.isZero()) {
      Form monic = b.divide(leading(b, budget).getValue(), budget);
      b = divide(a, monic, budget).remainder;
      a = monic;
    }
    return a;
  }

  private static Map.Entry<Integer, Form> leading(Form polynomial, Budget budget) {
    Map.Entry<Integer, Form> lead = Substitution.coefficients(polynomial, X, budget).lastEntry();
    return Map.entry(lead.getKey(), lead.getValue().divide(polynomial.denominator(), budget));
  }

  private static Division divide(Form dividend, Form divisor, Budget budget) {
    if (divisor.isReal()) {
      return new Division(dividend.divide(divisor, budget), Form.ZERO);
    }
    Map.Entry<Integer, Form> lead = leading(divisor, budget);
    Form inverse = lead.getValue().reciprocal(budget);
    Form quotient = Form.ZERO;
    Form rest = dividend;
    while (!rest.isZero()) {
      budget.spend(20 * rest.bytes());
      Map.Entry<Integer, Form> top = leading(rest, budget);
      if (top.getKey() < lead.getKey()) {
        break;
      }
      Form term =
          top.getValue()
              .multiply(inverse, budget)
              .multiply(Form.of(Monomial.of(X, top.getKey() - lead.getKey())), budget);
      quotient = quotient.add(term, budget);
      rest = rest.subtract(term.multiply(divisor, budget), budget);
    }
    return new Division(quotient, rest);
  }

  int degree() {
    return coefficients.size() - 1;
  }

  /** Arithmetic with room for what evaluation loses. */
  BallArithmetic guarded(BallArithmetic outer) {
    return outer.withPrecision(outer.precision() + guard);
  }

  void doubleGuard() {
    guard *= 2;
  }

  private List<Ball> enclosed(BallArithmetic arithmetic) {
    return balls.computeIfAbsent(
        arithmetic.precision(),
        unused -> coefficients.stream().map(form -> Radicals.enclose(form, arithmetic)).toList());
  }

  /** For each coefficient that is not zero, an e that puts its size between 2^(e - 2) and 2^e. */
  NavigableMap<Integer, Long> magnitudes(Budget budget) {
    NavigableMap<Integer, Long> magnitudes = new TreeMap<>();
    for (int power = 0; power <= degree(); power++) {
      Form form = coefficients.get(power);
      for (long precision = 64; !form.isZero() && !magnitudes.containsKey(power); precision *= 2) {
        Ball ball = Radicals.enclose(form, new BallArithmetic(precision, budget));
        if (ball.isAccurateTo(4)) {
          magnitudes.put(power, ball.magnitude());
        }
      }
    }
    return magnitudes;
  }

  /**
   * The value, and the slope if it is asked for, by Horner's rule; in x² if the powers are even.
   */
  List<Ball> at(Ball x, boolean withSlope, BallArithmetic arithmetic) {
    List<Ball> terms = enclosed(arithmetic);
    Ball y = isEven ? arithmetic.multiply(x, x) : x;
    Ball value = Ball.ZERO;
    Ball slope = Ball.ZERO;
    for (int power = degree(); power >= 0; power -= isEven ? 2 : 1) {
      slope = withSlope ? arithmetic.add(arithmetic.multiply(slope, y), value) : slope;
      value = arithmetic.add(arithmetic.multiply(value, y), terms.get(power));
    }
    return withSlope
        ? List.of(value, isEven ? arithmetic.multiply(slope, x.shift(1)) : slope)
        : List.of(value);
  }

  Tangent at(ComplexBall z, BallArithmetic arithmetic) {
    List<Ball> terms = enclosed(arithmetic);
    arithmetic.budget().spend(1500L * degree());
    ComplexBall value = ComplexBall.ZERO;
    ComplexBall slope = ComplexBall.ZERO;
    for (int power = degree(); power >= 0; power--) {
      slope = slope.multiply(z, arithmetic).add(value, arithmetic);
      value = value.multiply(z, arithmetic).add(ComplexBall.of(terms.get(power)), arithmetic);
    }
    return new Tangent(value, slope);
  }
}
