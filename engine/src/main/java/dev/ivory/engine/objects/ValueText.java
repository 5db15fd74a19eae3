package dev.ivory.engine.objects;

import dev.ivory.engine.Written;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value of Java's as a formula. That is also how it is stored, and releases before 0.4.0 refuse
 * it.
 */
public final class ValueText {
  /** The name for the field in {@link #shaped}. */
  public static final String FIELD = "FIELD";

  private ValueText() {}

  /** Null for a value that no formula can hold, such as a {@code TimeUnit}. */
  public static @Nullable String of(Written value, boolean showsPrivate) {
    String text = text(value, showsPrivate);
    return text == null ? null : ValueFunctions.VALUE + "(" + text + ")";
  }

  public static boolean isOne(String formula) {
    return formula.startsWith(ValueFunctions.VALUE + "(");
  }

  /**
   * The formula that gives the objects in a field's value their members. The id tells it from those
   * of other fields.
   */
  public static String shaped(String id, String shape) {
    return ValueFunctions.SHAPED + "(" + FIELD + "," + shape + "," + quoted(id) + ")";
  }

  private static @Nullable String text(Written value, boolean showsPrivate) {
    if (value instanceof Written.Single single) {
      return single.has(Written.Mark.OPEN) ? null : single(single.value());
    }
    if (value instanceof Written.Instance object) {
      StringJoiner parts =
          new StringJoiner(",", ValueFunctions.OBJECT + "(", ")")
              .add(quoted(object.name()))
              .add(quoted(object.enumName()));
      for (Written.Member member : object.members()) {
        String text =
            showsPrivate || !member.isPrivate() ? text(member.value(), showsPrivate) : null;
        if (text != null) {
          parts.add(quoted(member.name())).add(text);
        }
      }
      return parts.toString();
    }
    StringJoiner items = new StringJoiner(",", "[", "]");
    for (Written item : ((Written.Items) value).items()) {
      String text = text(item, showsPrivate);
      if (text == null) {
        return null;
      }
      items.add(text);
    }
    return items.toString();
  }

  private static @Nullable String single(Object value) {
    if (value instanceof String text) {
      return quoted(text);
    }
    if (value instanceof Duration time) {
      return "(" + time.getSeconds() + "+" + time.getNano() + "e-9) 's'";
    }
    if (value instanceof BigDecimal decimal) {
      return single(decimal.unscaledValue()) + "*10^" + -(long) decimal.scale();
    }
    if (value instanceof BigInteger integer) {
      return (integer.signum() < 0 ? "-0x" : "0x")
          + HexFormat.of().formatHex(integer.abs().toByteArray());
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      return Double.isFinite(number)
          ? Double.toHexString(number)
          : ValueFunctions.NON_FINITE + "(\"" + number + "\")";
    }
    return value instanceof Character letter
        ? Integer.toString(letter)
        : value instanceof Number || value instanceof Boolean ? value.toString() : null;
  }

  public static String quoted(String text) {
    return text.chars().allMatch(c -> c >= ' ' && c <= '~' && c != '"')
        ? '"' + text + '"'
        : text.chars().mapToObj(Integer::toString).collect(Collectors.joining(",", "text([", "])"));
  }
}
