package dev.ivory.inspector.formulas;

import dev.ivory.inspector.evidence.Evidence;

/**
 * A formula, its value as a double, and its length in digits: about the logarithm of how many
 * formulas are no longer.
 */
public record Candidate(Expr term, double value, double length) {
  public static Candidate of(long integer) {
    return new Candidate(
        Expr.of(integer), (double) integer, Math.log10((double) Math.max(1, Math.abs(integer))));
  }

  static Candidate of(Expr constant) {
    return new Candidate(constant, constant.at(0), Evidence.length(constant.toString()));
  }

  /** With the length of one more part. */
  Candidate longer(String part) {
    return longer(Evidence.length(part));
  }

  Candidate withLength(double digits) {
    return new Candidate(term, value, digits);
  }

  Candidate longer(double digits) {
    return new Candidate(term, value, length + digits);
  }

  Candidate negate() {
    return new Candidate(term.negate(), -value, length);
  }

  Candidate call(String function) {
    return new Candidate(
        term.inside(function), Doubles.apply(function, value, Double.NaN, 1), length);
  }

  Candidate with(char operator, Candidate right) {
    double both = length + right.length;
    return switch (operator) {
      case '+' -> new Candidate(term.plus(right.term), value + right.value, both);
      case '-' -> new Candidate(term.minus(right.term), value - right.value, both);
      case '*' -> new Candidate(term.times(right.term), value * right.value, both);
      case '/' -> new Candidate(term.over(right.term), value / right.value, both);
      default -> new Candidate(term.pow(right.term), StrictMath.pow(value, right.value), both);
    };
  }

  /** How many leading digits of a number it has, as far as doubles tell. */
  double agreement(double number) {
    return -Math.log10(Math.max(Math.abs(value / number - 1), 2e-16));
  }
}
