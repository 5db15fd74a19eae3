package dev.ivory.processor.internal.checks;

import dev.ivory.engine.Check;
import dev.ivory.engine.Comparison;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Worksheet;
import dev.ivory.engine.Written;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.Set;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Holds one initialiser to one formula. Every check goes this way, in every compiler. */
final class InitializerCheck {
  /** What a check came to. A formula's own error is reported apart, and counts as right. */
  enum Outcome {
    RIGHT,
    WRONG,
    UNREAD
  }

  static final String UNREADABLE =
      "this initialiser is not checked: Ivory reads constants, arrays, lists, big numbers, durations, constructors' arguments and calls of Math";

  private final Check check;
  private final Initializer initializer;
  private final boolean isOfIvoryField;
  private final Diagnostic.Kind gravest;
  private Outcome outcome = Outcome.RIGHT;

  private InitializerCheck(Check check, Initializer initializer, @Nullable Field field) {
    this.check = check;
    this.initializer = initializer;
    this.isOfIvoryField = field != null;
    // 0.1.0 compared only the constant initialisers of @Ivory fields, so a wrong other one may only
    // warn, unless 0.1.0 had no such field.
    this.gravest =
        field != null && initializer.constant() == null && !isRecent(field)
            ? Diagnostic.Kind.WARNING
            : Diagnostic.Kind.ERROR;
  }

  private static boolean isRecent(Field field) {
    FieldType type = field.type();
    return type.item() != null
        || type.holdsObjects()
        || type.name().equals(FieldType.DURATION)
        || field.rounding().scale() != null
        || field.rounding().given() != null;
  }

  /** For {@code @IvoryCheck}. */
  static Outcome run(Check check, Initializer initializer, Worksheet worksheet) {
    return new InitializerCheck(check, initializer, null).run(worksheet);
  }

  /** For an {@code @Ivory} field with an initialiser of its own. */
  static Outcome run(Field field, Initializer initializer, Worksheet worksheet) {
    return new InitializerCheck(
            new Check(field.formula(), field.ulps(), 0, field.rounding()), initializer, field)
        .run(worksheet);
  }

  private Outcome run(Worksheet worksheet) {
    Object constant = initializer.constant();
    Written written = constant == null ? initializer.read() : null;
    if (constant != null) {
      worksheet.check(check, comparison -> compareConstant(constant, comparison));
    } else if (written != null && written.isComparable()) {
      worksheet.check(check, comparison -> report(comparison.find(written)));
    } else {
      outcome = Outcome.UNREAD;
      if (!isOfIvoryField) {
        worksheet.check(check, comparison -> {}); // The formula may still have an error.
      }
    }
    return outcome;
  }

  /**
   * A constant whose value is right needs no reading. For any other, its text tells a bit pattern
   * from an overflow.
   */
  private void compareConstant(Object constant, Comparison comparison) {
    Mismatch signed = comparison.find(new Written.Single(constant, 10, null, "", Set.of(), -1));
    if (signed == null) {
      return;
    }
    Written written = initializer.read();
    if (written != null || isOfIvoryField) {
      report(written == null ? signed : comparison.find(written));
      return;
    }
    report(comparison.find(Written.Single.unseen(constant)));
    if (outcome == Outcome.RIGHT) {
      initializer.report(
          new Failure(
              Tag.UNCHECKED,
              "this is right only as a bit pattern, and this compiler does not show whether it is one or has overflowed"),
          Diagnostic.Kind.NOTE);
    }
  }

  private void report(@Nullable Mismatch mismatch) {
    if (mismatch != null) {
      outcome = Outcome.WRONG;
      initializer.report(mismatch, gravest);
    }
  }
}
