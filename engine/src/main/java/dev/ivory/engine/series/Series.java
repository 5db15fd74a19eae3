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
final class Series<T> {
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
  private T convolution(List<T> a, List<T> b, int first, int k) {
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

  private T times(T x, long numerator, long denominator) {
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
  List<T> apply(Curve.Kind kind, BigInteger parameter, List<T> a) {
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
      default -> integral(value, a, bell(a, kind == Curve.Kind.ERF ? 2 : -2));
    };
  }

  private List<T> square(List<T> a) {
    return apply(Curve.Kind.POWER, BigInteger.TWO, a);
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
    return growth(value, multiply(multiply(scaled(a), reciprocal(a)), line(part, 0, a.size())));
  }

  /** The b with b' = a'·slope. */
  private List<T> integral(T value, List<T> a, List<T> slope) {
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

  /** exp(-a²) times a factor over √π. */
  private List<T> bell(List<T> a, int factor) {
    List<T> exponent = multiply(square(a), line(in.of(Quotient.of(-1, 1)), 0, a.size()));
    T height = times(in.reciprocal(in.apply(Curve.Kind.ROOT, BigInteger.TWO, in.pi())), factor, 1);
    return multiply(apply(Curve.Kind.EXP, BigInteger.ZERO, exponent), line(height, 0, a.size()));
  }
}
