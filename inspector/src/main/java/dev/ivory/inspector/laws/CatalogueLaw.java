package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNull;

import dev.ivory.inspector.formulas.Expr;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of the catalogue, such as the round constants of MD5 and SHA or the luma weights. */
public final class CatalogueLaw implements Law {
  /** Lists are often printed as floats. */
  private static final double NEAR = 1e-7;

  CatalogueLaw() {}

  /** It has no outliers of its own, since each entry is a known value. */
  @Override
  public Fit fit(Entries entries) {
    return new Fit(List.of(), () -> formulas(entries));
  }

  private static Stream<ProposedFormula> formulas(Entries entries) {
    long[] bits = entries.bits();
    IntToDoubleFunction size =
        k ->
            bits.length == 0
                ? Math.abs(entries.value(k))
                : Double.parseDouble(Long.toUnsignedString(bits[k]));
    // Of the first two entries, one is right.
    return IntStream.range(0, Math.min(2, entries.count()))
        .boxed()
        .flatMap(
            k ->
                KnownValues.all()
                    .between(size.applyAsDouble(k) * (1 - NEAR), size.applyAsDouble(k) * (1 + NEAR))
                    .stream())
        .map(KnownValue::origin)
        .distinct()
        .filter(origin -> origin.siblings().size() == entries.count() && size.applyAsDouble(0) != 1)
        .filter(
            origin ->
                4
                        * IntStream.range(0, entries.count())
                            .filter(
                                k ->
                                    Math.abs(
                                            size.applyAsDouble(k)
                                                - origin.siblings().get(k).doubleValue())
                                        > NEAR * size.applyAsDouble(k))
                            .count()
                    <= entries.count())
        .map(origin -> Expr.name("'" + requireNonNull(origin.entry()).name() + "'"))
        .flatMap(list -> Stream.of(list, list.inside("flatten")))
        .map(list -> ProposedFormula.ofBits(list, List.of(), entries));
  }
}
