package dev.ivory.engine.functions;

import static dev.ivory.engine.Evaluated.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.Evaluated;
import dev.ivory.internal.failure.Tag;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Integer operations beside {@code BigInteger} and Java's operators, and matrices by their laws.
 */
class IntegersAndListsTest {
  private static BigInteger integer(Random random, int bits) {
    BigInteger size = new BigInteger(1 + random.nextInt(bits), random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertGives(Object expected, String expression) {
    assertHolds("(" + expression + ") = " + expected);
  }

  @Property(seed = "1", tries = 200)
  void asBigInteger(@ForAll Random random) {
    BigInteger a = integer(random, 150);
    BigInteger b = integer(random, 90);
    int n = random.nextInt(140);
    assertGives(a.and(b), "%s & %s".formatted(a, b));
    assertHolds("(= (| %s %s) %s)".formatted(a, b, a.or(b)));
    assertGives(a.xor(b.not()), "xor(%s, ~%s)".formatted(a, b));
    assertGives(a.shiftLeft(n), "%s << %s".formatted(a, n));
    assertGives(a.shiftRight(n), "%s >> %s".formatted(a, n));
    assertGives(a.remainder(b), "%s %% %s".formatted(a, b));
    assertGives(a.divide(b), "trunc(%s/%s)".formatted(a, b));
    assertGives(a.mod(b.abs()), "mod(%s, abs(%s))".formatted(a, b));
    int exponent = a.gcd(b).equals(BigInteger.ONE) ? n - 70 : n;
    assertGives(
        a.modPow(BigInteger.valueOf(exponent), b.abs()),
        "modPow(%s, %s, %s)".formatted(a, exponent, b.abs()));
    assertGives(
        List.of(a.byteValue(), a.shortValue(), a.intValue(), a.longValue()),
        "[byte(%s), short(%<s), int(%<s), long(%<s)]".formatted(a));
  }

  @Property(seed = "2", tries = 200)
  void asJavasOperators(@ForAll Random random) {
    long a = integer(random, 62).longValue();
    long b = integer(random, 20).longValue();
    int n = random.nextInt(12);
    assertGives(Math.floorDiv(a, b), "floorDiv(%s, %s)".formatted(a, b));
    assertGives(Math.floorMod(a, b), "floorMod(%s, %s)".formatted(a, b));
    assertGives(
        (a & (b << (n + 1))) | ((~a >> (2 * n)) & (b - 1)),
        "%s & %s << %s + 1 | ~%1$s >> 2*%3$s & %2$s - 1".formatted(a, b, n));
    assertGives(Long.reverse(a), "long(reverseBits(%s, 64))".formatted(a));
    assertGives(
        BigInteger.valueOf(Math.abs(a)).nextProbablePrime(), "nextPrime(abs(%s))".formatted(a));
    assertGives(b > 0 && BigInteger.valueOf(b).isProbablePrime(100), "isPrime(%s)".formatted(b));
    assertGives(
        a < b || (n > 5 && !(b > 0)) ? 1 : 2,
        "%s < %s || %s > 5 && !(%2$s > 0) ? 1 : 2".formatted(a, b, n));
  }

  private static String matrix(Random random, int size, String... extras) {
    Supplier<String> entry =
        () ->
            (random.nextInt(199) - 99)
                + "/"
                + (1 + random.nextInt(20))
                + (extras.length == 0 ? "" : extras[random.nextInt(extras.length)]);
    return Stream.generate(() -> Stream.generate(entry).limit(size).toList())
        .limit(size)
        .toList()
        .toString();
  }

  private static void assertInverts(String matrix) {
    assertHolds(
        "dot(A, inverse(A)) = table(j, 1, A.length, table(k, 1, A.length, j = k ? 1 : 0))",
        "A = " + matrix);
  }

  @Property(seed = "3", tries = 40)
  void matricesKeepTheirLaws(@ForAll Random random) {
    int size = 1 + random.nextInt(3);
    String a = matrix(random, size, "", "", "*0 + 1", " + √2", " + π", " + i", " + x");
    assertInverts(a);
    assertHolds(
        "det(dot(A, transpose(B))) = det(A)*det(B)",
        "A = " + a,
        "B = " + matrix(random, size, "", "*0"));
  }

  @Test
  void largeMatricesFitTheBudget() {
    assertInverts(matrix(new Random(4), 30));
    assertInverts(matrix(new Random(5), 10, "", " + π"));
  }

  @Test
  void recursionIsDeepOnAnyStack() throws InterruptedException {
    List<Object> outcome = new ArrayList<>();
    Thread small =
        new Thread(
            null,
            () ->
                outcome.add(
                    Evaluated.of("int", "f(10000)", "f(n) = n = 0 ? 0 : f(n - 1) + 2").outcome()),
            "small",
            200_000);
    small.start();
    small.join();
    assertEquals(List.of(20_000), outcome);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(1)", "g(1)", "1 << 10^10", "prime(10^12)"})
  void whatRunsAwayIsALimit(String expression) {
    assertEquals(
        Tag.LIMIT, Evaluated.of("int", expression, "f(n) = f(n + 1)", "g(n) = g(n)").outcome());
  }

  @Test
  void anErrorNamesTheCallAndTheIndex() {
    String report =
        Evaluated.of("int[]", "table(k, 1, 5, f(k - 3))", "f(n) = 6/n").failures().get(0).report();
    assertTrue(
        report.contains("in f(0), called as f(k - 3)") && report.contains("at k = 3"), report);
  }
}
