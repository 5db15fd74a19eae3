package dev.ivory.benchmarks.arithmetic;

/** Stops a run whose answers are wrong, since their speed means nothing. */
public final class Answers {
  private Answers() {}

  public static void check(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new IllegalStateException("expected " + expected + ", but got " + actual);
    }
  }
}
