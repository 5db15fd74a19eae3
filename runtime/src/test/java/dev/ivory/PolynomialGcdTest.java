package dev.ivory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The polynomial gcd, against that of Rings. */
class PolynomialGcdTest {
  private static final String[] NAMES = {"a", "b", "c", "x", "y"};

  private static Polynomial polynomial(Random random, int indeterminates, int bits) {
    List<Term> terms = new ArrayList<>();
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      Term term = Term.of(new BigInteger(bits, random).subtract(new BigInteger(bits, random)));
      for (int k = 0; k < indeterminates; k++) {
        term = term.timesIndeterminate(NAMES[k], random.nextInt(4) * random.nextInt(2));
      }
      terms.add(term);
    }
    return Polynomial.ofTerms(terms.toArray(Term[]::new));
  }

  private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> peer(
      Polynomial value) {
    StringBuilder text = new StringBuilder("0");
    for (Term term : value.terms()) {
      text.append("+(").append(term.coefficient()).append(')');
      term.indeterminates()
          .forEach((name, power) -> text.append('*').append(name).append('^').append(power));
    }
    return MultivariatePolynomial.parse(text.toString(), Rings.Z, NAMES);
  }

  @Property(seed = "50", tries = 600)
  void agreesWithRingsOnAPlantedFactor(@ForAll Random random) {
    int indeterminates = 1 + random.nextInt(NAMES.length);
    int bits = random.nextInt(4) == 0 ? 90 : 3;
    Polynomial planted = polynomial(random, indeterminates, bits);
    if (random.nextBoolean()) {
      planted = planted.multiply(polynomial(random, indeterminates, 2));
    }
    Polynomial a = polynomial(random, indeterminates, bits).multiply(planted);
    Polynomial b = polynomial(random, indeterminates, 3).multiply(planted);
    Assume.that(!a.isZero() && !b.isZero());
    var expected = MultivariateGCD.PolynomialGCD(peer(a), peer(b));
    Polynomial gcd = a.gcd(b);
    assertTrue(expected.equals(peer(gcd)) || expected.equals(peer(gcd.negate())), gcd::toString);
    assertTrue(gcd.terms().get(0).coefficient().signum() > 0);
    assertEquals(a, a.divide(b).multiply(b));
  }

  @Test
  void survivesUnluckyPrimes() {
    // The first prime of the search divides a leading coefficient, or joins two distinct factors.
    String prime = "(2^62 - 57)";
    assertEquals(
        Ratio.parse("x*y + 1"), gcd("(x*y + 1)*(x + y)", "(x*y + 1)*(x + y + " + prime + ")"));
    assertEquals(
        Ratio.parse(prime + "*x + y"),
        gcd("(" + prime + "*x + y)*(x + 1)", "(" + prime + "*x + y)*(x - y)"));
    assertEquals(
        Ratio.parse("x + " + prime + "*y + 1"),
        gcd("(x + " + prime + "*y + 1)*(x + y)", "(x + " + prime + "*y + 1)*(x - y)"));
  }

  private static Polynomial gcd(String a, String b) {
    return Polynomial.parse(a).gcd(Polynomial.parse(b));
  }
}
