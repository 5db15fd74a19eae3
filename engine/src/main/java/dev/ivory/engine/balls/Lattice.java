package dev.ivory.engine.balls;

import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Integer relations by lattice reduction (Lenstra, Lenstra and Lovász, 1982), in de Weger's form,
 * which needs only exact integers (Cohen, A Course in Computational Algebraic Number Theory,
 * 2.6.3). What it finds is a suggestion, for the caller to prove.
 */
public final class Lattice {
  private final BigInteger[][] basis;

  /** The Gram determinants of the first k vectors, and the Gram-Schmidt coefficients times them. */
  private final BigInteger[] gram;

  private final BigInteger[][] scaled;
  private final Budget budget;

  private Lattice(BigInteger[][] basis, Budget budget) {
    this.basis = basis;
    this.gram = new BigInteger[basis.length + 1];
    this.scaled = new BigInteger[basis.length][basis.length];
    this.budget = budget;
  }

  /**
   * Small integers, the first not zero, whose products with the numbers add up to zero as far as so
   * many bits of the largest show; or null. Chance gives integers that use up all the bits, so
   * these may use three quarters of them.
   */
  public static BigInteger @Nullable [] relation(List<Ball> numbers, int bits, Budget budget) {
    int count = numbers.size();
    long top = Long.MIN_VALUE;
    for (Ball number : numbers) {
      top = number.isExactlyZero() ? top : Math.max(top, number.magnitude());
    }
    if (top == Long.MIN_VALUE) {
      return null;
    }
    BigInteger[][] basis = new BigInteger[count][count + 1];
    for (int row = 0; row < count; row++) {
      Arrays.fill(basis[row], BigInteger.ZERO);
      basis[row][row] = BigInteger.ONE;
      basis[row][count] = numbers.get(row).centre().shift(bits - top).lower().floor(budget);
    }
    new Lattice(basis, budget).reduce();
    for (BigInteger[] vector : basis) {
      int height = Arrays.stream(vector).mapToInt(entry -> entry.abs().bitLength()).max().orElse(0);
      if (vector[0].signum() != 0 && 4L * height * count <= 3L * bits) {
        return Arrays.copyOf(vector, count);
      }
    }
    return null;
  }

  private void reduce() {
    gram[0] = BigInteger.ONE;
    orthogonalize(0);
    int known = 0;
    for (int k = 1; k < basis.length; ) {
      if (k > known) {
        known = k;
        orthogonalize(k);
      }
      shorten(k, k - 1);
      BigInteger swapped =
          times(gram[k + 1], gram[k - 1]).add(times(scaled[k][k - 1], scaled[k][k - 1]));
      if (swapped.shiftLeft(2).compareTo(times(gram[k], gram[k]).multiply(BigInteger.valueOf(3)))
          < 0) {
        swap(k, known, Integers.divide(swapped, gram[k], budget));
        k = Math.max(1, k - 1);
      } else {
        for (int lower = k - 2; lower >= 0; lower--) {
          shorten(k, lower);
        }
        k++;
      }
    }
  }

  private void orthogonalize(int k) {
    for (int j = 0; j <= k; j++) {
      BigInteger product = BigInteger.ZERO;
      for (int column = 0; column < basis[k].length; column++) {
        product = product.add(times(basis[k][column], basis[j][column]));
      }
      for (int i = 0; i < j; i++) {
        product =
            Integers.divide(
                times(gram[i + 1], product).subtract(times(scaled[k][i], scaled[j][i])),
                gram[i],
                budget);
      }
      scaled[k][j] = product;
    }
    gram[k + 1] = scaled[k][k];
  }

  private void shorten(int k, int by) {
    budget.spend(100);
    if (scaled[k][by].abs().shiftLeft(1).compareTo(gram[by + 1]) <= 0) {
      return;
    }
    BigInteger multiple =
        Integers.floorDivide(
            scaled[k][by].shiftLeft(1).add(gram[by + 1]), gram[by + 1].shiftLeft(1), budget);
    for (int column = 0; column < basis[k].length; column++) {
      basis[k][column] = basis[k][column].subtract(times(multiple, basis[by][column]));
    }
    scaled[k][by] = scaled[k][by].subtract(times(multiple, gram[by + 1]));
    for (int i = 0; i < by; i++) {
      scaled[k][i] = scaled[k][i].subtract(times(multiple, scaled[by][i]));
    }
  }

  private void swap(int k, int known, BigInteger newGram) {
    Collections.swap(Arrays.asList(basis), k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger held = scaled[k][j];
      scaled[k][j] = scaled[k - 1][j];
      scaled[k - 1][j] = held;
    }
    BigInteger pivot = scaled[k][k - 1];
    for (int i = k + 1; i <= known; i++) {
      BigInteger held = scaled[i][k];
      scaled[i][k] =
          Integers.divide(
              times(gram[k + 1], scaled[i][k - 1]).subtract(times(pivot, held)), gram[k], budget);
      scaled[i][k - 1] =
          Integers.divide(
              times(newGram, held).add(times(pivot, scaled[i][k])), gram[k + 1], budget);
    }
    gram[k] = newGram;
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    budget.spend(80 + (a.bitLength() + b.bitLength()) / 8);
    return Integers.multiply(a, b, budget);
  }
}
