package dev.ivory.inspector.formulas;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Finds small integers with a·x + b + c·y ≈ 0, by the greedy reduction of a lattice of three
 * dimensions (Semaev, 2001).
 */
final class SmallRelation {
  /** Each pass shortens a vector by a constant factor, so this is never reached. */
  private static final int MOST_PASSES = 200;

  private SmallRelation() {}

  /**
   * The integers a, b and c; or null. Chance gives integers that use up all the bits, so these may
   * use three quarters of them.
   */
  static long @Nullable [] of(double x, double y, int bits) {
    double scale = Math.scalb(1.0, bits - 1 - Math.getExponent(Math.max(1, Math.max(x, y))));
    double[][] basis = {
      {1, 0, 0, Math.floor(x * scale)}, {0, 1, 0, scale}, {0, 0, 1, Math.floor(y * scale)}
    };
    boolean isShorter = true;
    for (int pass = 0; isShorter && pass < MOST_PASSES; pass++) {
      Arrays.sort(basis, Comparator.comparingDouble(vector -> dot(vector, vector)));
      // The longest is shortened by both others once those are as short as they can make each
      // other.
      isShorter =
          subtract(basis[1], basis[0], dot(basis[1], basis[0]) / dot(basis[0], basis[0]))
              || shorten(basis[2], basis[0], basis[1]);
    }
    double limit = Math.scalb(1.0, bits / 4);
    return basis[0][0] != 0 && Arrays.stream(basis[0]).allMatch(entry -> Math.abs(entry) < limit)
        ? Arrays.stream(basis[0]).limit(3).mapToLong(entry -> (long) entry).toArray()
        : null;
  }

  private static boolean shorten(double[] vector, double[] a, double[] b) {
    double before = dot(vector, vector);
    double determinant = dot(a, a) * dot(b, b) - dot(a, b) * dot(a, b);
    subtract(vector, b, (dot(vector, b) * dot(a, a) - dot(vector, a) * dot(a, b)) / determinant);
    subtract(vector, a, dot(vector, a) / dot(a, a));
    return dot(vector, vector) < before;
  }

  /** Takes off the nearest whole multiple, which is exact, and gives whether that is any. */
  private static boolean subtract(double[] vector, double[] other, double multiple) {
    double whole = Math.rint(multiple);
    for (int k = 0; k < vector.length; k++) {
      vector[k] -= whole * other[k];
    }
    return whole != 0;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
