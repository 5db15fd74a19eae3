package dev.ivory.inspector.rules.words;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Finds the size of a buffer that is one typing error from a power of two, as 8102 is. */
public final class MistypedSize implements Detector {
  private static final Pattern SIZE =
      Pattern.compile("(?i).*(size|length|len|capacity|bytes|buffer)");
  private static final Pattern OF_A_BUFFER =
      Pattern.compile("(?i).*(buf|cache|page|block|chunk).*");

  /**
   * Below this, a power of two with one digit changed is as often a length that some protocol
   * fixes.
   */
  private static final int LEAST_CHANGED = 4096;

  @Override
  public void literal(Numeral numeral, Inspection inspection) {
    TreePath user = Numerals.user(numeral.path());
    boolean isLength = user.getLeaf() instanceof NewArrayTree && numeral.table() == null;
    if (numeral.isFloating()
        || numeral.radix() != 10
        || numeral.bits() % Byte.SIZE == 0
        || !((isLength ? Numerals.user(user) : user).getLeaf() instanceof VariableTree variable)
        || !(isLength || SIZE.matcher(variable.getName()).matches())) {
      return;
    }
    long power = 1L << Math.round(Math.log(numeral.size()) / Math.log(2));
    Typo typo = Typo.between(numeral, BigDecimal.valueOf(power));
    // Another last digit leaves room for a header or a terminator.
    if (typo != null
        && typo.at() > 0
        && typo.at() < numeral.digits().length() - 1
        && (typo.kind() == Typo.Kind.SWAPPED
            || (OF_A_BUFFER.matcher(variable.getName()).matches()
                && (typo.kind() != Typo.Kind.CHANGED || power >= LEAST_CHANGED)))) {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              numeral,
              BigDecimal.valueOf(power),
              "2^" + Long.numberOfTrailingZeros(power),
              typo.kind().text,
              Evidence.FOR_A_FINDING));
    }
  }
}
