package dev.ivory.internal.integers;

import dev.ivory.internal.failure.Failure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Deterministic, bounded factoring: trial division, perfect powers, then Pollard's rho. */
public final class Factoring {
  private static final int TRIAL_BITS = 10;
  private static final int LONG_NUMBER_BITS = 512;
  private static final int[] SMALL_PRIMES = sieve(1 << TRIAL_BITS);

  private Factoring() {}

  /**
   * Writes a positive number as a product of powers. Each base is prime unless {@code index}
   * divides its exponent, since such a base leaves the root whole.
   */
  public static SortedMap<BigInteger, Long> forRoot(BigInteger n, long index, Budget budget) {
    SortedMap<BigInteger, Long> powers = new TreeMap<>();
    BigInteger rest = removeSmallPrimes(n, powers, budget);
    try {
      Budget bounded = budget.bounded();
      split(removeRunOfPrimes(rest, powers, bounded), index, powers, bounded);
    } catch (Failure exhausted) {
      throw Failure.limit("the radicand is too hard to factor");
    }
    return powers;
  }

  /** Moves the primes under 1,024 from a positive number into {@code powers}; gives the rest. */
  public static BigInteger removeSmallPrimes(
      BigInteger n, Map<BigInteger, Long> powers, Budget budget) {
    int next = 0;
    for (; next < SMALL_PRIMES.length && n.bitLength() >= Long.SIZE; next++) {
      n = remove(n, BigInteger.valueOf(SMALL_PRIMES[next]), powers, budget);
    }
    if (n.bitLength() >= Long.SIZE) {
      return n;
    }
    long rest = n.longValue();
    for (; next < SMALL_PRIMES.length && SMALL_PRIMES[next] <= rest; next++) {
      long count = 0;
      for (; rest % SMALL_PRIMES[next] == 0; rest /= SMALL_PRIMES[next]) {
        count++;
      }
      if (count > 0) {
        add(powers, BigInteger.valueOf(SMALL_PRIMES[next]), count);
      }
    }
    budget.spend(100 + 10L * next);
    return BigInteger.valueOf(rest);
  }

  /**
   * Goes on with trial division while it keeps finding primes, as it does in a factorial. On a long
   * number each test of the later stages costs as much as thousands of these divisions.
   */
  private static BigInteger removeRunOfPrimes(
      BigInteger n, Map<BigInteger, Long> powers, Budget budget) {
    long bound = 2 << TRIAL_BITS;
    for (long odd = (1 << TRIAL_BITS) + 1;
        odd < bound && n.bitLength() > LONG_NUMBER_BITS;
        odd += 2) {
      BigInteger candidate = BigInteger.valueOf(odd);
      if (Primes.isPrime(candidate, budget)) {
        n = remove(n, candidate, powers, budget);
        bound = powers.containsKey(candidate) ? 2 * odd : bound;
      }
    }
    return n;
  }

  /** Moves every factor {@code base} from {@code n} into {@code powers}; gives the rest. */
  public static BigInteger remove(
      BigInteger n, BigInteger base, Map<BigInteger, Long> powers, Budget budget) {
    // Dividing by repeated squares, up and then down, takes a logarithmic number of divisions.
    List<BigInteger> squares = new ArrayList<>(List.of(base));
    long count = 0;
    boolean rising = true;
    for (int level = 0; level >= 0; level += rising ? 1 : -1) {
      BigInteger square = squares.get(level);
      BigInteger[] parts = Integers.divideAndRemainder(n, square, budget);
      if (parts[1].signum() == 0) {
        n = parts[0];
        count += 1L << level;
      }
      rising &= parts[1].signum() == 0;
      if (rising) {
        squares.add(Integers.multiply(square, square, budget));
      }
    }
    if (count > 0) {
      add(powers, base, count);
    }
    return n;
  }

  /** Factors a number that has no small prime. */
  private static void split(BigInteger n, long index, Map<BigInteger, Long> powers, Budget budget) {
    long exponent = 1;
    while (!Integers.isOne(n)) {
      if (exponent % index == 0 || n.bitLength() <= 2 * TRIAL_BITS) {
        add(powers, n, exponent);
        return;
      }
      Power power = asPower(n, index, budget);
      if (power != null) {
        n = power.base();
        exponent *= power.exponent();
      } else if (Primes.isPrime(n, budget)) {
        add(powers, n, exponent);
        return;
      } else {
        Map<BigInteger, Long> found = new TreeMap<>();
        split(PollardRho.divisor(n, budget), Long.MAX_VALUE, found, budget);
        for (BigInteger prime : found.keySet()) {
          Map<BigInteger, Long> removed = new HashMap<>();
          n = remove(n, prime, removed, budget);
          add(powers, prime, exponent * removed.getOrDefault(prime, 0L));
        }
      }
    }
  }

  private record Power(BigInteger base, int exponent) {}

  /** Finds n as a power of a base with no small prime, trying the root's own index first. */
  private static @Nullable Power asPower(BigInteger n, long index, Budget budget) {
    int highest = n.bitLength() / TRIAL_BITS;
    BigInteger whole = index <= highest ? IntegerRoots.exactRoot(n, (int) index, budget) : null;
    if (whole != null) {
      return new Power(whole, (int) index);
    }
    for (int exponent = 2; exponent <= highest; exponent++) {
      if (Primes.isPrime(exponent) && mayBePower(n, exponent, budget)) {
        BigInteger base = IntegerRoots.exactRoot(n, exponent, budget);
        if (base != null) {
          return new Power(base, exponent);
        }
      }
    }
    return null;
  }

  /** Modulo a prime q = k·e + 1, an eth power raised to k is 0 or 1, and few other numbers are. */
  private static boolean mayBePower(BigInteger n, int exponent, Budget budget) {
    budget.spend(5000 + n.bitLength());
    long k = 2;
    while (!Primes.isPrime(k * exponent + 1)) {
      k += 2;
    }
    Modulus q = new Modulus(k * exponent + 1);
    return q.value(q.pow(q.residue(n), k)) <= 1;
  }

  private static void add(Map<BigInteger, Long> powers, BigInteger base, long exponent) {
    powers.put(base, powers.getOrDefault(base, 0L) + exponent);
  }

  private static int[] sieve(int bound) {
    boolean[] composite = new boolean[bound];
    int[] primes = new int[bound];
    int count = 0;
    for (int n = 2; n < bound; n++) {
      if (!composite[n]) {
        primes[count++] = n;
        for (int multiple = n * n; multiple < bound; multiple += n) {
          composite[multiple] = true;
        }
      }
    }
    return Arrays.copyOf(primes, count);
  }
}
