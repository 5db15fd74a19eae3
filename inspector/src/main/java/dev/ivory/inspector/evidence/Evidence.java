package dev.ivory.inspector.evidence;

/**
 * Every weight of the linter, the scan and {@code identify}, on one scale. The unit is a decimal
 * digit: evidence of n means that chance would give such a text once in 10ⁿ times. Digits that
 * agree add to it. Every choice that was free to be made, such as which formula or which typing
 * error, takes off the logarithm of how many there were.
 */
public final class Evidence {
  // What is needed.

  /**
   * A million lines hold some ten thousand long literals that stand alone, so chance reaches this
   * about once in three million lines.
   */
  public static final double FOR_A_FINDING = 4.5;

  /** For what a rule of Java's or a plain name shows, which leaves nothing to weigh. */
  public static final double PLAIN = FOR_A_FINDING + 1;

  /**
   * For a formula that someone asked for. Random digits reach it about once in three hundred times.
   */
  public static final double FOR_A_FORMULA = 3.2;

  /** A scan meets thousands of numbers, and a false alarm costs more than a miss. */
  public static final double FOR_A_SCANNED_FORMULA = FOR_A_FORMULA + 0.6;

  /** Integers are mostly identifiers, sizes and codes, so one needs more again. */
  public static final double FOR_A_SCANNED_INTEGER = FOR_A_SCANNED_FORMULA + 0.5;

  /** A known value's rarity counts from that of π, which has a length of its own. */
  public static final double FOR_A_KNOWN_VALUE = FOR_A_FORMULA + 0.3;

  /** A name or a comment that spells a formula was not searched for, and speaks a little itself. */
  public static final double FOR_A_STATED_FORMULA = FOR_A_FORMULA - 0.2;

  /** For the formula of a table, of which some thousand are tried. Exact integers need half. */
  public static final double FOR_A_LAW = 8;

  /** For an explanation that only silences a finding. One in thirty numbers has such by chance. */
  public static final double FOR_AN_EXCUSE = 1.5;

  /** To call a number wrong takes this much more than to call it right. */
  public static final double MORE_IF_MISTYPED = 0.8;

  /** And this much, if no typing error explains it. */
  public static final double MORE_IF_ASTRAY = 2;

  /** A proposal that is a hundred times less likely than the best fits only by chance. */
  public static final double BEHIND_THE_BEST = 2;

  /** Known values that differ by less than this are equally likely. */
  public static final double AS_GOOD = 0.5;

  // What digits tell.

  /** A double has no more digits that can be trusted. */
  public static final int TRUSTED_DIGITS = 15;

  /** The most that a double's digits can tell, and a float's. */
  public static final double OF_A_DOUBLE = 16;

  static final double OF_A_FLOAT = 7.5;

  /** People choose a digit that repeats the one before it four times in ten. */
  public static final double REPEATED_DIGIT = 0.4;

  /** And a zero at the end seven times in ten. */
  static final double LAST_ZERO = 0.15;

  /** Only one literal in five is a fraction or a large integer, so being one tells this much. */
  public static final double UNUSUAL_SIZE = 0.7;

  /**
   * Digits that end just where a value's own end tell this much more than digits rounded from it.
   */
  public static final double WHOLE_VALUE = 0.7;

  /**
   * A number after a literal is the exponent that makes it a known value once in a hundred times.
   */
  public static final double RIGHT_EXPONENT = 2;

  /**
   * With less than a round thousand and one more digit, not even words can tell a slip from a
   * choice.
   */
  public static final double LEAST_FOR_A_SLIP = 2.3;

  /** Three digits that are all different, which a choice such as 500 or 1200 does not have. */
  public static final double UNROUND = 3;

  /** So many digits single out one of all known values, even at another power of ten. */
  public static final double DISTINCTIVE = 5;

  /**
   * A table with just one exception is a hundred times likelier to be meant to have none than to
   * have some.
   */
  public static final double LONE_EXCEPTION = 2;

  /** One table in thirty is smooth but for one entry, whatever that entry is. */
  public static final double SMOOTH_ELSEWHERE = 1.5;

  /** One typing error explains an exception to a law, as it does one in ten by chance. */
  public static final double EXPLAINED_BY_A_TYPO = 1;

  // What words tell.

  /** Words that name a value single it out among about a thousand. */
  public static final double NAMED = 3;

  /** One unit of a conversion, of the two that would name it. */
  public static final double ONE_UNIT = NAMED / 2;

  /** The name of its family, such as GRS80, singles a value out among about ten. */
  public static final double FAMILY_NAMED = 1;

