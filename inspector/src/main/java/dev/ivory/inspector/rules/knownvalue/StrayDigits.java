package dev.ivory.inspector.rules.knownvalue;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.detection.Support;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Finds a literal that starts as a best-known or a named value does, and goes on differently. */
public final class StrayDigits implements Detector {
  /**
   * With fewer wrong digits it may be a careless rounding, and past so many right ones a
   * computation's.
   */
  private static final int LEAST_WRONG = 3;

  private static final int MOST_RIGHT = 12;

  /** Five digits of π or π/2 are what a fitted coefficient has too. */
  private static final double NEAR = 3e-6;

  @Override
  public void literal(Numeral numeral, Inspection inspection) {
    if (!numeral.isFloating()
        || numeral.radix() != 10
        || numeral.end() - numeral.start() < 9
        || numeral.isInLongTable()) {
      return;
    }
    double size = numeral.size();
    for (KnownValue known : KnownValues.all().between(size * (1 - NEAR), size * (1 + NEAR))) {
      Digits digits = numeral.digits();
      double right = -Math.log10(Math.abs(numeral.magnitude().doubleValue() / known.size() - 1));
      boolean strays =
          right < MOST_RIGHT
              && !numeral.isRightFor(known.value())
              && Math.min(digits.information(), Evidence.TRUSTED_DIGITS) >= right + LEAST_WRONG;
      if (strays
          && known.origin().spread() == 0
          && known.value().precision() >= Evidence.TRUSTED_DIGITS
          && !isFitted(numeral, inspection)
          && !followsFromARounding(numeral, known)) {
        double words = Support.ofWords(known, inspection.words(numeral));
        boolean isNamed =
            known.origin().kind() == KnownValue.Kind.CONVERSION
                ? words > 0
                : words >= Evidence.NAMED && known.rarity() < Evidence.CATALOGUE_ENTRY;
        if ((isNamed || known.rarity() == 0) && !OwnMeaning.exists(numeral, right)) {
          Finding finding =
              Finding.of(
                  isNamed ? Finding.Rule.WORDS : Finding.Rule.KNOWN_VALUE,
                  numeral,
                  known.to(digits.length()),
                  known.formula(),
                  "only the first " + Math.round(right) + " digits are right",
                  right + words - known.rarity() - inspection.trials(numeral));
          inspection.addUnlessFound(finding, List.of(numeral));
        }
      }
    }
  }

  /**
   * A table's entry, a term of a polynomial, or a numbered or split constant such as c0 and PI_HI.
   */
  private static boolean isFitted(Numeral numeral, Inspection inspection) {
    Tree user = Numerals.user(numeral.path()).getLeaf();
    if (user instanceof VariableTree variable) {
      List<String> name = Words.split(variable.getName().toString());
      return name.size() > 1
          && (name.get(name.size() - 1).matches("hi|high|head|lo|low|[a-d1]")
              || (name.size() == 2 && name.get(0).length() == 1 && name.get(1).matches("\\d+")));
    }
    TreePath top = numeral.path();
    while (Numerals.user(top).getLeaf() instanceof BinaryTree) {
      top = Numerals.user(top);
    }
    int start = inspection.numerals.file().start(top.getLeaf());
    boolean isTerm = user.getKind() == Tree.Kind.PLUS || user.getKind() == Tree.Kind.MINUS;
    return numeral.table() != null
        || (isTerm && start >= 0 && top.getLeaf().toString().split("\\.\\d{4}", -1).length > 2);
  }

  /**
   * As 1/3.28084 is for a foot, or 180/3.14159265 for a radian: as good as what it was worked out
   * from.
   */
  private static boolean followsFromARounding(Numeral numeral, KnownValue known) {
    double ratio = numeral.magnitude().doubleValue() / known.size();
    double slack = 2 * numeral.tolerance() / known.size();
    for (double source : new double[] {1 / known.size(), Math.PI}) {
      for (int digits = 3; digits <= MOST_RIGHT; digits++) {
        for (RoundingMode mode : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
          double error =
              new BigDecimal(source, new MathContext(digits, mode)).doubleValue() / source;
          if (Math.abs(ratio * error - 1) < slack || Math.abs(ratio / error - 1) < slack) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
