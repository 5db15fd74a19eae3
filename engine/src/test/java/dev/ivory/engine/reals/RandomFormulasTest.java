package dev.ivory.engine.reals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.ivory.engine.Evaluated;
import dev.ivory.engine.FieldType;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Random trees, in both notations and beside big-math. */
class RandomFormulasTest {
  private static final MathContext PEER = new MathContext(160);

  private static final Map<String, BiFunction<BigDecimal, MathContext, BigDecimal>> FUNCTIONS =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("sqrt", BigDecimalMath::sqrt),
              Map.entry("exp", BigDecimalMath::exp),
              Map.entry("ln", BigDecimalMath::log),
              Map.entry("log2", BigDecimalMath::log2),
              Map.entry("log10", BigDecimalMath::log10),
              Map.entry("sin", BigDecimalMath::sin),
              Map.entry("cos", BigDecimalMath::cos),
              Map.entry("tan", BigDecimalMath::tan),
              Map.entry("asin", BigDecimalMath::asin),
              Map.entry("acos", BigDecimalMath::acos),
              Map.entry("atan", BigDecimalMath::atan),
              Map.entry("sinh", BigDecimalMath::sinh),
              Map.entry("cosh", BigDecimalMath::cosh),
              Map.entry("tanh", BigDecimalMath::tanh),
              Map.entry("asinh", BigDecimalMath::asinh),
              Map.entry("acosh", BigDecimalMath::acosh),
              Map.entry("atanh", BigDecimalMath::atanh)));

  /**
   * A tree's two spellings, and how tightly the infix one binds: 0 for a sum, up to 3 for an atom.
   */
  private record Formula(String infix, String list, int binding, BigDecimal value) {
    String atLeast(int needed) {
      return binding >= needed ? infix : "(" + infix + ")";
    }
  }

  private static Formula formula(Random random, int depth) {
    if (depth == 0) {
      int n = 1 + random.nextInt(12);
      return switch (random.nextInt(5)) {
        case 0 -> new Formula("π", "pi", 3, BigDecimalMath.pi(PEER));
        case 1 -> new Formula("Math.E", "e", 3, BigDecimalMath.e(PEER));
        case 2 -> new Formula(n + "e-1", n + "/10", 3, BigDecimal.valueOf(n, 1));
        default -> new Formula("" + n, "" + n, 3, BigDecimal.valueOf(n));
      };
    }
    Formula a = formula(random, depth - 1);
    Formula b = formula(random, random.nextInt(depth));
    Formula result = combine(random, a, b);
    double size = result.value().abs().doubleValue();
    // Near 0 and 1 the peer cannot tell whether an argument is inside a function's domain.
    return size > 1e-6 && size < 100 && Math.abs(size - 1) > 1e-6 ? result : a;
  }

  private static Formula combine(Random random, Formula a, Formula b) {
    String items = " " + a.list() + " " + b.list() + ")";
    BigDecimal x = a.value();
    BigDecimal y = b.value();
    return switch (random.nextInt(10)) {
      case 0 -> new Formula(a.infix() + " + " + b.atLeast(1), "(+" + items, 0, x.add(y));
      case 1 -> new Formula(a.infix() + " - " + b.atLeast(1), "(-" + items, 0, x.subtract(y));
      case 2 ->
          new Formula(a.atLeast(1) + "*" + b.atLeast(2), "(×" + items, 1, x.multiply(y, PEER));
      case 3 -> new Formula(a.atLeast(1) + "/" + b.atLeast(2), "(/" + items, 1, x.divide(y, PEER));
      case 4 -> new Formula("-" + a.atLeast(2), "(- " + a.list() + ")", 2, x.negate());
      case 5 ->
          x.signum() > 0
              ? new Formula(
                  a.atLeast(3) + "^" + b.atLeast(2),
                  "(^" + items,
                  2,
                  BigDecimalMath.pow(x, y, PEER))
              : a;
      case 6 ->
          new Formula(
              "atan2(" + a.infix() + ", " + b.infix() + ")",
              "(atan2" + items,
              3,
              BigDecimalMath.atan2(x, y, PEER));
      default -> apply(List.copyOf(FUNCTIONS.keySet()).get(random.nextInt(FUNCTIONS.size())), a);
    };
  }

  private static Formula apply(String name, Formula a) {
    double x = a.value().doubleValue();
    boolean inDomain =
        switch (name) {
          case "sqrt", "ln", "log2", "log10" -> x > 0;
          case "asin", "acos", "atanh" -> Math.abs(x) < 1;
          case "acosh" -> x > 1;
          case "tan" -> Math.abs(Math.cos(x)) > 1e-6;
          default -> true;
        };
    return inDomain
        ? new Formula(
            name + "(" + a.infix() + ")",
            "(" + name + " " + a.list() + ")",
            3,
            FUNCTIONS.get(name).apply(a.value(), PEER))
        : a;
  }

  @Property(seed = "20", tries = 600)
  @Tag("slow")
  void bothNotationsRoundAsThePeerDoes(@ForAll Random random) {
    Formula formula = formula(random, 1 + random.nextInt(4));
    String digits = formula.value().toString();
    Double nearest = Double.parseDouble(digits);
    assertEquals(nearest, Evaluated.of("double", formula.infix()).outcome(), formula.infix());
    assertEquals(nearest, Evaluated.of("double", formula.list()).outcome(), formula.list());
    assertEquals(
        Float.parseFloat(digits),
        Evaluated.of("float", formula.infix()).outcome(),
        formula.infix());
    Object decimal =
        Evaluated.of(FieldType.of("java.math.BigDecimal", 0), formula.infix(), 40, Budget.times(1))
            .outcome();
    BigDecimal expected = formula.value().round(new MathContext(40, RoundingMode.HALF_EVEN));
    assertEquals(
        0, expected.compareTo(assertInstanceOf(BigDecimal.class, decimal)), formula.infix());
    assertEquals(exact(formula.infix()), exact(formula.list()));
  }

  /** Most have no normal form, and a small budget keeps the search for one short. */
  private static Object exact(String text) {
    return Evaluated.of(FieldType.of("java.lang.Object", 0), text, 0, Budget.times(1).share(400))
        .outcome();
  }

  /** An equality that the separation bound must prove, and a near miss that it must not. */
  @Property(seed = "21", tries = 100)
  void algebraicIdentitiesAreDecidedBothWays(@ForAll Random random) {
    int a = 3 + random.nextInt(50);
    int b = 2 + random.nextInt(a * a - 2);
    int n = 7 + random.nextInt(20);
    String identity =
        switch (random.nextInt(3)) {
          case 0 -> "√(A + √B) + √(A - √B) = √(2*A + 2√(A^2 - B))";
          case 1 -> "1/(∛(A + √B) - 1) = (∛(A + √B)^2 + ∛(A + √B) + 1)/(A + √B - 1)";
          default -> "sin((A + B)*π/N) = sin(A*π/N)*cos(B*π/N) + cos(A*π/N)*sin(B*π/N)";
        };
    String text = identity.replace("A", "" + a).replace("B", "" + b).replace("N", "" + n);
    assertEquals(true, Evaluated.of("boolean", text).outcome(), text);
    String near = text.replace(" = ", " < ") + " + 2^-" + random.nextInt(3000);
    assertEquals(true, Evaluated.of("boolean", near).outcome(), near);
  }
}
