package dev.ivory.engine.types;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.lists.Glance;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.normal.Printer;
import java.util.Arrays;

/** {@code String}, which takes a text, or that of a number's normal form. */
final class StringType extends ValueType {
  /** The bytes of one constant in a class file (JVMS 4.4.7), of which javac allows one less. */
  private static final int LONGEST = 65_534;

  StringType(FieldType declared) {
    super(declared);
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    String text = text(value, fitter.numbers);
    if (text.chars().map(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).asLongStream().sum()
        > LONGEST) {
      throw Failure.limit("the text is longer than a class file lets a string constant be");
    }
    fitter.countOutput(8L * text.length());
    return text;
  }

  private String text(Value value, RealNumbers numbers) {
    String text = Text.in(value);
    if (text == null && value instanceof Value.Items) {
      throw misfit("a list; text(list) makes a text from codes");
    }
    return text != null
        ? text
        : Printer.infix(ExactType.normalForm(number(value), numbers), numbers.budget());
  }

  @Override
  void compare(Value exact, Written.Single written, EntryComparison comparison) {
    String right = text(exact, comparison.fitter.numbers);
    if (!right.equals(written.value())) {
      comparison.noteDifferent(written, exact, right);
    }
  }

  @Override
  String distance(WrongEntry entry) {
    int index = firstDifference(entry);
    return Text.in(entry.exact()) == null
        ? super.distance(entry)
        : Glance.excerpt((String) entry.written().value(), index)
            + ", which differs at index "
            + index;
  }

  @Override
  String literal(WrongEntry entry) {
    return Text.in(entry.exact()) == null
        ? super.literal(entry)
        : Glance.excerpt((String) entry.right(), firstDifference(entry));
  }

  private static int firstDifference(WrongEntry entry) {
    return Arrays.mismatch(
        ((String) entry.written().value()).toCharArray(), ((String) entry.right()).toCharArray());
  }

  @Override
  public boolean holdsOnlyNumbers() {
    return false;
  }

  @Override
  public boolean needsNormalForm() {
    return true;
  }
}
