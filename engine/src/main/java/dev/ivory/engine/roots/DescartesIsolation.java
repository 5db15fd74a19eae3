package dev.ivory.engine.roots;

import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.Bracket;
import dev.ivory.engine.series.Subinterval;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.polynomials.Sum;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Isolates real roots by Descartes' rule of signs and halving (Collins and Akritas, 1976), in
 * Bernstein's basis, where one pass gives both halves (Lane and Riesenfeld, 1981). All the steps
 * are linear over the integers, so they are done on the integers of each root of primes apart.
 */
final class DescartesIsolation {

  /** A piece of the interval from 0 to the bound, and a multiple of its Bernstein coefficients. */
  private record Task(Subinterval piece, Bernstein coefficients) {}

  private final SquareFreePolynomial polynomial;
  private final RealNumbers numbers;
  private final Budget budget;
  private final List<Product> surds;
  private final int degree;
  private final int side;
  private final long bound;

  /** For each root of primes, the integers of p(side·x). */
  private final BigInteger[][] integers;

  private final List<Value> roots = new ArrayList<>();

  /** A search for the roots of one sign, which are smaller than 2^bound. */
  private DescartesIsolation(
      SquareFreePolynomial polynomial, int side, long bound, RealNumbers numbers) {
    this.side = side;
    this.bound = bound;
    this.polynomial = polynomial;
    this.numbers = numbers;
    this.budget = numbers.budget();
    this.degree = polynomial.degree();
    this.surds =
        polynomial.coefficients.stream()
            .flatMap(form -> form.top().bases().stream())
            .distinct()
            .sorted()
            .toList();
    budget.allowBytes(60L * surds.size() * degree);
    this.integers = new BigInteger[surds.size()][degree + 1];
    for (int power = 0; power <= degree; power++) {
      Sum<Product> sum = polynomial.coefficients.get(power).top();
      for (int k = 0; k < surds.size(); k++) {
        int term = Collections.binarySearch(sum.bases(), surds.get(k));
        BigInteger integer = term < 0 ? BigInteger.ZERO : sum.coefficient(term);
        integers[k][power] = side < 0 && power % 2 == 1 ? integer.negate() : integer;
      }
    }
  }

  /** In ascending order, for a polynomial whose constant term is not zero. */
  static List<Value> of(SquareFreePolynomial polynomial, RealNumbers numbers) {

    // Every root is under twice the greatest |a(n - k)/a(n)|^(1/k) (Fujiwara, 1916).
    NavigableMap<Integer, Long> sizes = polynomial.magnitudes(numbers.budget());
    long bound = 0;
    for (Map.Entry<Integer, Long> size : sizes.headMap(polynomial.degree()).entrySet()) {
      bound =
          Math.max(
              bound,
              Math.floorDiv(
                      size.getValue() - sizes.lastEntry().getValue() + 2,
                      polynomial.degree() - size.getKey())
                  + 2);
    }
    List<Value> positive = new DescartesIsolation(polynomial, 1, bound, numbers).search();
    List<Value> roots = new ArrayList<>();
    if (polynomial.isEven) {
      for (Value root : positive) {
        roots.add(numbers.negate(root));
      }
    } else {
      roots.addAll(new DescartesIsolation(polynomial, -1, bound, numbers).search());
    }
    Collections.reverse(roots);
    roots.addAll(positive);
    return roots;
  }

