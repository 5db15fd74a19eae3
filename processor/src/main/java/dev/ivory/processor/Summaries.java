package dev.ivory.processor;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Values in a few words, for Javadoc and messages. */
final class Summaries {
  private static final int LONGEST_FORM = 70;
  private static final int DIGITS = 20;

  private Summaries() {}

  /** The normal form where it is short, and a decimal value where there is one. */
  static String of(Value value, RealNumbers numbers) {
    if (value instanceof Value.Items items) {
      return items.values().size() == 1 ? "1 item" : items.values().size() + " items";
    }
    String form = shortForm(value);
    String exactly = form == null ? "" : "exactly " + form;
    boolean isInteger =
        form != null && form.chars().allMatch(c -> c == '-' || Character.isDigit(c));
    BigDecimal decimal = isInteger || !numbers.isReal(value) ? null : decimal(value, numbers);
    if (decimal == null) {
      return exactly;
    }
    String digits = Literals.decimal(decimal);
    if (form == null) {
      return "about " + digits;
    }
    return exactly + (decimal.precision() < DIGITS ? ", or " : ", or about ") + digits;
  }

  static @Nullable String shortForm(Value value) {
    if (!(value instanceof Value.Exact exact) || exact.bytes() > 200L * LONGEST_FORM) {
      return null;
    }
    String text = exact.form().toString();
    return text.length() <= LONGEST_FORM ? text : null;
  }

  private static @Nullable BigDecimal decimal(Value value, RealNumbers numbers) {
    try {
      return numbers.onShare(64).round(value, DIGITS);
    } catch (Failure unaffordable) {
      return null;
    }
  }
}
