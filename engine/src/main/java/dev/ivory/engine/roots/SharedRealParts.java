package dev.ivory.engine.roots;

import dev.ivory.engine.balls.Intervals;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts all the roots of a polynomial in order, where balls cannot tell some real parts apart. Such
 * parts are named exactly: as a rational, or as one of the real roots of a second polynomial.
 */
final class SharedRealParts {
  private static final int PRECISION = 128;

  /** A ball of that precision holds a fraction this short only by design. */
  private static final int LONGEST_DENOMINATOR_BITS = 40;

  /** A root, a ball for its real part, and a number that is known to equal that part. */
  private record Placed(ComplexParts root, Ball ball, Value part) {}

  private final List<Form> coefficients;
  private final RealNumbers numbers;
  private final Budget budget;
  private @Nullable List<Value> means;

  private SharedRealParts(List<Form> coefficients, RealNumbers numbers) {
    this.coefficients = coefficients;
    this.numbers = numbers;
    this.budget = numbers.budget();
  }

  /** By real and then imaginary part. They are all the roots, each as often as it counts. */
  static List<ComplexParts> sorted(
      List<ComplexParts> roots, List<Form> coefficients, RealNumbers numbers) {
    List<Placed> placed = new ArrayList<>();
    for (ComplexParts root : roots) {
      placed.add(new Placed(root, numbers.enclose(root.real(), PRECISION), root.real()));
    }
    SharedRealParts names = new SharedRealParts(coefficients, numbers.onSpare());
    List<ComplexParts> sorted = new ArrayList<>();
    for (List<Placed> cluster : clusters(placed)) {
      List<Placed> named = new ArrayList<>(names.named(cluster));
      named.sort(
          (a, b) -> {
            int order = compare(a.part, b.part, numbers);
            return order != 0 ? order : compare(a.root.imaginary(), b.root.imaginary(), numbers);
          });
      named.forEach(one -> sorted.add(one.root));
    }
    return sorted;
  }

  private static int compare(Value a, Value b, RealNumbers numbers) {
    return a.equals(b) ? 0 : numbers.compare(a, b);
  }

  /** From left to right, the groups whose balls overlap. */
  private static List<List<Placed>> clusters(List<Placed> roots) {
    roots.sort((a, b) -> Intervals.compare(Intervals.lower(a.ball), Intervals.lower(b.ball)));
    List<List<Placed>> clusters = new ArrayList<>();
    Ball reach = null;
    for (Placed root : roots) {
      if (reach == null || Intervals.compare(reach, Intervals.lower(root.ball)) < 0) {
        clusters.add(new ArrayList<>());
        reach = Intervals.upper(root.ball);
      }
      clusters.get(clusters.size() - 1).add(root);
      reach = Intervals.max(reach, Intervals.upper(root.ball));
    }
    return clusters;
  }

  private List<Placed> named(List<Placed> cluster) {
    if (cluster.stream().allMatch(one -> one.part instanceof Value.Exact)
        || cluster.stream().allMatch(one -> one.root.imaginary().equals(Value.Exact.ZERO))) {
      return cluster;
    }
    try {
      Ball ball = cluster.get(0).ball;
      Quotient guess = Intervals.simplest(ball, budget);
      List<Value> heights =
          guess.denominator().bitLength() > LONGEST_DENOMINATOR_BITS
              ? List.of()
              : heightsAbove(guess);
      // Each root with that real part has a ball that holds it, and so is in this cluster.
      if (heights.size() == cluster.size()) {
        Value part = Value.Exact.of(guess);
        return heights.stream()
            .map(height -> new Placed(new ComplexParts(part, height), ball, part))
            .toList();
      }
      if (cluster.stream().map(Placed::part).distinct().count() == 1) {
        return cluster;
      }
      return cluster.stream().map(one -> new Placed(one.root, one.ball, mean(one.part))).toList();
    } catch (Failure tooCostly) {
      return cluster; // More digits, or a proof, may still order them.
    }
  }

