package dev.ivory.inspector.inventory;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.evidence.Digits;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.WrittenNumber;
import dev.ivory.inspector.formulas.BitPatterns;
import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.formulas.KnownFormulas;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.laws.ProposedFormula;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the formula of one number: in its name or its comment, among known values, or by a
 * search.
 */
public final class NumberExplainer {

  /** Past this many, searches are no longer remembered. */
  private static final int MOST_REMEMBERED = 50_000;

  private final Map<List<Object>, List<Identifier.Match>> searched = new ConcurrentHashMap<>();
  private final Map<List<Object>, Optional<Identifier.Match>> patterns = new ConcurrentHashMap<>();

  /**
   * Where a number stands.
   *
   * @param hints the formulas that its name and its comments spell
   * @param trials the logarithm of how many numbers stand around it
   * @param isDeclared whether it is the whole of a variable, which earns it the longer search
   */
  record Setting(
      Supplier<List<String>> hints,
      ToDoubleFunction<KnownValue> support,
      double trials,
      boolean isDeclared) {}

  @Nullable ProposedFormula explain(Written.Single written, Setting setting) {
    if (written.has(Written.Mark.NAMED)
        || written.meant().matches("-?Math\\.\\w+")
        || !(written.value() instanceof Number number)) {
      return null;
    }
    if (number instanceof BigDecimal decimal
        && (Math.abs((long) decimal.scale()) > 10_000 || decimal.precision() > 10_000)) {
      return null;
    }
    if (number instanceof Double || number instanceof Float || number instanceof BigDecimal) {
      return written.has(Written.Mark.ARITHMETIC) && !written.has(Written.Mark.BITS)
          ? ofArithmetic(written, setting)
          : ofFraction(written, setting);
    }
    return ofInteger(written, setting);
  }

  /** An initialiser is no evidence for itself, so its value must be known apart from it. */
  private static @Nullable ProposedFormula ofArithmetic(Written.Single written, Setting setting) {
    String own = written.meant().replace("Math.PI", "pi").replace("Math.E", "e");
    boolean isRounded = written.has(Written.Mark.CALLED) || !own.equals(written.meant());
    BigDecimal exact =
        isRounded && !own.matches(".*([?<>&|~]|\\*\\*).*") ? Calculator.decimal(own, 17) : null;
    if (exact == null || exact.signum() == 0) {
      return null;
    }
    boolean isKnown =
        !KnownFormulas.propose(exact, Evidence.DISTINCTIVE, exact.ulp().doubleValue(), known -> 0)
            .isEmpty();
    boolean isStated =
        isKnown
            || setting.hints.get().stream()
                .map(hint -> Calculator.decimal(hint, 17))
                .anyMatch(exact::equals);
    return isStated ? ProposedFormula.mathematical(Expr.quoted(own)) : null;
  }

  private @Nullable ProposedFormula ofFraction(Written.Single written, Setting setting) {
    double value = ((Number) written.value()).doubleValue();
    WrittenNumber number = WrittenNumber.of(written);
    if (number == null
        || value == 0
        || isSmallPowerOfTwo(value)
        || (written.digits() == null
            && Double.isFinite(value)
            && new BigDecimal(value).precision() < 12)
        || number.value().stripTrailingZeros().precision() <= Evidence.UNROUND) {
      return null;
    }
    double information = Math.min(number.digits().information(), number.capacity());
    KnownFormulas.Hit known =
        best(
            KnownFormulas.propose(
                number.value(),
                information + Evidence.UNUSUAL_SIZE,
                number.tolerance(),
                setting.support),
            Evidence.FOR_A_SCANNED_FORMULA + setting.trials);
    if (known != null && known.kind() != KnownValue.Kind.MATHEMATICS) {
      return ProposedFormula.known(known.formula(), known.remark());
    }
    List<String> hints = setting.hints.get();
    Identifier.Reach reach =
        setting.isDeclared && known == null ? Identifier.Reach.ALL : Identifier.Reach.FAMILIES;
    List<Object> key = List.of(number.value(), number.isFloat(), reach);
    List<Identifier.Match> matches = hints.isEmpty() ? searched.get(key) : null;
    if (matches == null) {
      matches =
          value == Math.rint(value) && hints.isEmpty()
              ? List.of()
              : Identifier.propose(number, hints, Evidence.FOR_A_SCANNED_FORMULA, reach);
      if (hints.isEmpty() && searched.size() < MOST_REMEMBERED) {
        searched.put(key, matches);
      }
    }
    Identifier.Match match = matches.isEmpty() ? null : matches.get(0);
    if (match != null
        && (!match.isSlip() || (setting.isDeclared && known == null))
        && (!hints.isEmpty() || match.score() >= Evidence.FOR_A_SCANNED_FORMULA + setting.trials)) {
      // Of two spellings, that of the name or the comment is the author's, and else the usual one.
      return ProposedFormula.mathematical(
          known == null || hints.contains(match.formula().toString())
              ? match.formula()
              : known.formula());
    }
    return known == null ? null : ProposedFormula.known(known.formula(), "");
  }

