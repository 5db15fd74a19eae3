package dev.ivory.inspector;

import dev.ivory.inspector.formulas.Explainer;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.formulas.WrittenNumber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proposes formulas for numbers, alone or in source. It remembers its searches. */
public final class Inventory {
  private final Identifier identifier = new Identifier();
  private final Explainer explainer = new Explainer(identifier);

  public List<Explained> explain(SourceFile file) {
    return explainer.explain(file);
  }

  /** How many variables were passed over so far, since a build checks or generates them. */
  public int annotated() {
    return explainer.annotated();
  }

  /** Formulas for a decimal or a Java literal, best first; or null if the text is no number. */
  public @Nullable List<Proposal> identify(String text) {
    if (text.matches("0[xX]\\p{XDigit}+[lL]?")) {
      String digits = text.substring(2).replaceAll("[lL]", "");
      return identifier.scaled(new BigInteger(digits, 16), (digits.length() + 7) / 8 * 32);
    }
    try {
      boolean single = text.matches(".*[\\d.][fF]");
      if (text.matches("[-+]?0[xX].*")) {
        double value = Double.parseDouble(text);
        return Double.isFinite(value)
            ? identifier.propose(
                WrittenNumber.ofBinary(value, single), List.of(), Identifier.MARGIN)
            : null;
      }
      return identifier.propose(
          new WrittenNumber(new BigDecimal(text.replaceAll("(?<=[\\d.])[fFdD]$", "")), single),
          List.of(),
          Identifier.MARGIN);
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }
}
