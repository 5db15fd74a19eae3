package dev.ivory.inspector.laws;

import java.util.List;

/**
 * A multiple of a usual sequence, a geometric one, one function at even steps, or a gamma curve.
 */
final class SequenceLaw implements Law {
  /**
   * Finding it is a search, which is too dear for the linter. The scan's check shows its outliers.
   */
  @Override
  public Fit fit(Entries entries) {
    return new Fit(
        List.of(),
        () ->
            SequenceSearch.propose(entries).stream()
                .map(body -> ProposedFormula.table(body, entries)));
  }
}
