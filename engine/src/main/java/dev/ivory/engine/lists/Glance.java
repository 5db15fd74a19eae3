package dev.ivory.engine.lists;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Literals;
import dev.ivory.engine.measures.Quantity;
import dev.ivory.engine.objects.Instance;
import dev.ivory.engine.objects.NonFinite;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Span;

/** Values in messages, as far as they can be shown without any work. */
public final class Glance {
  private static final int LONGEST_TEXT = 70;
  private static final int CONTEXT = 20;

  private Glance() {}

  public static String at(Value value) {
    String text = Text.in(value);
    if (text != null) {
      return excerpt(text, 0);
    }
    if (value instanceof Value.Truth || value instanceof NonFinite) {
      return value instanceof NonFinite special
          ? Literals.of(special.value())
          : requireNonNull(value.key());
    }
    if (value instanceof Instance object && !object.name().isEmpty()) {
      return object.name();
    }
    // A larger form has more terms than a line shows.
    return Quantity.magnitude(value) instanceof Value.Exact exact && exact.bytes() < 600
        ? Quantity.withUnit(Span.all(exact.form().toString()).quote(), value)
        : "...";
  }

  /** A text as Java writes it; of a long one, only the part around an index. */
  public static String excerpt(String text, int index) {
    int from = text.length() <= LONGEST_TEXT ? 0 : Math.max(0, index - CONTEXT);
    int to = Math.min(text.length(), from + LONGEST_TEXT);
    return (from > 0 ? "..." : "")
        + Literals.of(text.substring(from, to))
        + (to < text.length() ? "..." : "");
  }
}
