package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A proposed formula, and the definitions that it needs. */
public record Law(Term formula, List<Definition> definitions) {
  /** A function, as its call on its parameters and its body. */
  public record Definition(Term head, Term body) {
    @Override
    public String toString() {
      return head + " = " + body;
    }
  }

  private static final List<Function<Entries, Stream<Law>>> OF_BITS =
      List.of(CatalogueLaw::propose, CrcLaw::propose, AesLaw::propose, ReversedBitsLaw::propose);

  public static Law of(Term formula) {
    return new Law(formula, List.of());
  }

  /** The laws of bit patterns, and of the catalogue's lists, that a flat table may follow. */
  public static Stream<Law> ofBits(Entries entries) {
    return OF_BITS.stream()
        .flatMap(kind -> kind.apply(entries))
        .map(law -> law.with(entries.wrapped(law.formula)));
  }

  /** The first law of arithmetic that doubles bear out. */
  public static Optional<Law> ofNumbers(Entries entries) {
    return SequenceLaws.propose(entries).map(body -> of(body.table(Term.K, entries.count())));
  }

  public Law with(Term other) {
    return new Law(other, definitions);
  }
}
