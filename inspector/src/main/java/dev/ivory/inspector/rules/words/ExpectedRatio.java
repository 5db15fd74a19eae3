package dev.ivory.inspector.rules.words;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.detection.OwnMeaning;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds the constants of a product to the conversions that the words allow. A value far from all of
 * them may be a code, a shift or a share, and is left alone.
 */
record ExpectedRatio(Factors factors, List<KnownValue> ratios, boolean allowsReciprocal) {
  /** People round a factor to two or three digits, and to the nearer side or not. */
  private static final double ROUGH = 0.02;

  /** A smaller factor, such as the 7 of a week or the 8 of a byte, is as often something else. */
  private static final double LEAST_OF_ANOTHER_UNIT = 24;

  static boolean isSame(double a, double b) {
    return Math.abs(a / b - 1) < 1e-9;
  }

  private DoubleStream targets(KnownValue ratio) {
    return allowsReciprocal
        ? DoubleStream.of(ratio.size(), 1 / ratio.size())
        : DoubleStream.of(ratio.size());
  }

  private boolean isWithin(double part) {
    return !(factors.value() > 0 && Double.isFinite(factors.value()))
        || ratios.stream()
            .flatMapToDouble(this::targets)
            .anyMatch(target -> Math.abs(factors.value() / target - 1) < part);
  }

  boolean holds() {
    return ratios.isEmpty() || isWithin(ROUGH);
  }

  /** Reports a literal that one typing error would make right, a zero more or less among them. */
  boolean reportMistyped(Inspection inspection) {
    // A lost zero is likeliest in the longest literal.
    List<Numeral> literals =
        isWithin(1e-9)
            ? List.of()
            : factors.literals().stream()
                .filter(literal -> literal.radix() == 10 && !literal.isNegative())
                .sorted(Comparator.comparingDouble(Numeral::size).reversed())
                .toList();
    for (KnownValue ratio : ratios) {
      for (double target : targets(ratio).toArray()) {
        for (Numeral literal : literals) {
          double wanted =
              literal.magnitude().doubleValue()
                  * (isDivisor(literal) ? factors.value() / target : target / factors.value());
          BigDecimal meant =
              wanted > 0 && Double.isFinite(wanted)
                  ? new BigDecimal(wanted, new MathContext(Evidence.TRUSTED_DIGITS - 1))
                      .stripTrailingZeros()
                  : null;
          String reason =
              meant == null
                  ? null
                  : holds() ? reasonIfNear(literal, meant) : reason(literal, meant);
          if (meant != null && reason != null) {
            inspection.add(
                Finding.of(
                    Finding.Rule.WORDS,
                    literal,
                    rounded(meant, literal),
                    (isSame(wanted, ratio.size()) ? "" : "to convert by ") + ratio.formula(),
                    reason,
                    Evidence.PLAIN));
            return true;
          }
        }
      }
    }
    return false;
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
    if (literal.size() < 10 && literal.size() >= 0.1 && literal.digits().length() < 3) {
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

  /**
   * A near factor may be rounded or measured. So it takes the right digits in another order, or a
   * stray fraction after a whole number.
   */
  private static @Nullable String reasonIfNear(Numeral literal, BigDecimal meant) {
    if (literal.isRightFor(meant) || OwnMeaning.isKnown(literal)) {
      return null;
    }
    String written = literal.digits().text();
    String right = Digits.of(rounded(meant, literal)).text();
    int at =
        written.length() == right.length()
            ? Arrays.mismatch(written.toCharArray(), right.toCharArray())
            : -1;
    if (at >= Evidence.UNROUND
        && Arrays.equals(
            written.substring(at).chars().distinct().sorted().toArray(),
            right.substring(at).chars().distinct().sorted().toArray())) {
      return "its last digits are mixed up";
    }
    return meant.scale() < 0
            && literal.magnitude().scale() == 1
            && literal.magnitude().toBigInteger().equals(meant.toBigInteger())
        ? Typo.Kind.CHANGED.text
        : null;
  }

  private static BigDecimal rounded(BigDecimal meant, Numeral literal) {
    return meant.precision() < Evidence.TRUSTED_DIGITS - 2
        ? meant
        : meant.round(new MathContext(Math.max(4, literal.digits().length())));
  }

  /** Reports a factor that is the wrong way round, or that converts from or to another unit. */
  void reportOtherConversion(Tree expression, Inspection inspection) {
    if (holds()) {
      return;
    }
    KnownValue right = ratios.get(0);
    boolean isInverted = new ExpectedRatio(factors, ratios, true).isWithin(1e-4);
    double size = Math.max(factors.value(), 1 / factors.value());
    Optional<KnownValue> other =
        right.origin().units().stream()
            .flatMap(unit -> KnownValues.all().ratios(unit).stream())
            .filter(ratio -> isSame(size, Math.max(ratio.size(), 1 / ratio.size())))
            .min(Comparator.comparingDouble(KnownValue::rarity));
    boolean isOther = other.isPresent() && size >= LEAST_OF_ANOTHER_UNIT;
    // A product such as 24 * 60 * 1000 is no code, and may have lost one of its steps.
    boolean lacksAStep =
        factors.others().isEmpty()
            && factors.literals().size() > 2
            && DoubleStream.of(60, 1000)
                .anyMatch(step -> isSame(step * factors.value(), right.size()));
    Numeral lone = inspection.numerals.of(expression);
    if (isOther && lone != null) {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              lone,
              rounded(right.value(), lone),
              right.formula(),
              "that is what the name says",
              Evidence.PLAIN));
    } else if (isInverted || isOther || lacksAStep) {
      inspection.add(
          Finding.of(
              Finding.Rule.WORDS,
              expression,
              inspection.numerals.file(),
              "is likely a slip: the names call for the factor "
                  + Literals.decimal(right.to(10).stripTrailingZeros())
                  + ", "
                  + right.formula()
                  + ", and this "
                  + (isInverted
                      ? "is the wrong way round"
                      : !isOther
                          ? "lacks a factor"
                          : "converts between "
                              + other.orElseThrow().origin().units().stream()
                                  .map(UsualUnit::name)
                                  .collect(Collectors.joining(" and ")))));
    }
  }
}
