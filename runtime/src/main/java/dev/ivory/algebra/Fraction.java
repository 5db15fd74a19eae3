package dev.ivory.algebra;

import dev.ivory.Polynomial;
import dev.ivory.Rational;
import org.jspecify.annotations.Nullable;

/**
 * An immutable element of {@link FractionField#over}, reduced and with a canonical denominator.
 *
 * @param <B> the type of its numerator and denominator
 */
public final class Fraction<B> {
  private final Fractions<B> field;
  private final B numerator;
  private final B denominator;

  Fraction(Fractions<B> field, B numerator, B denominator) {
    this.field = field;
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /** Returns the field that holds this fraction and does its arithmetic. */
  public FractionField<B, Fraction<B>> field() {
    return field;
  }

  /** Returns the numerator. */
  public B numerator() {
    return numerator;
  }

  /** Returns the denominator. */
  public B denominator() {
    return denominator;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations.
  public boolean equals(@Nullable Object other) {
    return other instanceof Fraction<?> that
        && field.equals(that.field)
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /**
   * Returns the parts' own texts around a slash, in parentheses only where they need them.
   * Polynomials are first cleared of fractions.
   */
  @Override
  public String toString() {
    if (denominator.equals(field.base().one())) {
      return numerator.toString();
    }
    String top = numerator.toString();
    String bottom = denominator.toString();
    if (numerator instanceof Polynomial above && denominator instanceof Polynomial below) {
      // A monic denominator may hold fractions, which a person would multiply out.
      Rational first = above.denominator();
      Rational second = below.denominator();
      Rational scale = first.multiply(second).divide(first.gcd(second));
      top = above.multiply(scale).toString();
      bottom = below.multiply(scale).toString();
    }
    boolean isSum = outsideBrackets(top).matches(".*[^-+^*/ ] *[-+].*");
    // A number, or one name with its index and its power.
    boolean isFactor = outsideBrackets(bottom).matches("(\\d*|\\p{L}(_?\\d+)?\\p{No}*)(\\^\\d*)?");
    return (isSum ? "(" + top + ")" : top) + "/" + (isFactor ? bottom : "(" + bottom + ")");
  }

  /** The text with each bracketed part replaced by one letter. */
  private static String outsideBrackets(String text) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (depth == 0) {
        outside.append(c == '(' ? 'x' : c);
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    }
    return outside.toString();
  }
}
