package dev.ivory.inspector.rules.knownvalue;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.detection.Support;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numeral;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the digits of a physical constant with an exponent that is mistyped, or has lost its e. */
public final class WrongExponent implements Detector {
  private static final Pattern EXPONENT = Pattern.compile("[eE]([-+]?)0?(\\d\\d?)[fFdD]?$");

  @Override
  public void literal(Numeral numeral, Inspection inspection) {
    if (!numeral.isFloating()
        || numeral.radix() != 10
        || numeral.isInLongTable()
        || numeral.digits().information() < Evidence.UNROUND) {
      return;
    }
    Matcher written = EXPONENT.matcher(numeral.text());
    if (written.find()) {
      inspectMistyped(numeral, Integer.parseInt(written.group(1) + written.group(2)), inspection);
    } else if (numeral.path().getParentPath().getLeaf() instanceof BinaryTree sum
        && sum.getLeftOperand().equals(numeral.path().getLeaf())
        && (sum.getKind() == Tree.Kind.MINUS || sum.getKind() == Tree.Kind.PLUS)) {
      Numeral power = inspection.numerals.of(sum.getRightOperand());
      if (power != null
          && !power.isFloating()
          && power.size() > 2
          && power.size() < 100
          && sum.getRightOperand() instanceof LiteralTree) {
        inspectLost(numeral, power, sum, inspection);
      }
    }
  }

  private static @Nullable KnownValue constant(Numeral numeral, int shift) {
    return KnownValues.all()
        .meantBy(WrittenNumber.of(numeral.magnitude().scaleByPowerOfTen(shift), numeral.isFloat()))
        .stream()
        .filter(known -> known.origin().kind() == KnownValue.Kind.CONSTANT)
        .findFirst()
        .orElse(null);
  }

  private static void inspectLost(
      Numeral numeral, Numeral power, BinaryTree sum, Inspection inspection) {
    int exponent = (int) (sum.getKind() == Tree.Kind.MINUS ? -power.bits() : power.bits());
    KnownValue known = constant(numeral, exponent);
    if (known != null) {
      String mended = numeral.text().replaceFirst("[fFdD]?$", "e" + exponent + "$0");
      String message =
          numeral.text()
              + (exponent < 0 ? " - " : " + ")
              + power.text()
              + " is likely a slip for "
              + mended
              + ", "
              + known.formula()
              + ": the e of the exponent is missing";
      inspection.add(
          new Finding(
              Finding.Rule.KNOWN_VALUE,
              sum,
              numeral.start(),
              power.end(),
              message,
              mended,
              numeral.digits().information()
                  + Evidence.RIGHT_EXPONENT
                  - known.rarity()
                  + Support.ofWords(known, inspection.words(numeral))));
    }
  }

  /** Other units move an exponent by a little, so only a lost sign or swapped digits count. */
  private static void inspectMistyped(Numeral numeral, int exponent, Inspection inspection) {
    int size = Math.abs(exponent);
    for (int meant :
        size < 10
            ? new int[0]
            : new int[] {-exponent, Integer.signum(exponent) * (size % 10 * 10 + size / 10)}) {
      KnownValue known = meant == exponent ? null : constant(numeral, meant - exponent);
      double words = known == null ? 0 : Support.ofWords(known, inspection.words(numeral));
      if (known != null && words > 0 && !OwnMeaning.isKnown(numeral)) {
        String reason =
            meant == -exponent
                ? "the exponent has the wrong sign"
                : "the digits of the exponent are swapped";
        inspection.add(
            Finding.of(
                Finding.Rule.WORDS,
                numeral,
                numeral.magnitude().scaleByPowerOfTen(meant - exponent),
                known.formula(),
                reason,
                numeral.digits().information() + words - known.rarity()));
      }
    }
  }
}
