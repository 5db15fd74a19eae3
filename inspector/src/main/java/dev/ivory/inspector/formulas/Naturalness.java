package dev.ivory.inspector.formulas;

import java.util.Set;
import java.util.stream.IntStream;

/**
 * Whether a person would write a formula. A search finds others that fit just as well, since a
 * function of a long fraction can come near any number.
 */
final class Naturalness {
  private static final Set<String> OF_AN_ANGLE = Set.of("sin", "cos", "tan");
  private static final Set<String> OF_A_SHORT_NUMBER =
      Set.of("exp", "asin", "acos", "atan", "cbrt", "^");
  private static final Set<String> LOGARITHMS = Set.of("ln", "log2", "log10");

  /** The largest integers that people put beside a constant, and inside a root or a logarithm. */
  private static final int SHORT = 32;

  private static final int MODERATE = 1000;

  /**
   * Beside an irrational number, a longer integer is a product of small ones, as a factorial is.
   */
  private static final int LONG = 10_000;

  private static final int LARGEST_SMALL_PRIME = 17;

  private Naturalness() {}

  static boolean holds(Expr formula) {
    return !formula.has(Naturalness::isOdd)
        && (formula.isRational() || !formula.has(Naturalness::isLongAndRough));
  }

  private static boolean isLongAndRough(Expr term) {
    if (!(Math.abs(term.constant()) > LONG)) {
      return false;
    }
    long rest = (long) Math.abs(term.constant());
    for (int factor = 2; factor <= LARGEST_SMALL_PRIME; factor++) {
      while (rest % factor == 0) {
        rest /= factor;
      }
    }
    return rest > 1;
  }

  private static boolean isOdd(Expr term) {
    String head = term.head();
    Expr last = term.operands().isEmpty() ? term : term.operands().get(term.operands().size() - 1);
    if (OF_AN_ANGLE.contains(head)) {
      // An angle is a part of π, in degrees at worst, or else a few radians.
      boolean isPartOfPi =
          last.has(Expr.PI::equals)
              && !last.has(inner -> !inner.operands().isEmpty() && !inner.head().matches("[-*/]"))
              && isFraction(last.at(0) / Math.PI, 720);
      return !isPartOfPi
          && !(last.isRational() && isFraction(last.at(0), 4) && Math.abs(last.at(0)) <= 10);
    }
    if (OF_A_SHORT_NUMBER.contains(head)) {
      return !last.operands().isEmpty() && largest(last) > (head.equals("^") ? 100 : SHORT);
    }
    if (LOGARITHMS.contains(head) || head.equals("sqrt")) {
      return !last.operands().isEmpty() && largest(last) > MODERATE;
    }
    boolean isSum = (head.equals("+") || head.equals("-")) && term.operands().size() == 2;
    // Roots are summed with larger integers in the nodes of quadratures.
    return isSum
        && largest(term) > (term.has(inner -> inner.head().equals("sqrt")) ? MODERATE : SHORT / 2);
  }

  private static boolean isFraction(double x, int largestDenominator) {
    return IntStream.rangeClosed(1, largestDenominator)
            .anyMatch(parts -> Math.abs(x * parts - Math.rint(x * parts)) < 1e-9)
        || Math.abs(x * 4096 - Math.rint(x * 4096)) < 1e-9;
  }

  private static double largest(Expr term) {
    return term.operands().isEmpty()
        ? Math.abs(term.constant())
        : term.operands().stream().mapToDouble(Naturalness::largest).max().orElseThrow();
  }
}
