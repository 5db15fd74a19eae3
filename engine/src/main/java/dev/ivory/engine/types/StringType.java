package dev.ivory.engine.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.engine.FieldType;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.normal.Printer;

/** {@code String}, which takes the text of a number's normal form. */
final class StringType extends ValueType {
  /** The bytes of one constant in a class file (JVMS 4.4.7), of which javac allows one less. */
  private static final int LONGEST = 65_534;

  StringType(FieldType declared) {
    super(declared);
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    String text =
        Printer.infix(ExactType.normalForm(number(value), fitter.numbers), fitter.numbers.budget());
    if (text.getBytes(UTF_8).length > LONGEST) {
      throw Failure.limit("the text is longer than a class file lets a string constant be");
    }
    fitter.countOutput(8L * text.length());
    return text;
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
