package dev.ivory;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Substitution;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;

/** The passage between the six public types and the one normal form behind them. */
final class FormValues {
  private FormValues() {}

  /** The value as an instance of its narrowest type. */
  static Ratio of(Form form) {
    if (!form.isReal()) {
      return FormValue.of(form);
    }
    return form.isRational() ? new Rational(form.fraction()) : new Irrational(form);
  }

  static Form form(Ratio value) {
    return value instanceof Radical real ? real.form() : ((FormValue) value).form();
  }

  static Ratio add(Ratio a, Ratio b) {
    return a instanceof Rational left && b instanceof Rational right
        ? left.add(right)
        : of(form(a).add(form(b), Budget.UNLIMITED));
  }

  static Ratio multiply(Ratio a, Ratio b) {
    return a instanceof Rational left && b instanceof Rational right
        ? left.multiply(right)
        : of(form(a).multiply(form(b), Budget.UNLIMITED));
  }

  static Ratio negate(Ratio value) {
    return of(form(value).negate());
  }

  static Ratio pow(Ratio base, int exponent) {
    return of(form(base).pow(BigInteger.valueOf(exponent), Budget.UNLIMITED));
  }

  static Ratio substitute(Ratio target, String name, Ratio value) {
    return of(Substitution.apply(form(target), indeterminate(name), form(value), Budget.UNLIMITED));
  }

  static long indeterminate(String name) {
    long symbol = Symbols.parse(name);
    if (symbol < 0 || Symbols.isUnit(symbol)) {
      throw new IllegalArgumentException(
          '"' + name + "\" is no indeterminate; x, y and x_1 are, but e, i and h_0 are not");
    }
    return symbol;
  }
}