  /** The real y with p(r + iy) = 0: the common roots of its real and its imaginary part. */
  private List<Value> heightsAbove(Quotient r) {
    List<Form> shifted = new ArrayList<>(coefficients);
    for (int from = 0; r.signum() != 0 && from < shifted.size(); from++) {
      for (int k = shifted.size() - 2; k >= from; k--) {
        shifted.set(k, shifted.get(k).add(shifted.get(k + 1).multiply(Form.of(r), budget), budget));
      }
    }
    List<Form> real = new ArrayList<>();
    List<Form> imaginary = new ArrayList<>();
    for (int k = 0; k < shifted.size(); k++) {
      Form turned = k % 4 < 2 ? shifted.get(k) : shifted.get(k).negate();
      real.add(k % 2 == 0 ? turned : Form.ZERO);
      imaginary.add(k % 2 == 0 ? Form.ZERO : turned);
    }
    return PolynomialRoots.of(SquareFreePolynomial.gcd(real, imaginary, budget), false, numbers);
  }

  /** The one among the distinct real means of two roots that a real part is. */
  private Value mean(Value part) {
    if (means == null) {
      means = PolynomialRoots.of(polynomialOfMeans(), false, numbers).stream().distinct().toList();
    }
    List<Value> near = means;
    for (long precision = PRECISION; near.size() > 1; precision *= 2) {
      BallArithmetic balls = new BallArithmetic(precision, budget);
      Ball ball = numbers.enclose(part, precision);
      near =
          near.stream()
              .filter(
                  mean ->
                      balls.subtract(numbers.enclose(mean, balls.precision()), ball).certainSign()
                          == 0)
              .toList();
    }
    return near.get(0);
  }

  /**
   * The polynomial whose roots are (a + b)/2 for all pairs of roots, a = b among them. Its power
   * sums follow from those of the roots by the binomial theorem, and Newton's identities lead from
   * coefficients to power sums and back (Bostan, Flajolet, Salvy and Schost, 2006).
   */
  private List<Form> polynomialOfMeans() {
    int degree = coefficients.size() - 1;
    long pairs = degree * (degree + 1L) / 2;
    budget.spend(pairs * pairs, 1000);
    List<Form> sums = new ArrayList<>(List.of(Form.of(degree)));
    List<Form> ofMeans = new ArrayList<>(List.of(Form.of(pairs)));
    List<Form> highestFirst = new ArrayList<>(List.of(Form.ONE));
    for (int k = 1; k <= pairs; k++) {
      Form sum =
          k <= degree ? coefficients.get(degree - k).multiply(Form.of(k), budget) : Form.ZERO;
      for (int j = 1; j <= Math.min(k - 1, degree); j++) {
        sum = sum.add(coefficients.get(degree - j).multiply(sums.get(k - j), budget), budget);
      }
      sums.add(sum.negate().divide(coefficients.get(degree), budget));
      ofMeans.add(powerSumOfMeans(sums));
      Form next = Form.ZERO;
      for (int j = 1; j <= k; j++) {
        next = next.add(ofMeans.get(j).multiply(highestFirst.get(k - j), budget), budget);
      }
      highestFirst.add(next.divide(Form.of(-k), budget));
    }
    Collections.reverse(highestFirst);
    return highestFirst;
  }

  /** The ordered pairs count each mean twice, but for those of a root with itself. */
  private Form powerSumOfMeans(List<Form> sums) {
    int k = sums.size() - 1;
    Form ordered = Form.ZERO;
    BigInteger binomial = BigInteger.ONE;
    for (int j = 0; j <= k; j++) {
      ordered =
          ordered.add(
              sums.get(j).multiply(sums.get(k - j), budget).multiply(Form.of(binomial), budget),
              budget);
      binomial = binomial.multiply(BigInteger.valueOf(k - j)).divide(BigInteger.valueOf(j + 1));
    }
    return ordered
        .divide(Form.of(BigInteger.ONE.shiftLeft(k)), budget)
        .add(sums.get(k), budget)
        .divide(Form.of(2), budget);
  }
}
