package dev.ivory.internal.polynomials;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Modulus;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Dense polynomials in one indeterminate over a prime field, constant term first. */
final class Univariate {
  private static final int RECIPROCAL_COST = 700;

  private final Modulus field;
  private final Budget budget;

  Univariate(Modulus field, Budget budget) {
    this.field = field;
    this.budget = budget;
  }

  long reciprocal(long residue) {
    budget.spend(RECIPROCAL_COST);
    return field.reciprocal(residue);
  }

  /** The gcd with the given leading coefficient, by Euclid's algorithm. Overwrites both inputs. */
  long[] gcd(long[] a, long[] b, long leading) {
    int degreeA = degree(a, a.length - 1);
    int degreeB = degree(b, b.length - 1);
    while (degreeB > 0) {
      long inverse = reciprocal(b[degreeB]);
      for (; degreeA >= degreeB; degreeA = degree(a, degreeA)) {
        budget.spend(10 + 5L * degreeB);
        long factor = field.multiply(a[degreeA], inverse);
        for (int k = 0, at = degreeA - degreeB; k <= degreeB; k++, at++) {
          a[at] = field.subtract(a[at], field.multiply(factor, b[k]));
        }
      }
      long[] remainder = a;
      int remainderDegree = degreeA;
      a = b;
      degreeA = degreeB;
      b = remainder;
      degreeB = remainderDegree;
    }
    if (degreeB == 0) {
      return new long[] {leading};
    }
    long scale = field.multiply(leading, reciprocal(a[degreeA]));
    long[] gcd = new long[degreeA + 1];
    for (int k = 0; k <= degreeA; k++) {
      gcd[k] = field.multiply(a[k], scale);
    }
    return gcd;
  }

  private static int degree(long[] polynomial, int atMost) {
    while (atMost >= 0 && polynomial[atMost] == 0) {
      atMost--;
    }
    return atMost;
  }

  long valueAt(long[] polynomial, long point) {
    budget.spend(6L * polynomial.length);
    long value = 0;
    for (int k = polynomial.length - 1; k >= 0; k--) {
      value = field.add(field.multiply(value, point), polynomial[k]);
    }
    return value;
  }

  /** The polynomial times (z - root). */
  long[] withRoot(long[] polynomial, long root) {
    budget.spend(6L * polynomial.length);
    long[] product = new long[polynomial.length + 1];
    for (int k = 0; k < polynomial.length; k++) {
      product[k + 1] = polynomial[k];
      product[k] = field.subtract(product[k], field.multiply(root, polynomial[k]));
    }
    return product;
  }

  /** a + factor·b, where b is at least as long. */
  long[] addMultiple(long[] a, long factor, long[] b) {
    budget.spend(6L * b.length);
    long[] sum = Arrays.copyOf(a, b.length);
    for (int k = 0; k < b.length; k++) {
      sum[k] = field.add(sum[k], field.multiply(factor, b[k]));
    }
    return sum;
  }

  /**
   * The matrix that takes the power sums s(j) = Σ c(k)·node(k)^(j+1) back to c, or null if the
   * nodes are not distinct. Row k is the polynomial that vanishes at the other nodes, scaled
   * (Zippel, 1990).
   */
  long @Nullable [][] inverseVandermonde(long[] nodes) {
    budget.allowBytes(8L * nodes.length * nodes.length);
    long[] master = {field.one()};
    for (long node : nodes) {
      master = withRoot(master, node);
    }
    long[][] rows = new long[nodes.length][];
    for (int k = 0; k < nodes.length; k++) {
      long[] others = new long[nodes.length];
      long carry = 0;
      for (int j = nodes.length - 1; j >= 0; j--) {
        carry = field.add(master[j + 1], field.multiply(carry, nodes[k]));
        others[j] = carry;
      }
      long atNode = field.multiply(valueAt(others, nodes[k]), nodes[k]);
      if (atNode == 0) {
        return null;
      }
      rows[k] = addMultiple(new long[0], reciprocal(atNode), others);
    }
    return rows;
  }
}
