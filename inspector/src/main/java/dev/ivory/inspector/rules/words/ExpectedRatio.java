package dev.ivory.inspector.rules.words;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the literals of a product to the conversions that the words allow. */
final class ExpectedRatio {
  /** People round a factor to two or three digits, and to the nearer side or not. */
  private static final double ROUGH = 0.02;

  private final Factors factors;
  private final List<KnownValue> ratios;

  /**
   * A ratio's reciprocal is allowed as well, since names do not tell who multiplies and who
   * divides.
   */
  ExpectedRatio(Factors factors, List<KnownValue> ratios) {
    this.factors = factors;
    this.ratios = ratios;
  }

  private double distance(KnownValue ratio) {
    return Math.min(
        Math.abs(factors.value() / ratio.size() - 1), Math.abs(factors.value() * ratio.size() - 1));
  }

  /** A near miss is for the rule of known values, which weighs its digits. */
  boolean holds() {
    return ratios.isEmpty()
        || !(factors.value() > 0 && Double.isFinite(factors.value()))
        || ratios.stream().anyMatch(ratio -> distance(ratio) < ROUGH);
  }

  /** Reports a literal that one typing error would make right, a zero more or less among them. */
  boolean reportMistyped(Inspection inspection) {
    for (KnownValue ratio : ratios) {
      for (double target : new double[] {ratio.size(), 1 / ratio.size()}) {
        for (Numeral literal : byLength()) {
          double size = literal.magnitude().doubleValue();
          for (double wanted :
              new double[] {size * target / factors.value(), size * factors.value() / target}) {
            boolean isRightWay =
                wanted == size * target / factors.value()
                    ? !isDivisor(literal)
                    : isDivisor(literal);
            if (!isRightWay || literal.radix() != 10 || !Double.isFinite(wanted) || wanted == 0) {
              continue;
            }
            BigDecimal meant =
                new BigDecimal(wanted, new MathContext(Evidence.TRUSTED_DIGITS - 1))
                    .stripTrailingZeros();
            String reason = reason(literal, meant);
            if (reason != null) {
              inspection.add(
                  Finding.of(
                      Finding.Rule.WORDS,
                      literal,
                      rounded(meant, literal),
                      what(ratio, wanted),
                      reason,
                      Evidence.PLAIN));
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** A lost zero is likeliest in the longest literal. */
  private List<Numeral> byLength() {
    return factors.literals().stream()
        .sorted(Comparator.comparingDouble(Numeral::size).reversed())
        .toList();
  }

  private static boolean isDivisor(Numeral literal) {
    boolean divides = false;
    for (TreePath path = literal.path();
        Factors.isProduct(Numerals.user(path).getLeaf());
        path = Numerals.user(path)) {
      BinaryTree product = (BinaryTree) Numerals.user(path).getLeaf();
      divides ^=
          product.getKind() == Tree.Kind.DIVIDE
              && Numerals.bare(product.getRightOperand()).equals(path.getLeaf());
    }
    return divides;
  }

  private static @Nullable String reason(Numeral literal, BigDecimal meant) {
    double times = literal.magnitude().doubleValue() / meant.doubleValue();
    if (literal.size() < 10 && literal.digits().length() < 3) {
      return null;
    }
    if (Math.abs(times - 10) < 1e-3 || Math.abs(times - 0.1) < 1e-5) {
      return "it is ten times too " + (times > 1 ? "large" : "small");
    }
    Typo typo = Typo.between(literal, meant);
    // 500 for 1000 is a choice, and so is 2000.
    return typo != null
            && typo.at() > 0
            && literal.digits().information() > 2
            && (typo.kind() != Typo.Kind.CHANGED || typo.tail() >= 1)
        ? typo.kind().text
        : null;
  }

  private static BigDecimal rounded(BigDecimal meant, Numeral literal) {
    return meant.precision() < Evidence.TRUSTED_DIGITS - 2
        ? meant
        : meant.round(new MathContext(Math.max(4, literal.digits().length())));
  }

  private static String what(KnownValue ratio, double literal) {
    return (Math.abs(literal / ratio.size() - 1) < 1e-9 ? "" : "to convert by ") + ratio.formula();
  }

  /** Reports a value that is not the conversion at all. */
  void reportWrong(Inspection inspection) {
    KnownValue ratio = ratios.get(0);
    Numeral first = factors.literals().get(0);
    if (factors.literals().size() == 1) {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              first,
              rounded(ratio.value(), first),
              ratio.formula(),
              "that is what the name says",
              Evidence.FOR_A_FINDING));
    } else {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              first,
              "its product is not "
                  + ratio.formula()
                  + ", which the name says and which is "
                  + Literals.decimal(ratio.to(10).stripTrailingZeros()),
              Evidence.FOR_A_FINDING));
    }
  }
}
