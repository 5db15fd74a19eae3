package dev.ivory.inspector.rules.knownvalue;

import com.sun.source.tree.VariableTree;
import dev.ivory.engine.Calculator;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.formulas.NameFormulas;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.reading.Comments;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The formulas that the name of a literal's variable spells, or that the comment after it holds.
 */
final class StatedFormulas {
  private static final Pattern MATHEMATICAL =
      Pattern.compile(
          "(?i)sqrt|\\bpi\\b|π|√|\\b(?:sin|cos|tan|atan|exp|ln|log\\d*) ?\\(|\\d ?[/^] ?\\(?-?\\d");

  private StatedFormulas() {}

  static List<KnownValue> of(Numeral numeral, Numerals numerals) {
    List<String> formulas = new ArrayList<>();
    String comment = Words.after(numeral.end(), numerals.file().text());
    if (!comment.isEmpty() && MATHEMATICAL.matcher(comment).find()) {
      formulas.addAll(Comments.formulas(comment));
    }
    if (Numerals.user(numeral.path()).getLeaf() instanceof VariableTree variable) {
      formulas.addAll(NameFormulas.of(variable.getName().toString()));
    }
    List<KnownValue> stated = new ArrayList<>();
    for (String formula :
        formulas.isEmpty() || OwnMeaning.isKnown(numeral) ? List.<String>of() : formulas) {
      BigDecimal value = Calculator.decimal(formula, 20);
      if (value != null && value.signum() != 0 && Math.abs(value.scale()) < 400) {
        if (numeral.isRightFor(value.abs())) {
          return List.of();
        }
        stated.add(KnownValue.stated(formula, value.abs().stripTrailingZeros()));
      }
    }
    return stated;
  }
}
