package dev.ivory.inspector.formulas;

/**
 * A formula, its value as a double, and its length in digits: about the logarithm of how many
 * formulas are no longer.
 *
 * @param binding 0 for a sum, 1 for a product, 2 for a power, and 3 for what needs no parentheses
 */
public record Candidate(String text, int binding, double value, double length) {
  static Candidate of(long integer) {
    return new Candidate(
        Long.toString(integer),
        integer < 0 ? 0 : 3,
        (double) integer,
        Math.log10((double) Math.max(1, Math.abs(integer))));
  }

  public String atLeast(int needed) {
    return binding >= needed ? text : "(" + text + ")";
  }

  Candidate longer(double digits) {
    return new Candidate(text, binding, value, length + digits);
  }

  Candidate negate() {
    return new Candidate("-" + atLeast(1), Math.min(binding + 1, 1), -value, length);
  }

  Candidate call(String function, double result) {
    return new Candidate(function + "(" + text + ")", 3, result, length);
  }

  Candidate with(char operator, Candidate right) {
    double both = length + right.length;
    return switch (operator) {
      case '+' -> new Candidate(text + " + " + right.text, 0, value + right.value, both);
      case '-' -> new Candidate(text + " - " + right.atLeast(1), 0, value - right.value, both);
      case '*' -> times(right);
      case '/' ->
          right.text.equals("1")
              ? longer(right.length)
              : new Candidate(atLeast(1) + "/" + right.atLeast(2), 1, value / right.value, both);
      default ->
          new Candidate(
              atLeast(3) + "^" + (right.text.matches("-\\d+") ? right.text : right.atLeast(3)),
              2,
              StrictMath.pow(value, right.value),
              both);
    };
  }

  private Candidate times(Candidate right) {
    if (text.equals("1")) {
      return right.longer(length);
    }
    return right.text.equals("1")
        ? longer(right.length)
        : new Candidate(
            atLeast(1) + "*" + right.atLeast(1), 1, value * right.value, length + right.length);
  }

  /** How many leading digits of a number it has, as far as doubles tell. */
  double agreement(double number) {
    return -Math.log10(Math.max(Math.abs(value / number - 1), 2e-16));
  }
}