  private static boolean isSmallPowerOfTwo(double value) {
    return Math.abs(value) == Math.scalb(1.0, Math.getExponent(value))
        && Math.abs(Math.getExponent(value)) <= 20;
  }

  private static KnownFormulas.@Nullable Hit best(List<KnownFormulas.Hit> matches, double margin) {
    return matches.isEmpty() || matches.get(0).score() < margin ? null : matches.get(0);
  }

  /**
   * An integer counts only if a formula gives it exactly, since seeds are often changed on purpose.
   */
  private @Nullable ProposedFormula ofInteger(Written.Single written, Setting setting) {
    int width = FieldType.ofValue(written.value()).integerBits();
    BigInteger signed = requireNonNull(written.exact(Budget.UNLIMITED)).numerator();
    BigInteger value =
        written.isBitPattern() && width > 0 ? signed.mod(BigInteger.ONE.shiftLeft(width)) : signed;
    BigInteger size = value.abs();
    boolean isMask = size.bitCount() <= 1 || size.add(BigInteger.ONE).bitCount() <= 1;
    if (isMask
        || size.bitLength() < 11
        || size.bitLength() > 1000
        || written.has(Written.Mark.WRAPPED)) {
      return null;
    }
    boolean isLiteral = !written.has(Written.Mark.ARITHMETIC);
    for (String hint :
        isLiteral && size.bitLength() >= 17 && !value.toString().matches("-?\\d{1,3}0*")
            ? setting.hints.get()
            : List.<String>of()) {
      for (Expr formula :
          List.of(
              Expr.quoted(hint),
              Expr.quoted(hint).inside("floor"),
              Expr.quoted(hint).inside("round"))) {
        BigDecimal exact = Calculator.decimal(formula.toString(), size.bitLength());
        if (exact != null && exact.compareTo(new BigDecimal(value)) == 0) {
          return ProposedFormula.mathematical(formula);
        }
      }
    }
    Digits digits =
        written.radix() == 16 && width > 0
            ? Digits.of(size.longValue(), 16)
            : Digits.of(new BigDecimal(size));
    KnownFormulas.Hit known =
        best(
            KnownFormulas.propose(
                new BigDecimal(value),
                digits.information() + (size.bitLength() > 13 ? Evidence.UNUSUAL_SIZE : 0),
                0,
                setting.support),
            Evidence.FOR_A_SCANNED_INTEGER + setting.trials);
    boolean isKnown =
        known != null
            && (written.radix() == 10
                || known.kind() == KnownValue.Kind.BITS
                || size.bitLength() > 40)
            && (isLiteral || known.kind() == KnownValue.Kind.CONVERSION);
    // Algorithms share the bits of √2, so without its name the formula is the safer proposal.
    boolean mayBeScaled =
        isLiteral
            && (isKnown ? !requireNonNull(known).isNamed() : setting.isDeclared)
            && written.radix() == 16
            && width >= Integer.SIZE
            && digits.isIrregular();
    Optional<Identifier.Match> scaled = mayBeScaled ? asFirstBits(value, width) : Optional.empty();
    if (scaled.isPresent()) {
      return ProposedFormula.mathematical(scaled.get().formula());
    }
    return known != null && isKnown ? ProposedFormula.known(known.formula(), known.remark()) : null;
  }

  private Optional<Identifier.Match> asFirstBits(BigInteger bits, int width) {
    List<Object> key = List.of(bits, width);
    Optional<Identifier.Match> match = patterns.get(key);
    if (match == null) {
      match = BitPatterns.propose(bits, width, Identifier.Reach.FAMILIES);
      if (patterns.size() < MOST_REMEMBERED) {
        patterns.put(key, match);
      }
    }
    return match;
  }
}
