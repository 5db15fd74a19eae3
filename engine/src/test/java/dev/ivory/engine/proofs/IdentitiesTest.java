package dev.ivory.engine.proofs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Radical;
import dev.ivory.Rational;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.balls.Lattice;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** True identities from random rewriting, their near misses, and roots of powers. */
class IdentitiesTest {
  private static final Boolean TRUE = true;
  private static final Boolean FALSE = false;
  private static final List<String> LEAVES =
      List.of("1", "2", "3", "(1/2)", "(2/3)", "√2", "√3", "π", "(π/5)", "e", "ln(2)");

  /** Both sides of each are equal for all positive A and B, and positive. */
  private static final List<String> RULES =
      List.of(
          "exp(A + B) = exp(A)*exp(B)",
          "ln((1 + A)*(1 + B)) = ln(1 + A) + ln(1 + B)",
          "2 + sin(A + B) = 2 + sin(A)*cos(B) + cos(A)*sin(B)",
          "2 + cos(2*A) = 3 - 2sin(A)^2",
          "A = A*(sin(B)^2 + cos(B)^2)",
          "A = tan(atan(A))",
          "A = ln(exp(A))",
          "A = sinh(asinh(A))",
          "cosh(A) = sqrt(1 + sinh(A)^2)",
          "atan(A) = π/2 - atan(1/A)",
          "atan(A) + atan(B) = atan2(A + B, 1 - A*B)",
          "sqrt(A) + sqrt(B) = sqrt(A + B + 2sqrt(A*B))",
          "A^(2/3) = exp(2ln(A)/3)",
          "asin(A/sqrt(1 + A^2)) = atan(A)",
          "tanh(A) = (exp(2*A) - 1)/(exp(2*A) + 1)");

  private static String[] identity(Random random, int depth) {
    if (depth == 0) {
      String leaf = LEAVES.get(random.nextInt(LEAVES.size()));
      return new String[] {leaf, leaf};
    }
    String[] a = identity(random, depth - 1);
    String[] b = identity(random, random.nextInt(depth));
    String[] sides = RULES.get(random.nextInt(RULES.size())).split(" = ", -1);
    Collections.shuffle(Arrays.asList(sides), random);
    Arrays.setAll(sides, k -> "(" + sides[k].replace("A", a[k]).replace("B", b[k]) + ")");
    return sides;
  }

  @Test
  void anIdentityIsNeverFalseAndNearlyAlwaysTrue() {
    Random random = new Random(15);
    List<String> open = new ArrayList<>();
    for (int k = 0; k < 200; k++) {
      String text = String.join(" = ", identity(random, 1 + k % 2));
      Object outcome = Evaluated.of("boolean", text).outcome();
      assertTrue(Set.of(TRUE, Tag.UNDECIDED, Tag.LIMIT).contains(outcome), text);
      if (!outcome.equals(TRUE)) {
        open.add(text);
      }
    }
    assertTrue(open.size() <= 2, open::toString);
  }

  @Property(seed = "2", tries = 100)
  void aNearMissIsFalse(@ForAll Random random) {
    String text =
        String.join(" = ", identity(random, 1 + random.nextInt(2)))
            + " + 10^-"
            + (random.nextBoolean() ? random.nextInt(2001) : 150 + random.nextInt(100));
    assertEquals(FALSE, Evaluated.of("boolean", text).outcome(), text);
  }

  /** The miss is inside a function, where only a relation that is not proven would hide it. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(1 + #)*exp(√2) = exp(1 + √2)", "exp(ln(1 + √2) + #) = 1 + √2",
            "exp(2ln(1 + √2) + #) = exp(ln(3 + 2√2))", "ln(3 + 2√2 + #) = 2ln(1 + √2)",
        "4atan(1/5 + #) - atan(1/239) = π/4", "sin(1 + #)^2 + cos(1)^2 = 1",
            "√(2 + √2 + #)*√(2 - √2) = √2", "∛(2 + √5 + #) = (1 + √5)/2",
        "cos(π/7) - cos(2π/7) + cos(3π/7 + #) = 1/2", "realRoots(x^3 - 3x + 1 + #)[2] = 2cos(2π/9)",
            "solve(x, 0, 2, x^3 = 2 + #) = ∛2", "maxAbs(x, 0, 3, sin(x) + #*x) = 1"
      })
  void aHiddenNearMissIsFalse(String comparison) {
    assertEquals(TRUE, Evaluated.of("boolean", comparison.replace("#", "0")).outcome());
    assertEquals(FALSE, Evaluated.of("boolean", comparison.replace("#", "(1e-400)")).outcome());
  }

  @Property(seed = "3", tries = 120)
  void theRootOfAPowerComesBack(@ForAll Random random) {
    Radical value = Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(3));
    for (String root :
        List.of(
                List.of("√2"),
                List.of("√3", "√5"),
                List.of("∛2"),
                List.of("√6", "√7", "√2"),
                List.of("∜3", "√3"),
                List.of("∛3", "√2"))
            .get(random.nextInt(6))) {
      value =
          value.add(
              Radical.parse((1 + random.nextInt(9)) + "/" + (1 + random.nextInt(3)) + "*" + root)
                  .multiply(Rational.of(random.nextBoolean() ? 1 : -1)));
    }
    int index = List.of(2, 3, 5).get(random.nextInt(3));
    Radical expected = index == 2 ? value.abs() : value;
    assertEquals(
        Evaluated.of("dev.ivory.Radical", expected.toString()).outcome(),
        Evaluated.of("dev.ivory.Radical", "root(" + value.pow(index) + ", " + index + ")")
            .outcome(),
        expected::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 12, 105, 1000, 1009})
  void rootsOfUnityAddUp(int n) {
    Evaluated.assertHolds(
        "sum(table(k, 1, N, exp(2π*i*k/N))) = 0 && sum(table(k, 1, N, cos(π*k/N)^2)) = N/2",
        "N = " + n);
    assertEquals(
        FALSE,
        Evaluated.of("boolean", "sum(table(k, 1, N, sin(2π*k/N))) = 1e-200", "N = " + n).outcome());
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7, 8, 11, 12, 13, 35})
  void gaussSums(int n) {
    Evaluated.assertHolds(
        "sum(table(k, 1, N, exp(2π*i*k^2/N))) = √N*[1 + i, 1, 0, i][N % 4]", "N = " + n);
  }

  @Property(seed = "4", tries = 50)
  void theLatticeFindsAPlantedRelationAndNoOther(@ForAll Random random) {
    List<Ball> numbers = new ArrayList<>();
    List<BigInteger> planted = new ArrayList<>(List.of(BigInteger.ONE));
    BigInteger sum = BigInteger.ZERO;
    for (int count = 2 + random.nextInt(6); count > 0; count--) {
      numbers.add(Ball.of(new BigInteger(300, random)));
      planted.add(BigInteger.valueOf(random.nextInt(2001) - 1000));
      sum =
          sum.subtract(
              planted.get(planted.size() - 1).multiply(numbers.get(numbers.size() - 1).middle()));
    }
    assertNull(Lattice.relation(numbers, 200, Budget.UNLIMITED));
    numbers.add(0, Ball.of(sum));
    BigInteger[] found = Lattice.relation(numbers, 200, Budget.UNLIMITED);
    assertEquals(planted, Arrays.stream(found).map(found[0]::multiply).toList());
  }
}
