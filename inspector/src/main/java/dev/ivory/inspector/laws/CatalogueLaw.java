package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNull;

import dev.ivory.inspector.formulas.Term;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.known.KnownValues;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of the catalogue, such as the round constants of MD5 and SHA or the luma weights. */
final class CatalogueLaw {
  private CatalogueLaw() {}

  static Stream<Law> propose(Entries entries) {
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
                    .between(size.applyAsDouble(k) * (1 - 1e-7), size.applyAsDouble(k) * (1 + 1e-7))
                    .stream())
        .map(Known::origin)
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
                                        > 1e-7 * size.applyAsDouble(k))
                            .count()
                    <= entries.count())
        .map(origin -> Term.name("'" + requireNonNull(origin.entry()).name() + "'"))
        .flatMap(list -> Stream.of(Law.of(list), Law.of(list.inside("flatten"))));
  }
}
