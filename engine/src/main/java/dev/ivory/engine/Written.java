package dev.ivory.engine;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The value of an initialiser, and how it was written. */
public sealed interface Written {
  /** Lets the reader find its place in the source again, or is -1. */
  int place();

  /**
   * An array, a list, or the arguments of a constructor.
   *
   * @param spreads whether it is an array of objects, which alone stands for all of a variable
   *     number of arguments
   */
  record Items(List<Written> items, boolean spreads, int place) implements Written {
    public Items(List<Written> items, int place) {
      this(items, false, place);
    }
  }

  /**
   * An enum constant, or an object made with {@code new}.
   *
   * @param name that of its constant, or nothing
   * @param enumName the qualified name of an enum constant, or nothing
   * @param numeric its numeric arguments, one alone and several as a list; null if there is none,
   *     or one cannot be read
   * @param arguments all of them, or null if one cannot be read
   */
  record Instance(
      String name,
      String enumName,
      @Nullable Written numeric,
      @Nullable Items arguments,
      List<Member> members,
      int place)
      implements Written {
    /** What a check compares first. */
    public @Nullable Written compared() {
      return numeric != null ? numeric : arguments;
    }
  }

  /** A field of an object, or a method with its parentheses. */
  record Member(String name, boolean isPrivate, Written value) {}

  /**
   * One value.
   *
   * @param value a boxed primitive, a big number, a string or a duration; or on the way to one, a
   *     unit of time or a rounding
   * @param radix other than 10 if any literal in it is written so
   * @param digits the number as it is written, if it is just one decimal literal
   * @param meant the same text as a formula, in which nothing is rounded or wraps
   */
  record Single(
      Object value,
      int radix,
      @Nullable BigDecimal digits,
      String meant,
      Set<Mark> marks,
      int place)
      implements Written {
    /** A constant whose text the compiler does not show, so that it may be a bit pattern. */
    public static Single unseen(Object value) {
      return new Single(value, 10, null, "", Set.of(Mark.NARROWED), -1);
    }

    public boolean has(Mark mark) {
      return marks.contains(mark);
    }

    public boolean isBitPattern() {
      return (radix != 10 || has(Mark.NARROWED)) && !has(Mark.WRAPPED);
    }

    /** The value of a finite number, or else null. */
    public @Nullable Quotient exact(Budget budget) {
      if (value instanceof Double || value instanceof Float) {
        double number = ((Number) value).doubleValue();
        return Double.isFinite(number) ? Quotient.of(Dyadic.of(number), budget) : null;
      }
      if (value instanceof BigDecimal decimal) {
        return Quotient.of(decimal, budget);
      }
      if (value instanceof Number number) {
        return number instanceof BigInteger integer
            ? Quotient.of(integer)
            : Quotient.of(number.longValue(), 1);
      }
      return value instanceof Character letter ? Quotient.of(letter, 1) : null;
    }
  }

  /** What happened on the way to a value. */
  enum Mark {
    /** A cast to a narrower integer. */
    NARROWED,
    INTEGER_DIVISION,
    /** An operation on {@code int}s gave what one on {@code long}s would not. */
    OVERFLOW,

    /** A sum, difference or product overflowed, and not of bit patterns alone. */
    WRAPPED,
    XOR,
    /** A {@code float} became a {@code double}. */
    WIDENED_FLOAT,
    /** A call or a constructor, so that it is no compile-time constant. */
    CALLED,
    /** It is the result of {@code longBitsToDouble} or {@code intBitsToFloat}. */
    BITS,
    /** It has an operator or a function, beyond a sign. */
    ARITHMETIC,
    /** It uses another constant of the user's. */
    NAMED,
    /**
     * Java leaves its value open, as for {@code Math.sin}, so it is what {@code StrictMath} gives.
     */
    OPEN
  }

  /** Whether a check can compare all of it. */
  default boolean isComparable() {
    if (this instanceof Instance object) {
      Written compared = object.compared();
      return compared != null && !object.singles().isEmpty() && compared.isComparable();
    }
    return this instanceof Single single
        ? FieldType.ofValue(single.value()).isSupported()
        : ((Items) this).items().stream().allMatch(Written::isComparable);
  }

  /** The single values in it, in order. */
  default List<Single> singles() {
    if (this instanceof Single single) {
      return List.of(single);
    }
    if (this instanceof Instance object) {
      Written compared = object.compared();
      return compared == null ? List.of() : compared.singles();
    }
    List<Single> singles = new ArrayList<>();
    for (Written item : ((Items) this).items()) {
      singles.addAll(item.singles());
    }
    return singles;
  }
}
