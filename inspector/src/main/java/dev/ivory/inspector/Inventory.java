package dev.ivory.inspector;

import dev.ivory.inspector.inventory.FileInventory;
import dev.ivory.inspector.inventory.NumberExplainer;
import dev.ivory.inspector.reading.Numerals;
import java.util.List;

/**
 * Proposes formulas for the numbers in source. It remembers its searches, and threads may share it.
 */
public final class Inventory {
  private final NumberExplainer explainer = new NumberExplainer();

  /** The lines for one file, and how many of its variables a build checks or generates already. */
  public record Listing(List<Explained> lines, int annotated) {}

  public Listing explain(SourceFile file) {
    Numerals numerals = new Numerals(file);
    return new Listing(FileInventory.of(numerals, explainer), numerals.annotated());
  }
}
