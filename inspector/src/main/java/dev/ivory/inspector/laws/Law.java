package dev.ivory.inspector.laws;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A kind of structure that a table can have. The linter reports its outliers, and the scan proposes
 * its formula.
 */
public interface Law {
  /** Of several formulas for one table, the scan prefers that of the earlier law. */
  List<Law> ALL =
      List.of(
          new CatalogueLaw(),
          new LinearLaw(),
          new AesLaw(),
          new RecurrenceLaw(),
          new PrimeLaw(),
          new MonthLaw(),
          new PermutationLaw(),
          new SmoothLaw(),
          new SymmetryLaw(),
          new SequenceLaw());

  /** How a table follows this law. Only the formulas may be dear to find. */
  Fit fit(Entries entries);

  /** The entries that break a law, and the formulas that would give all that it expects. */
  record Fit(List<Outlier> outliers, Supplier<Stream<ProposedFormula>> formulas) {
    /** For a table that does not follow the law, or that follows one which has no formula. */
    static final Fit NONE = new Fit(List.of(), Stream::empty);

    static Fit of(Outlier outlier) {
      return new Fit(List.of(outlier), Stream::empty);
    }
  }

  /**
   * An entry that breaks the law of its table.
   *
   * @param expected the magnitude that belongs there, or null if the law cannot tell
   * @param partner another entry that could as well be the wrong one, or else the same index
   */
  record Outlier(
      int index, @Nullable BigDecimal expected, String reason, double evidence, int partner) {
    Outlier(int index, @Nullable BigDecimal expected, String reason, double evidence) {
      this(index, expected, reason, evidence, index);
    }
  }
}
