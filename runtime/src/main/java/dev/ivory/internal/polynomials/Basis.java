package dev.ivory.internal.polynomials;

import java.math.BigInteger;

/** What the integer coefficients of a {@link Sum} multiply. The order is that of the terms. */
public interface Basis<B extends Basis<B>> extends Comparable<B> {
  /** Adds {@code coefficient × this × other} to {@code out}. */
  void multiplyInto(B other, BigInteger coefficient, SumBuilder<B> out);

  /** Whether it is known to commute with every element. */
  boolean commutes();

  /** How many primes and symbols it holds, which its size and the cost of using it follow. */
  int weight();
}