  /** A value up to this rarity is the first that its words suggest. */
  public static final double COMMON = 1.5;

  /**
   * A literal close to a known value may be another estimate of it, or a fit. Those are far rarer
   * than numbers in general, so against them the digits from the error on start this far ahead.
   */
  public static final double NO_OTHER_ESTIMATE = 2.5;

  /** Ten times as much again, where no honest estimate lies so far off. */
  public static final double FAR_FROM_ESTIMATES = 1;

  // What choices cost.

  /** Which digit was mistyped, and what it became. */
  static final double ANY_TYPO = 2.5;

  /** Which of some thirty powers of ten scales a known value. */
  public static final double ANY_POWER_OF_TEN = 1.5;

  /** Which entry of a table is an exception to its law, and how. */
  public static final double ANY_EXCEPTION = 3;

  /** Where a law has no next entry to vouch for it, or must assume that one is missing. */
  public static final double UNVOUCHED = 2;

  /** Which bits of an irrational number a pattern holds: the fraction's first, or any others. */
  public static final double FIRST_BITS = 0.3;

  public static final double OTHER_BITS = 1;

  /**
   * Any bits are some number, and any number has some bits, so reading one as the other costs this.
   */
  public static final double REINTERPRETED = 1;

  /** Two rare choices in one formula are five times rarer together than their lengths say. */
  public static final double TWO_RARE_CHOICES = 0.7;

  // How rare known values are, beside π. Those of mathematics are in mathematics.tsv.

  /** A constant of the catalogue; and again for the year of a measured one. */
  public static final double CATALOGUE_ENTRY = 1;

  /** Exact constants of few digits, such as the speed of light, are five times as common. */
  public static final double FAMOUS_CONSTANT = -0.7;

  /** Conversions of time are ten times as common as those of other dimensions. */
  public static final double CONVERSION_OF_TIME = -0.8;

  public static final double OTHER_CONVERSION = 0.2;

  /** Of a factor and its reciprocal, people write the one that ends five times as often. */
  public static final double ENDLESS_FACTOR = 0.7;

  /** An unsigned constant written as a negative decimal. */
  public static final double SIGNED_SPELLING = 0.5;

  private Evidence() {}

  /** What a literal's size tells: most are small integers, and few are very large or very small. */
  public static double ofMagnitude(Digits digits, boolean isFloating) {
    int distance = Math.abs(digits.exponent());
    return !isFloating && distance < 4 ? 0 : UNUSUAL_SIZE + Math.log10(1 + distance / 3.0);
  }

  /** The logarithm of how many more forms a typing error has than a swap of neighbours. */
  static double cost(Typo.Kind kind) {
    return switch (kind) {
      case SWAPPED -> 0;
      case DOUBLED -> 0.3;
      case DROPPED, REPEATED -> 0.4;
      case SWAPPED_ACROSS -> 0.7;
      case ADDED -> 1;
      case CHANGED -> 1.1;
    };
  }

  /**
   * What a part adds to the length of a formula: the logarithm of how many parts are as common in
   * programs. An integer adds its own logarithm. In a function, x stands for its argument.
   */
  public static double length(String part) {
    return switch (part) {
      case "x" -> 0;
      case "divisor", "power of pi" -> 0.2;
      case "second constant", "root as a factor" -> 0.3;
      case "pi", "sqrt(x)" -> 0.4;
      case "listed formula" -> 0.5;
      case "10^x" -> 0.6;
      case "sqrt(pi)", "root of a listed formula" -> 0.7;
      case "ln(x)", "operator" -> 0.8;
      case "root times pi" -> 0.9;
      case "e",
          "ln(2)",
          "GoldenRatio",
          "1/x",
          "ln(x)/2",
          "sin(x)",
          "cos(x)",
          "logarithm of a listed formula" ->
          1;
      case "2^x" -> 1.1;
      case "ln(10)", "cbrt(x)", "log10(x)", "exp(x)", "tan(x)" -> 1.2;
      case "log2(x)", "sum" -> 1.3;
      case "EulerGamma", "atan(x)" -> 1.4;
      case "-ln(x)", "1/ln(x)" -> 1.5;
      case "sqrt(sqrt(x))", "asin(x)", "acos(x)" -> 1.6;
      case "ln(3)", "ln(pi)", "scaled cosine", "power of two or ten" -> 1.8;
      case "zeta(3)", "asin(sqrt(x))", "atan(x) in degrees" -> 2;
      default -> throw new IllegalArgumentException(part);
    };
  }
}
