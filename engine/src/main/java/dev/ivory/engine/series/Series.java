package dev.ivory.engine.series;

import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The one arithmetic of truncated power series, each a list with the constant term first. A
 * function of a series follows from its differential equation (Knuth, TAOCP 4.7). A result is as
 * long as its shortest operand.
 */
public final class Series<T> {
  private final Coefficients<T> in;
  private final T zero;

  Series(Coefficients<T> coefficients) {
    this.in = coefficients;
    this.zero = coefficients.of(Quotient.ZERO);
  }

  /** value + slope·t, to a length. */
  List<T> line(T value, int slope, int length) {
    in.budget().allowBytes(100L * length);
    List<T> line = new ArrayList<>(Collections.nCopies(length, zero));
    line.set(0, value);
    if (length > 1) {
      line.set(1, in.of(Quotient.of(slope, 1)));
    }
    return line;
  }

  List<T> add(List<T> a, List<T> b) {
    List<T> sum = new ArrayList<>();
    for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
      sum.add(in.isPlainZero(b.get(k)) ? a.get(k) : in.add(a.get(k), b.get(k)));
    }
    return sum;
  }

  List<T> multiply(List<T> a, List<T> b) {
    List<T> product = new ArrayList<>();
    for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
      product.add(convolution(a, b, 0, k));
    }
    return product;
  }

  /** The sum of a[j]·b[k - j] for j from {@code first} to k. */
  public T convolution(List<T> a, List<T> b, int first, int k) {
    in.budget().spend(20L * (k + 1));
    T sum = zero;
    for (int j = first; j <= k; j++) {
      if (!in.isPlainZero(a.get(j)) && !in.isPlainZero(b.get(k - j))) {
        T product = in.multiply(a.get(j), b.get(k - j));
        sum = in.isPlainZero(sum) ? product : in.add(sum, product);
      }
    }
    return sum;
  }

  public T times(T x, long numerator, long denominator) {
    return numerator == denominator || in.isPlainZero(x)
        ? x
        : in.multiply(x, in.of(Quotient.of(numerator, denominator)));
  }

  List<T> reciprocal(List<T> a) {
    List<T> b = new ArrayList<>(List.of(in.reciprocal(a.get(0))));
    T factor = times(b.get(0), -1, 1);
    for (int k = 1; k < a.size(); k++) {
      b.add(in.multiply(convolution(a, b, 1, k), factor));
    }
    return b;
  }

  /** A step of one operand other than a reciprocal. */
  public List<T> apply(Curve.Kind kind, BigInteger parameter, List<T> a) {
    T edge = kind == Curve.Kind.ROOT ? in.rootAtEdge(a, parameter) : null;
    if (edge != null) {
      return List.of(edge);
    }
    T value = in.apply(kind, parameter, a.get(0));
    if (a.size() == 1) {
      return List.of(value);
    }
    return switch (kind) {
      case POWER -> power(a, parameter, value);
      case ROOT -> root(a, parameter, value);
      case EXP -> growth(value, scaled(a));
      case LN -> integral(value, a, reciprocal(a));
      case SIN -> sine(a, value);
      case ATAN ->
          integral(value, a, reciprocal(add(square(a), line(in.of(Quotient.ONE), 0, a.size()))));
      default -> throw new IllegalArgumentException(kind.name());
    };
  }

  List<T> apply(SmoothFunction function, List<T> a) {
    T value = in.apply(function, a.get(0));
    return a.size() == 1 ? List.of(value) : function.series(a, value, this);
  }

  public Coefficients<T> coefficients() {
    return in;
  }

  /** A series times a number. */
  public List<T> times(List<T> a, T factor) {
    return multiply(a, line(factor, 0, a.size()));
  }

  public List<T> square(List<T> a) {
    return apply(Curve.Kind.POWER, BigInteger.TWO, a);
  }

  /** The series of a function of a series, from the function's own at the constant term. */
  public List<T> compose(List<T> function, List<T> a) {
    List<T> step = new ArrayList<>(a);
    step.set(0, zero);
    List<T> sum = line(zero, 0, a.size());
    for (int k = a.size() - 1; k >= 0; k--) {
      sum = multiply(sum, step);
      sum.set(0, function.get(k));
    }
    return sum;
  }

  private List<T> power(List<T> a, BigInteger exponent, T value) {
    List<T> result = a;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, a) : result;
    }
    result.set(0, value);
    return result;
  }

  /** t·a'(t). */
  private List<T> scaled(List<T> a) {
    List<T> scaled = new ArrayList<>(List.of(zero));
    for (int k = 1; k < a.size(); k++) {
      scaled.add(times(a.get(k), k, 1));
    }
    return scaled;
  }

  /** The b with t·b' = rate·b. */
  private List<T> growth(T value, List<T> rate) {
    List<T> b = new ArrayList<>(List.of(value));
    for (int k = 1; k < rate.size(); k++) {
      b.add(times(convolution(rate, b, 1, k), 1, k));
    }
    return b;
  }

  private List<T> root(List<T> a, BigInteger index, T value) {
    T part = in.of(Quotient.ofCoprime(BigInteger.ONE, index));
    return growth(value, times(multiply(scaled(a), reciprocal(a)), part));
  }

  /** The b with b' = a'·slope. */
  public List<T> integral(T value, List<T> a, List<T> slope) {
    List<T> rate = scaled(a);
    List<T> b = new ArrayList<>(List.of(value));
    for (int k = 1; k < a.size(); k++) {
      b.add(times(convolution(rate, slope, 1, k), 1, k));
    }
    return b;
  }

  private List<T> sine(List<T> a, T value) {
    List<T> rate = scaled(a);
    List<T> sine = new ArrayList<>(List.of(value));
    List<T> cosine = new ArrayList<>(List.of(in.cos(a.get(0))));
    for (int k = 1; k < a.size(); k++) {
      sine.add(times(convolution(rate, cosine, 1, k), 1, k));
      cosine.add(times(convolution(rate, sine, 1, k), -1, k));
    }
    return sine;
  }
}
