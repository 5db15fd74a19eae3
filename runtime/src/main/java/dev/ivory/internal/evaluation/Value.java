package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an expression gives. Besides these, {@link Numbers} may have kinds of number of its own. */
public interface Value {
  /** About how much memory it takes, without what it shares with its operands. */
  default long bytes() {
    return 40;
  }

  default boolean isNumber() {
    return true;
  }

  /** What a message calls it. */
  default String noun() {
    return "a number";
  }

  /** The tag for using it as a number, if it is none. */
  default Tag misuse() {
    return Tag.TYPE;
  }

  /** For a truth or an enum constant, what tells it from all others. */
  default @Nullable String key() {
    return null;
  }

  /** A number in normal form. A rational one is held bare, which keeps integer tables cheap. */
  final class Exact implements Value {
    public static final Exact ZERO = of(0, 1);
    public static final Exact ONE = of(1, 1);

    private final Object number;

    private Exact(Object number) {
      this.number = number;
    }

    public static Exact of(Form form) {
      return new Exact(form.isRational() ? form.fraction() : form);
    }

    public static Exact of(Quotient rational) {
      return new Exact(rational);
    }

    public static Exact of(long numerator, long denominator) {
      return new Exact(Quotient.of(numerator, denominator));
    }

    public static Exact of(BigInteger integer) {
      return new Exact(Quotient.of(integer));
    }

    public Form form() {
      return number instanceof Form form ? form : Form.of((Quotient) number);
    }

    /** The value if it is an exact rational, or else null. */
    public static @Nullable Quotient rational(Value value) {
      return value instanceof Exact exact && exact.number instanceof Quotient rational
          ? rational
          : null;
    }

    public boolean isReal() {
      return !(number instanceof Form form) || form.isReal();
    }

    @Override
    public long bytes() {
      return number instanceof Form form ? form.bytes() : 48 + ((Quotient) number).bits() / 8;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Exact that && number.equals(that.number);
    }

    @Override
    public int hashCode() {
      return number.hashCode();
    }
  }

  /** The outcome of a comparison. */
  enum Truth implements Value {
    FALSE,
    TRUE;

    public static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }

    @Override
    public boolean isNumber() {
      return false;
    }

    @Override
    public String noun() {
      return "a comparison";
    }

    @Override
    public String key() {
      return String.valueOf(this == TRUE);
    }
  }

  /** A list, and how deep lists nest in it. */
  record Items(List<Value> values, int depth) implements Value {
    /** Bounds the stack of whatever walks a list; references could nest them without end. */
    private static final int DEEPEST = 600;

    public static Items of(List<Value> values) {
      int inner = 0;
      for (Value value : values) {
        inner = Math.max(inner, value instanceof Items items ? items.depth : 0);
      }
      if (inner >= DEEPEST) {
        throw Failure.limit("lists may nest at most " + DEEPEST + " deep");
      }
      return new Items(values, inner + 1);
    }

    @Override
    public boolean isNumber() {
      return false;
    }

    @Override
    public String noun() {
      return values instanceof Text ? "a text" : "a list";
    }
  }

  /** Stands for a field whose error is reported, and for all that is computed from it. */
  enum Missing implements Value {
    VALUE
  }
}
