package dev.ivory.internal.integers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The integer algorithms, against those of {@code BigInteger}. */
class IntegersTest {
  private static final Budget FREE = Budget.UNLIMITED;

  @Property(seed = "70", tries = 3000)
  void gcdAgrees(@ForAll Random random) {
    BigInteger common = new BigInteger(random.nextInt(300), random);
    BigInteger a = new BigInteger(random.nextInt(2000), random).multiply(common);
    BigInteger b = new BigInteger(random.nextInt(2000), random).multiply(common).negate();
    assertEquals(a.gcd(b), IntegerGcd.of(a, b, FREE));
  }

  @Property(seed = "71", tries = 3000)
  void rootsAreFloors(@ForAll Random random) {
    int index = 2 + random.nextInt(random.nextBoolean() ? 1 : 20);
    BigInteger root = new BigInteger(random.nextInt(300), random).add(BigInteger.TWO);
    BigInteger power = root.pow(index);
    assertEquals(root, IntegerRoots.exactRoot(power, index, FREE));
    assertNull(IntegerRoots.exactRoot(power.add(BigInteger.ONE), index, FREE));
    assertEquals(
        root.subtract(BigInteger.ONE),
        IntegerRoots.root(power.subtract(BigInteger.ONE), index, FREE));
  }

  @Property(seed = "72", tries = 3000)
  void primalityAgrees(@ForAll Random random) {
    BigInteger n = new BigInteger(1 + random.nextInt(130), random);
    n = random.nextInt(4) == 0 ? n.nextProbablePrime() : n;
    assertEquals(n.isProbablePrime(100), Primes.isPrime(n, FREE));
  }

  /** Strong pseudoprimes to base 2: to the first 12 and 13 prime bases, and composite Mersennes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "318665857834031151167461",
        "3317044064679887385961981",
        "147573952589676412927",
        "2361183241434822606847"
      })
  void pseudoprimesAreComposite(String digits) {
    assertFalse(Primes.isPrime(new BigInteger(digits), FREE));
  }

  @Property(seed = "73", tries = 100)
  void longDigitsAreRead(@ForAll Random random) {
    BigInteger n = new BigInteger(random.nextInt(20_000), random);
    assertEquals(n, Integers.read(n.toString(), 10, FREE));
    assertEquals(n, Integers.read(n.toString(16), 16, FREE));
  }
}
