package dev.ivory.inspector.inventory;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.formulas.BitPatterns;
import dev.ivory.inspector.formulas.Identifier;
import dev.ivory.inspector.formulas.KnownFormulas;
import dev.ivory.inspector.formulas.Term;
import dev.ivory.inspector.formulas.WrittenNumber;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.laws.Law;
import dev.ivory.inspector.reading.Digits;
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
  /** A project has thousands of numbers, and a false alarm costs more than a miss. */
  private static final double MARGIN = Identifier.MARGIN + 0.6;

  /** Integers are mostly identifiers, sizes and codes, so one needs more. */
  private static final double MARGIN_OF_AN_INTEGER = 4.3;

  /** Past this many, searches are no longer remembered. */
  private static final int MOST_REMEMBERED = 50_000;

  private final Map<List<Object>, List<Identifier.Match>> searched = new ConcurrentHashMap<>();
  private final Map<List<Object>, Optional<Identifier.Match>> patterns = new ConcurrentHashMap<>();

  /**
   * Where a number stands.
   *
   * @param hints the formulas that its name and its comments spell
   * @param crowd the logarithm of how many numbers stand around it
   * @param isDeclared whether it is the whole of a variable, which earns it the longer search
   */
  record Setting(
      Supplier<List<String>> hints,
      ToDoubleFunction<Known> support,
      double crowd,
      boolean isDeclared) {}

  @Nullable Suggestion explain(Written.Single written, Setting setting) {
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
  private static @Nullable Suggestion ofArithmetic(Written.Single written, Setting setting) {
    String own = written.meant().replace("Math.PI", "pi").replace("Math.E", "e");
    boolean isRounded = written.has(Written.Mark.CALLED) || !own.equals(written.meant());
    BigDecimal exact =
        isRounded && !own.matches(".*([?<>&|~]|\\*\\*).*") ? Calculator.decimal(own, 17) : null;
    if (exact == null || exact.signum() == 0) {
      return null;
    }
    boolean isKnown =
        !KnownFormulas.propose(exact, 5, exact.ulp().doubleValue(), known -> 0).isEmpty();
    boolean isStated =
        isKnown
            || setting.hints.get().stream()
                .map(hint -> Calculator.decimal(hint, 17))
                .anyMatch(exact::equals);
    return isStated ? Suggestion.mathematical(Term.quoted(own)) : null;
  }

  private @Nullable Suggestion ofFraction(Written.Single written, Setting setting) {
    double value = ((Number) written.value()).doubleValue();
    boolean single = written.value() instanceof Float || written.has(Written.Mark.WIDENED_FLOAT);
    BigDecimal literal = written.digits();
    if (!Double.isFinite(value)
        || value == 0
        || isSmallPowerOfTwo(value)
        || (literal == null && new BigDecimal(value).precision() < 12)) {
      return null;
    }
    WrittenNumber number =
        literal != null
            ? new WrittenNumber(literal, single)
            : WrittenNumber.ofBinary(value, single);
    if (number.written().stripTrailingZeros().precision() < 4) {
      return null;
    }
    double information =
        Math.min(Digits.of(number.written().abs()).information(), single ? 7.5 : 16);
    double slack =
        Math.max(
            number.written().ulp().doubleValue(),
            3 * (single ? Math.ulp((float) value) : Math.ulp(value)));
    KnownFormulas.Match known =
        best(
            KnownFormulas.propose(number.written(), information + 0.7, slack, setting.support),
            MARGIN + setting.crowd);
    if (known != null && known.kind() != Known.Kind.MATHEMATICS) {
      return new Suggestion(Law.of(known.formula()), known.remark(), false);
    }
    List<String> hints = setting.hints.get();
    Identifier.Reach reach =
        setting.isDeclared && known == null ? Identifier.Reach.ALL : Identifier.Reach.FAMILIES;
    List<Object> key = List.of(number, reach);
    List<Identifier.Match> matches = hints.isEmpty() ? searched.get(key) : null;
    if (matches == null) {
      matches =
          value == Math.rint(value) && hints.isEmpty()
              ? List.of()
              : Identifier.propose(number, hints, MARGIN, reach);
      if (hints.isEmpty() && searched.size() < MOST_REMEMBERED) {
        searched.put(key, matches);
      }
    }
    Identifier.Match match = matches.isEmpty() ? null : matches.get(0);
    if (match != null
        && (!match.isSlip() || (setting.isDeclared && known == null))
        && (!hints.isEmpty() || match.score() >= MARGIN + setting.crowd)) {
      // Of two spellings, that of the name or the comment is the author's, and else the usual one.
      return Suggestion.mathematical(
          known == null || hints.contains(match.formula().toString())
              ? match.formula()
              : known.formula());
    }
    return known == null ? null : new Suggestion(Law.of(known.formula()), "", false);
  }

  private static boolean isSmallPowerOfTwo(double value) {
    return Math.abs(value) == Math.scalb(1.0, Math.getExponent(value))
        && Math.abs(Math.getExponent(value)) <= 20;
  }

  private static KnownFormulas.@Nullable Match best(
      List<KnownFormulas.Match> matches, double margin) {
    return matches.isEmpty() || matches.get(0).score() < margin ? null : matches.get(0);
  }

  /**
   * An integer counts only if a formula gives it exactly, since seeds are often changed on purpose.
   */
  private @Nullable Suggestion ofInteger(Written.Single written, Setting setting) {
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
      for (Term formula :
          List.of(
              Term.quoted(hint),
              Term.quoted(hint).inside("floor"),
              Term.quoted(hint).inside("round"))) {
        BigDecimal exact = Calculator.decimal(formula.toString(), size.bitLength());
        if (exact != null && exact.compareTo(new BigDecimal(value)) == 0) {
          return Suggestion.mathematical(formula);
        }
      }
    }
    Digits digits =
        written.radix() == 16 && width > 0
            ? Digits.of(size.longValue(), 16)
            : Digits.of(new BigDecimal(size));
    KnownFormulas.Match known =
        best(
            KnownFormulas.propose(
                new BigDecimal(value),
                digits.information() + (size.bitLength() > 13 ? 0.7 : 0),
                0,
                setting.support),
            MARGIN_OF_AN_INTEGER + setting.crowd);
    boolean isKnown =
        known != null
            && (written.radix() == 10 || known.kind() == Known.Kind.BITS || size.bitLength() > 40)
            && (isLiteral || known.kind() == Known.Kind.CONVERSION);
    // Algorithms share the bits of √2, so without its name the formula is the safer proposal.
    boolean mayBeScaled =
        isLiteral
            && (isKnown ? !requireNonNull(known).isNamed() : setting.isDeclared)
            && written.radix() == 16
            && width >= Integer.SIZE
            && digits.isIrregular();
    Optional<Identifier.Match> scaled = mayBeScaled ? asFirstBits(value, width) : Optional.empty();
    if (scaled.isPresent()) {
      return Suggestion.mathematical(scaled.get().formula());
    }
    return known != null && isKnown
        ? new Suggestion(Law.of(known.formula()), known.remark(), false)
        : null;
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
