package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Fraction;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.List;

/** What an expression gives. Besides these, {@link Numbers} may have kinds of number of its own. */
public interface Value {
  /** About how much memory it takes, without what it shares with its operands. */
  default long bytes() {
    return 40;
  }

  /** A number in normal form. */
  record Exact(Form form) implements Value {
    public static Exact of(long numerator, long denominator) {
      return new Exact(Form.of(Fraction.of(numerator, denominator)));
    }

    public static Exact of(BigInteger integer) {
      return new Exact(Form.of(integer));
    }

    @Override
    public long bytes() {
      return form.bytes();
    }
  }

  /** The outcome of a comparison. */
  enum Truth implements Value {
    FALSE,
    TRUE;

    static Truth of(boolean holds) {
      return holds ? TRUE : FALSE;
    }
  }

  /** A list, and how deep lists nest in it. */
  record Items(List<Value> values, int depth) implements Value {
    /** Bounds the stack of whatever walks a list; references could nest them without end. */
    private static final int DEEPEST = 600;

    static Items of(List<Value> values) {
      int inner = 0;
      for (Value value : values) {
        inner = Math.max(inner, value instanceof Items items ? items.depth : 0);
      }
      if (inner >= DEEPEST) {
        throw Failure.limit("lists may nest at most " + DEEPEST + " deep");
      }
      return new Items(values, inner + 1);
    }
  }

  /** Stands for a field whose error is reported, and for all that is computed from it. */
  enum Missing implements Value {
    VALUE
  }
}
