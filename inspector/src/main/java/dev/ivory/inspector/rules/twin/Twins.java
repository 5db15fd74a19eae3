package dev.ivory.inspector.rules.twin;

import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds two constants that their names pair, such as X_MIN and X_MAX, which are opposite but for
 * one typing error.
 */
public final class Twins implements Detector {
  private static final List<List<String>> OPPOSITES =
      List.of(
          List.of("min", "max"),
          List.of("west", "east"),
          List.of("south", "north"),
          List.of("lower", "upper"),
          List.of("left", "right"));

  @Override
  public void file(Inspection inspection) {
    Map<List<String>, Numeral> negatives = new HashMap<>();
    Map<List<String>, Numeral> positives = new LinkedHashMap<>();
    for (TreePath path : inspection.numerals.variables()) {
      VariableTree variable = (VariableTree) path.getLeaf();
      Numeral numeral =
          inspection.numerals.of(
              variable.getInitializer() instanceof UnaryTree signed
                  ? signed.getExpression()
                  : variable.getInitializer());
      if (numeral != null
          && numeral.isFloating()
          && numeral.digits().information() > Evidence.DISTINCTIVE + 1) {
        (numeral.isNegative() ? negatives : positives)
            .put(withFirstOpposites(variable.getName().toString()), numeral);
      }
    }
    positives.forEach(
        (name, high) -> {
          Numeral low = negatives.get(name);
          Typo typo =
              low == null || high.isRightFor(low.magnitude()) || low.isRightFor(high.magnitude())
                  ? null
                  : Typo.between(high, low.magnitude());
          // A changed digit is the other bound plus a round number.
          if (low != null && typo != null && typo.kind() != Typo.Kind.CHANGED) {
            inspection.addUnlessFound(
                Finding.of(
                    Finding.Rule.TWIN,
                    high,
                    "it differs from its opposite on line "
                        + inspection.numerals.file().line(low.start())
                        + " only in that "
                        + typo.kind().text,
                    Evidence.PLAIN),
                List.of(low, high));
          }
        });
  }

  private static List<String> withFirstOpposites(String name) {
    return Words.split(name).stream()
        .map(
            word ->
                OPPOSITES.stream()
                    .filter(pair -> pair.contains(word))
                    .map(pair -> pair.get(0))
                    .findFirst()
                    .orElse(word))
        .toList();
  }
}
