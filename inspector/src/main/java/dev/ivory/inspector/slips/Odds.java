package dev.ivory.inspector.slips;

import dev.ivory.inspector.reading.Digits;

/**
 * The scale of evidence. Each figure is a power of ten: the odds that a mistake, and not chance,
 * put this text here.
 */
final class Odds {
  /**
   * What a finding needs. A million lines hold some ten thousand long literals that stand alone, so
   * chance reaches this about once in three million lines.
   */
  static final double NEEDED = 4.5;

  /** Words that name a value single it out among about a thousand. */
  static final double NAMED = 3;

  /**
   * A literal close to a known value may be another estimate of it, or a fit. Those are far rarer
   * than numbers in general, so against them the digits from the error on start this far ahead.
   */
  static final double NO_OTHER_ESTIMATE = 2.5;

  private Odds() {}

  /** What a literal's size tells: most are small integers, and few are very large or very small. */
  static double ofMagnitude(Digits digits, boolean isFloating) {
    int distance = Math.abs(digits.exponent());
    return !isFloating && distance < 4 ? 0 : 0.7 + Math.log10(1 + distance / 3.0);
  }
}
