package dev.ivory.benchmarks;

/** Stops a run whose answers are wrong, since their speed means nothing. */
final class Answers {
  private Answers() {}

  static void check(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException("expected " + expected + ", but got " + actual);
    }
  }
}
