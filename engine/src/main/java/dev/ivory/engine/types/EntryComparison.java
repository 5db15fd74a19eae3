package dev.ivory.engine.types;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds what is written to a formula's value, entry by entry. */
public final class EntryComparison {
  static final int DIGITS_SHOWN = 6;

  final Fitter fitter;
  private final Check check;
  private final RealNumbers numbers;
  private final Budget budget;
  private final List<WrongEntry> wrong = new ArrayList<>();
  private final EntryPath position = new EntryPath();
  private int count;
  private @Nullable Written current;

  public EntryComparison(Check check, RealNumbers numbers) {
    this.check = check;
    this.numbers = numbers;
    this.budget = numbers.budget();
    this.fitter = new Fitter(check.rounding(), numbers);
  }

  /** Null if all entries are right. The hint ends the message. */
  public @Nullable Mismatch find(Value exact, Written written, Supplier<String> hint) {
    try {
      compare(exact, written);
      if (wrong.isEmpty()) {
        return null;
      }
      String message = new MismatchMessage(numbers).describe(wrong, count, check) + hint.get();
      return new Mismatch(new Failure(Tag.MISMATCH, message), wrong.get(0).written(), wrong);
    } catch (Failure failure) {
      Failure placed = position.placed(failure);
      if (failure.tag() != Tag.MISMATCH
          && failure.tag() != Tag.RANGE
          && failure.tag() != Tag.UNCHECKED) {
        throw placed;
      }
      return new Mismatch(placed, requireNonNull(current), List.of());
    }
  }

  private void compare(Value exact, Written written) {
    if (written instanceof Written.Instance object) {
      compare(exact, arguments(object, exact));
      return;
    }
    current = written;
    String text = Text.in(exact);
    if (text != null && asString(written, text) instanceof Written.Single string) {
      compareSingle(exact, string);
      return;
    }
    if (exact instanceof Value.Items != written instanceof Written.Items) {
      throw new Failure(
          Tag.TYPE,
          written instanceof Written.Items
              ? "the initialiser is a list, but the formula gives one value"
              : "the initialiser is one value, but the formula gives a list");
    }
    if (written instanceof Written.Single single) {
      compareSingle(exact, single);
      return;
    }
    List<Value> values = ((Value.Items) exact).values();
    List<Written> items = ((Written.Items) written).items();
    if (values.size() != items.size()) {
      throw new Failure(
          Tag.MISMATCH,
          "the initialiser has "
              + items.size()
              + (items.size() == 1 ? " entry" : " entries")
              + ", but the formula gives "
              + values.size());
    }
    for (int k = 0; k < items.size(); k++) {
      position.enter(k);
      compare(values.get(k), items.get(k));
      position.leave();
    }
  }

  /** The numeric arguments, unless the formula's shape fits only all of them. */
  private static Written arguments(Written.Instance object, Value exact) {
    Written.Items all = object.arguments();
    if (all != null
        && all.isComparable()
        && (object.numeric() == null || !fits(exact, object.numeric()))) {
      if (fits(exact, all)) {
        return all;
      }
      if (all.items().size() == 1 && fits(exact, all.items().get(0))) {
        return all.items().get(0);
      }
    }
    return requireNonNull(object.compared());
  }

  private static boolean fits(Value exact, Written written) {
    if (written instanceof Written.Instance object) {
      return fits(exact, arguments(object, exact));
    }
    if (written instanceof Written.Single single) {
      return single.value() instanceof String
          ? Text.in(exact) != null || exact.isNumber()
          : !(exact instanceof Value.Items)
              && (single.value() instanceof Duration || !DurationType.isTime(exact));
    }
    List<Written> items = ((Written.Items) written).items();
    return exact instanceof Value.Items list
        && list.values().size() == items.size()
        && IntStream.range(0, items.size()).allMatch(k -> fits(list.values().get(k), items.get(k)));
  }

  private void compareSingle(Value exact, Written.Single written) {
    count++;
    ValueType.ofWritten(written).compare(exact, written, this);
  }

  /** A string, or chars as one, at the place of the first that differs from a text; else null. */
  private static @Nullable Written asString(Written written, String text) {
    if (!(written instanceof Written.Items list)) {
      return written instanceof Written.Single single && single.value() instanceof String
          ? single
          : null;
    }
    StringBuilder chars = new StringBuilder();
    for (Written item : list.items()) {
      if (!(item instanceof Written.Single single && single.value() instanceof Character letter)) {
        return null;
      }
      chars.append(letter);
    }
    int index = Arrays.mismatch(chars.toString().toCharArray(), text.toCharArray());
    return new Written.Single(
        chars.toString(),
        10,
        null,
        "",
        Set.of(),
        (index >= 0 && index < chars.length() ? list.items().get(index) : list).place());
  }

  boolean allowsSteps(BigInteger steps) {
    return steps.compareTo(BigInteger.valueOf(check.ulps())) <= 0;
  }

  boolean hasTolerance() {
    return check.ulps() != 0 || check.within() != 0;
  }

  /** The tolerance is the decimal that was written, or the double if that is larger. */
  boolean isWithin(Written.Single written, Value exact) {
    Quotient value = check.within() > 0 ? written.exact(budget) : null;
    if (value == null) {
      return false;
    }
    Value tolerance =
        Value.Exact.of(
            Quotient.of(
                new BigDecimal(Literals.of(check.within())).max(new BigDecimal(check.within())),
                budget));
    Value error = numbers.subtract(Value.Exact.of(value), exact);
    return numbers.compare(error, tolerance) <= 0
        && numbers.compare(error, numbers.negate(tolerance)) >= 0;
  }

  /** Notes a wrong entry that is no number. */
  void noteDifferent(Written.Single written, Value exact, Object right) {
    wrong.add(
        new WrongEntry(
            position.toString(), written, exact, right, null, BigDecimal.ZERO, BigDecimal.ZERO, 0));
  }

  /**
   * Notes a number that is more steps off than the check allows.
   *
   * @param value what is written, or null if that is not finite
   * @param reference the exact value, or a cheaper one that is as good for the message
   */
  void noteOff(
      Written.Single written,
      @Nullable Quotient value,
      Value exact,
      Value reference,
      Object right,
      @Nullable BigInteger steps) {
    if (steps != null && allowsSteps(steps)) {
      return;
    }
    BigDecimal error =
        value == null
            ? BigDecimal.ZERO
            : numbers.round(numbers.subtract(Value.Exact.of(value), reference), DIGITS_SHOWN);
    wrong.add(
        new WrongEntry(
            position.toString(),
            written,
            exact,
            right,
            steps,
            error,
            numbers.round(reference, DIGITS_SHOWN),
            rightDigits(written, exact)));
  }

  /** The digits of a literal that is the exact value rounded or cut at its last digit; else 0. */
  private int rightDigits(Written.Single written, Value exact) {
    BigDecimal digits = written.digits();
    if (digits == null || digits.signum() == 0) {
      return 0;
    }
    Value beyond =
        numbers.divide(
            numbers.subtract(exact, Value.Exact.of(Quotient.of(digits, budget))),
            Value.Exact.of(
                Quotient.of(digits.ulp().multiply(BigDecimal.valueOf(digits.signum())), budget)));
    return numbers.compare(beyond, Value.Exact.of(-1, 2)) >= 0
            && numbers.compare(beyond, Value.Exact.ONE) < 0
        ? digits.precision()
        : 0;
  }
}
