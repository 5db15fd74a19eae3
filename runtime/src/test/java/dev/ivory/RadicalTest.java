package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Signs, roundings and roots of real values, against big-math and algebraic laws. */
class RadicalTest {
  private static final MathContext WIDE = new MathContext(150);
  private static final Map<List<Object>, BigDecimal> ROOTS = new HashMap<>();

  private static BigDecimal peer(Radical value) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Term term : value.terms()) {
      BigDecimal product = decimal(term.coefficient());
      for (Map.Entry<BigInteger, Rational> root : term.roots().entrySet()) {
        product =
            product.multiply(
                ROOTS.computeIfAbsent(
                    List.of(root.getKey(), root.getValue()),
                    key ->
                        BigDecimalMath.pow(
                            new BigDecimal(root.getKey()), decimal(root.getValue()), WIDE)),
                WIDE);
      }
      sum = sum.add(product, WIDE);
    }
    return sum;
  }

  private static BigDecimal decimal(Rational value) {
    return new BigDecimal(value.bigNumerator())
        .divide(new BigDecimal(value.bigDenominator()), WIDE);
  }

  @Property(seed = "5", tries = 600)
  void roundingAgreesWithBigMath(@ForAll Random random) {
    Radical value = RandomValues.radical(random).pow(1 + random.nextInt(20));
    if (random.nextBoolean()) {
      value = value.subtract(value.toBinary(20 + random.nextInt(150), 20));
    }
    Assume.that(!(value instanceof Rational));
    BigDecimal peer = peer(value);
    assertEquals(peer.signum(), value.signum());
    assertEquals(Double.parseDouble(peer.toString()), value.doubleValue());
    assertEquals(Float.parseFloat(peer.toString()), value.floatValue());
    assertEquals(peer.setScale(0, RoundingMode.FLOOR).toBigInteger(), value.floor());
    assertEquals(peer.setScale(0, RoundingMode.CEILING).toBigInteger(), value.ceil());
    MathContext context =
        new MathContext(1 + random.nextInt(30), RoundingMode.valueOf(random.nextInt(7)));
    assertEquals(peer.round(context), value.toBigDecimal(context));
  }

  @Property(seed = "6", tries = 500)
  void squaresDenest(@ForAll Random random) {
    Radical x = RandomValues.squareRoots(random);
    assertEquals(x.abs(), x.pow(2).sqrt());
    Radical scale = Radical.parse(List.of("13", "√2", "√3/5", "7√10").get(random.nextInt(4)));
    assertEquals(x.abs().multiply(scale.sqrt()), x.pow(2).multiply(scale).sqrt());
  }

  @Property(seed = "7", tries = 500)
  void rootsOfProductsRiseBack(@ForAll Random random) {
    int index = 1 + random.nextInt(12);
    Radical product =
        Rational.of(1L + random.nextInt(1 << 30), 1 + random.nextInt(5000))
            .root(1 + random.nextInt(5));
    Radical signed = index % 2 == 1 && random.nextBoolean() ? product.negate() : product;
    assertEquals(signed, signed.root(index).pow(index));
    assertEquals(signed.signum(), signed.root(index).signum());
  }

  @Property(seed = "8", tries = 30)
  void largeRadicandsAreFactored(@ForAll Random random) {
    BigInteger p = new BigInteger(11 + random.nextInt(24), random).setBit(10).nextProbablePrime();
    BigInteger q = new BigInteger(40 + random.nextInt(200), random).setBit(39).nextProbablePrime();
    Term expected = Term.of(p).timesRoot(p, Rational.of(1, 2)).timesRoot(q, Rational.of(1, 2));
    assertEquals(Radical.ofTerms(expected), Rational.of(p.pow(3).multiply(q)).sqrt());
    assertEquals(
        Radical.ofTerms(Term.of(1).timesRoot(q, Rational.of(5, 2))), Rational.of(q.pow(5)).sqrt());
  }

  @Test
  void aLongRadicandOfManySmallPrimesIsFactored() {
    Rational factorial = Rational.parse("factorial(20000)");
    Radical root = factorial.root(3);
    assertEquals(factorial, root.pow(3));
    assertEquals(Rational.of(1, 3), root.terms().get(0).roots().get(BigInteger.valueOf(19_997)));
  }

  /** The 46 primes' own roots would generate a field of degree 2⁴⁶, which no budget covers. */
  @Test
  void anInverseStaysInTheFieldThatTheTermsGenerate() {
    Radical x =
        Radical.parse(
            "1 + √(lcm("
                + IntStream.range(1, 200)
                    .filter(n -> BigInteger.valueOf(n).isProbablePrime(50))
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(", "))
                + "))");
    Radical inverse = Radical.parse("1/(" + x + ")");
    assertEquals(2, inverse.terms().size());
    assertEquals(Rational.ONE, inverse.multiply(x));
  }

  @Test
  void ordersValuesThatNoDoubleTellsApart() {
    Radical difference = Rational.ZERO;
    for (int a :
        new int[] {
          1, 25, 31, 84, 87, 134, 158, 182, 198, -2, -18, -42, -66, -113, -116, -169, -175, -199
        }) {
      Radical root = Rational.of(1_000_000L + Math.abs(a)).sqrt();
      difference = a > 0 ? difference.add(root) : difference.subtract(root);
    }
    assertEquals(-1, difference.signum());
    assertEquals(new BigDecimal("-3.3e-37"), difference.toBigDecimal(new MathContext(2)));
    assertEquals(1, Radical.parse("(√2 - 1)^3000").signum());
    assertEquals(-0.0, Radical.parse("-(√2 - 1)^3000").doubleValue());
    assertEquals(Double.POSITIVE_INFINITY, Radical.parse("(√2 + 1)^3000").doubleValue());
  }

  @Test
  @Tag("slow")
  void refusesRootsWithoutARealNormalForm() {
    for (String radicand : List.of("-4", "2 + √2", "1 + ∛2", "(2^521 - 1)*(2^607 - 1)")) {
      assertThrows(ArithmeticException.class, Radical.parse(radicand)::sqrt);
    }
    assertThrows(ArithmeticException.class, () -> Rational.ONE.root(0));
    Radical root = Radical.parse("√2");
    assertThrows(ArithmeticException.class, () -> root.toBigDecimal(MathContext.UNLIMITED));
    assertThrows(
        ArithmeticException.class,
        () -> root.toBigDecimal(new MathContext(5, RoundingMode.UNNECESSARY)));
  }
}
