package dev.ivory.inspector;

import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.rules.Detectors;
import java.util.List;

/** Finds likely slips among the numbers of a file. It keeps nothing from file to file. */
public final class Linter {
  private Linter() {}

  /** In the order of the source, with at most one for each place. */
  public static List<Finding> lint(SourceFile file) {
    return Detectors.run(new Numerals(file));
  }

  /**
   * Works out the known values, which the first file with a long number would otherwise wait for.
   */
  public static void prepare() {
    KnownValues.all();
  }
}