  /** The roots from zero outwards. */
  private List<Value> search() {
    Deque<Task> pending =
        new ArrayDeque<>(
            List.of(new Task(Subinterval.WHOLE, Bernstein.of(integers, bound, budget))));
    while (!pending.isEmpty()) {
      Task task = pending.pop();
      BigInteger[][] parts = task.coefficients.parts;
      int nearSign = sign(parts, 0);
      if (nearSign == 0 && task.piece.index().testBit(0)) {
        roots.add(Value.Exact.of(Quotient.of(nearEnd(task.piece).lower(), budget)));
      }
      int changes = signChanges(parts);
      if (changes == 1) {
        add(task.piece, nearSign != 0 ? nearSign : sign(parts, 1));
      } else if (changes > 1 && !sampled(task.piece, changes)) {
        Bernstein.Halves halves = task.coefficients.halves(budget);
        pending.push(new Task(task.piece.upperHalf(), halves.upper()));
        pending.push(new Task(task.piece.lowerHalf(), halves.lower()));
        budget.allowBytes(pending.size() * halves.lower().bytes());
      }
    }
    return roots;
  }

  private Ball nearEnd(Subinterval piece) {
    return Ball.of(side < 0 ? piece.index().negate() : piece.index()).shift(bound - piece.depth());
  }

  /** The one root in a piece, where the polynomial has a sign on the root's near side. */
  private void add(Subinterval piece, int nearSign) {
    Ball near = nearEnd(piece);
    Ball far = nearEnd(piece.next());
    Bracket bracket =
        side > 0 ? new Bracket(near, far, -nearSign) : new Bracket(far, near, nearSign);
    roots.add(
        numbers.computed(new RealRoot(polynomial, side * (roots.size() + 1), bracket), List.of()));
  }

  /**
   * If values at even steps change their sign as often as the rule allows, each change holds one
   * root and there is no other. It is tried only where it costs less than halving.
   */
  private boolean sampled(Subinterval piece, int most) {
    if (most < 4 || 6 * most > degree || piece.index().bitLength() > Short.SIZE) {
      return false;
    }
    int finer = Integer.SIZE - Integer.numberOfLeadingZeros(most) + 1;
    List<Subinterval> changing = new ArrayList<>();
    int first = signAtNearEnd(piece);
    for (int step = 0, last = first; step < 1 << finer; step++) {
      BigInteger index = piece.index().shiftLeft(finer).add(BigInteger.valueOf(step));
      int next = signAtNearEnd(new Subinterval(index.add(BigInteger.ONE), piece.depth() + finer));
      if (last == 0 || next == 0) {
        return false;
      }
      if (next != last) {
        changing.add(new Subinterval(index, piece.depth() + finer));
      }
      last = next;
    }
    for (int k = 0; k < most && changing.size() == most; k++) {
      add(changing.get(k), k % 2 == 0 ? first : -first);
    }
    return changing.size() == most;
  }

  private int signAtNearEnd(Subinterval piece) {
    long places = Math.max(0, piece.depth() - bound);
    BigInteger x = Integers.shiftLeft(piece.index(), Math.max(0, bound - piece.depth()), budget);
    int step = polynomial.isEven ? 2 : 1;
    BigInteger y = x.pow(step);
    BigInteger[][] values = new BigInteger[surds.size()][];
    for (int k = 0; k < values.length; k++) {
      BigInteger value = BigInteger.ZERO;
      for (int power = degree; power >= 0; power -= step) {
        budget.spend(60);
        value =
            Integers.multiply(value, y, budget)
                .add(Integers.shiftLeft(integers[k][power], places * (degree - power), budget));
      }
      values[k] = new BigInteger[] {value};
    }
    return sign(values, 0);
  }

  /** They exceed the roots inside the piece by an even number. */
  private int signChanges(BigInteger[][] parts) {
    int changes = 0;
    for (int power = 0, last = 0; power <= degree; power++) {
      int sign = sign(parts, power);
      changes += sign * last < 0 ? 1 : 0;
      last = sign == 0 ? last : sign;
    }
    return changes;
  }

  private int sign(BigInteger[][] parts, int power) {
    if (parts.length == 1) {
      return parts[0][power].signum();
    }
    List<Form> terms = new ArrayList<>();
    for (int k = 0; k < parts.length; k++) {
      terms.add(Form.of(Quotient.of(parts[k][power]), surds.get(k)));
    }
    return Radicals.signum(Form.sum(terms, budget), budget);
  }
}
