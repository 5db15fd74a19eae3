package dev.ivory.processor.internal.calculus;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.processor.internal.reals.RealNumbers;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Isolates real roots by Descartes' rule of signs and halving (Collins and Akritas, 1976). All the
 * steps are linear over the integers, so they are done on the integers of each root of primes
 * apart.
 */
final class RealRoots {
  /**
   * A piece of the interval from 0 to the bound, and the polynomial with that piece moved to (0,
   * 1).
   */
  private static final class Task {
    final Piece piece;
    final BigInteger[][] parts;

    Task(Piece piece, BigInteger[][] parts) {
      this.piece = piece;
      this.parts = parts;
    }
  }

  private final SquareFree polynomial;
  private final RealNumbers numbers;
  private final Budget budget;
  private final List<Product> surds;
  private final int degree;

  private RealRoots(SquareFree polynomial, RealNumbers numbers) {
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
  }

  /** In ascending order, for a polynomial whose constant term is not zero. */
  static List<Value> of(SquareFree polynomial, RealNumbers numbers) {
    RealRoots search = new RealRoots(polynomial, numbers);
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
    List<Value> positive = search.onSide(1, bound);
    boolean even = sizes.keySet().stream().allMatch(power -> power % 2 == 0);
    List<Value> roots =
        even
            ? new ArrayList<>(positive.stream().map(numbers::negate).toList())
            : search.onSide(-1, bound);
    Collections.reverse(roots);
    roots.addAll(positive);
    return roots;
  }

  /** The roots of one sign, from zero outwards. */
  private List<Value> onSide(int side, long bound) {
    budget.allowBytes(60L * surds.size() * degree);
    BigInteger[][] parts = new BigInteger[surds.size()][degree + 1];
    for (int power = 0; power <= degree; power++) {
      Sum<Product> sum = polynomial.coefficients.get(power).top();
      for (int k = 0; k < surds.size(); k++) {
        int term = Collections.binarySearch(sum.bases(), surds.get(k));
        BigInteger integer =
            term < 0
                ? BigInteger.ZERO
                : Integers.shiftLeft(sum.coefficient(term), bound * power, budget);
        parts[k][power] = side < 0 && power % 2 == 1 ? integer.negate() : integer;
      }
    }
    List<Value> roots = new ArrayList<>();
    Deque<Task> pending = new ArrayDeque<>(List.of(new Task(Piece.WHOLE, parts)));
    while (!pending.isEmpty()) {
      Task task = pending.pop();
      if (task.piece.index().testBit(0) && sign(task.parts, 0) == 0) {
        Ball near =
            Ball.of(task.piece.index().multiply(BigInteger.valueOf(side)))
                .shift(bound - task.piece.depth());
        roots.add(Value.Exact.of(Quotient.of(near.lower(), budget)));
      }
      int changes = signChanges(task.parts);
      if (changes == 1) {
        int inside = sign(task.parts, 0) != 0 ? sign(task.parts, 0) : sign(task.parts, 1);
        add(task.piece, inside, side, bound, roots);
      } else if (changes > 1 && !sampled(task, changes, side, bound, roots)) {
        BigInteger[][] lower = withoutCommonTwos(map(task.parts, part -> halved(part)));
        pending.push(new Task(task.piece.half(1), map(lower, part -> shifted(part.clone()))));
        pending.push(new Task(task.piece.half(0), lower));
        budget.allowBytes(
            (long) pending.size() * surds.size() * degree * (40 + lower[0][0].bitLength() / 16));
      }
    }
    return roots;
  }

  /** The one root in a piece, where the polynomial has a sign on the root's near side. */
  private void add(Piece piece, int nearSign, int side, long bound, List<Value> roots) {
    Ball near =
        Ball.of(piece.index().multiply(BigInteger.valueOf(side))).shift(bound - piece.depth());
    Ball far =
        new Ball(near.middle().add(BigInteger.valueOf(side)), BigInteger.ZERO, near.exponent());
    Bracket bracket =
        side > 0 ? new Bracket(near, far, -nearSign) : new Bracket(far, near, nearSign);
    roots.add(
        numbers.computed(new RealRoot(polynomial, side * (roots.size() + 1), bracket), List.of()));
  }

  /**
   * If values at even steps change their sign as often as the rule allows, each change holds one
   * root and there is no other. Next to zero the roots may lie at any scale, so there it is not
   * tried.
   */
  private boolean sampled(Task task, int most, int side, long bound, List<Value> roots) {
    int depth = Integer.SIZE - Integer.numberOfLeadingZeros(most) + 1;
    if (task.piece.index().signum() == 0 || most < 4) {
      return false;
    }
    int[] signs = new int[(1 << depth) + 1];
    Arrays.setAll(
        signs,
        step -> sign(map(task.parts, part -> new BigInteger[] {valueAt(part, step, depth)}), 0));
    int[] changes =
        IntStream.range(0, 1 << depth).filter(step -> signs[step] * signs[step + 1] < 0).toArray();
    for (int k = 0; k < most && changes.length == most; k++) {
      add(
          new Piece(
              task.piece.index().shiftLeft(depth).add(BigInteger.valueOf(changes[k])),
              task.piece.depth() + depth),
          signs[changes[k]],
          side,
          bound,
          roots);
    }
    return changes.length == most;
  }

  /** The value at step/2^depth, times a power of two. */
  private BigInteger valueAt(BigInteger[] part, int step, int depth) {
    BigInteger value = BigInteger.ZERO;
    for (int power = degree; power >= 0; power--) {
      budget.spend(90 + value.bitLength() / 8);
      value =
          value
              .multiply(BigInteger.valueOf(step))
              .add(part[power].shiftLeft(depth * (degree - power)));
    }
    return value;
  }

  private static BigInteger[][] map(BigInteger[][] parts, UnaryOperator<BigInteger[]> step) {
    return Arrays.stream(parts).map(step).toArray(BigInteger[][]::new);
  }

  private static BigInteger[][] withoutCommonTwos(BigInteger[][] parts) {
    int twos =
        Arrays.stream(parts)
            .flatMap(Arrays::stream)
            .mapToInt(BigInteger::getLowestSetBit)
            .filter(bit -> bit >= 0)
            .min()
            .orElse(0);
    return map(
        parts,
        part ->
            Arrays.stream(part)
                .map(integer -> integer.shiftRight(twos))
                .toArray(BigInteger[]::new));
  }

  /** 2ⁿ·p(x/2). */
  private BigInteger[] halved(BigInteger[] part) {
    BigInteger[] result = new BigInteger[part.length];
    Arrays.setAll(result, power -> Integers.shiftLeft(part[power], degree - power, budget));
    return result;
  }

  /** p(x + 1), in place. */
  private BigInteger[] shifted(BigInteger[] part) {
    int bits = degree + Arrays.stream(part).mapToInt(BigInteger::bitLength).max().orElse(0);
    budget.spend((long) degree * degree / 2, 40 + bits / 16);
    for (int first = 0; first < degree; first++) {
      for (int power = degree - 1; power >= first; power--) {
        part[power] = part[power].add(part[power + 1]);
      }
    }
    return part;
  }

  /** Those of (x + 1)ⁿ·p(1/(x + 1)) exceed the roots in (0, 1) by an even number. */
  private int signChanges(BigInteger[][] parts) {
    BigInteger[][] mapped =
        map(
            parts,
            part -> {
              BigInteger[] reversed = part.clone();
              Collections.reverse(Arrays.asList(reversed));
              return shifted(reversed);
            });
    int changes = 0;
    for (int power = 0, last = 0; power <= degree; power++) {
      int sign = sign(mapped, power);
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
