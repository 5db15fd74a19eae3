package dev.ivory.engine.measures;

import dev.ivory.engine.CatalogueEntry;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Language;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The meaning of one text in single quotes. */
public final class Measure implements Operation.Meaning {
  /** The definition of a base unit, and the word that gives a scale its origin. */
  private static final String BASE = "base";

  private static final String FROM = " from ";

  private static final List<String> DEGREES = List.of("deg", "°", "degree", "degrees");

  private final Language language;
  private final List<Factor> factors = new ArrayList<>();

  private record Factor(Spelling spelling, int exponent, Span place) {}

  /** The entries that one evaluation has worked out. */
  private static final class EntryValues {
    final Map<String, Value> byName = new HashMap<>();
  }

  /** Entries are defined in the language itself. */
  public Measure(Plan place, Language language) {
    this.language = language;
    List<MeasureText.Power> powers = MeasureText.read(place.span());
    refuseDegreesBefore(powers, place);
    for (MeasureText.Power power : powers) {
      Spelling spelling = Spelling.of(power.name(), powers);
      if (spelling.entry().definition().contains(FROM)
          && !(powers.size() == 1 && power.exponent() == 1 && isSideOfConversion(place))) {
        throw new Failure(
            Tag.AMBIGUOUS,
            "this can mean a temperature or a difference of two; "
                + power.name().text()
                + " stands only as a whole side of in, as in 20 'degC' in 'K'. For a difference, write K or degR",
            power.name());
      }
      factors.add(new Factor(spelling, power.exponent(), power.name()));
    }
  }

  /** People say "degrees kelvin", which as a product would be an angle times a temperature. */
  private static void refuseDegreesBefore(List<MeasureText.Power> powers, Plan place) {
    for (int k = 0; k < powers.size(); k++) {
      Span name = powers.get(k).name();
      boolean followsAValue = place.outer() != null && place.outer().name().equals(Node.MEASURED);
      Span before =
          k > 0 ? powers.get(k - 1).name() : followsAValue ? lastWordBefore(place.span()) : name;
      boolean isSameSide =
          powers.get(k).exponent() > 0 == (k == 0 || powers.get(k - 1).exponent() > 0);
      if (DEGREES.contains(before.text())
          && isSameSide
          && MeasureText.areAdjacent(before, name)
          && Spelling.mayBeTemperature(name.text())) {
        throw new Failure(
            Tag.AMBIGUOUS,
            "this can mean a temperature (write K, degC, degF or degR alone) or an angle times "
                + name.text()
                + " (write a * between them)",
            before.to(name));
      }
    }
  }

  /** The degree sign before a measure, or the last name of a measure before it; else nothing. */
  private static Span lastWordBefore(Span measure) {
    String source = measure.source();
    int end = measure.start();
    while (end > 0 && Character.isWhitespace(source.charAt(end - 1))) {
      end--;
    }
    if (source.startsWith("°", end - 1) || !source.startsWith("'", end - 1)) {
      return new Span(source, source.startsWith("°", end - 1) ? end - 1 : end, end);
    }
    int start = --end;
    while (start > 0
        && (Character.isLetter(source.charAt(start - 1)) || source.charAt(start - 1) == '°')) {
      start--;
    }
    return source.startsWith("/", start - 1)
        ? new Span(source, end, end)
        : new Span(source, start, end);
  }

  @SuppressWarnings("ReferenceEquality") // A plan is one place in a text.
  private static boolean isSideOfConversion(Plan measure) {
    Plan outer = measure.outer();
    if (outer == null || outer.size() != 2 || outer.argument(1) != measure) {
      return false;
    }
    Plan conversion =
        outer.name().equals(Node.MEASURED) || outer.name().equals("×") ? outer.outer() : outer;
    return conversion != null && conversion.name().equals(Node.IN);
  }

  @Override
  public Value apply(Arguments in) {
    FullNumbers numbers = FullNumbers.of(in);
    numbers.admitQuantities();
    Factor first = factors.get(0);
    if (factors.size() == 1 && first.exponent == 1 && first.spelling.prefix().exponent() == 0) {
      return value(first.spelling.entry(), numbers);
    }
    Value magnitude = Value.Exact.ONE;
    Dimension dimension = Dimension.NONE;
    for (Factor factor : factors) {
      Value entry = value(factor.spelling.entry(), numbers);
      if (entry instanceof Value.Items) {
        throw new Failure(Tag.TYPE, "this is a list, so it needs quotes of its own", factor.place);
      }
      Value size =
          numbers.multiply(factor.spelling.prefix().factor(numbers), Quantity.magnitude(entry));
      Quantity power =
          Quantity.of(
              size,
              Quantity.of(entry).dimension().pow(Quotient.of(factor.exponent, 1), in.budget()));
      dimension =
          Quantities.times(dimension, factor.exponent < 0 ? power.asDivisor() : power, in.budget());
      magnitude =
          numbers.multiply(magnitude, numbers.pow(size, BigInteger.valueOf(factor.exponent)));
    }
    return Quantity.of(magnitude, dimension);
  }

  private Value value(CatalogueEntry entry, FullNumbers numbers) {
    Map<String, Value> known = numbers.remembered(EntryValues.class, EntryValues::new).byName;
    Value value = known.get(entry.name());
    if (value == null) {
      String[] parts = entry.definition().split(FROM, -1);
      value =
          parts[0].equals(BASE)
              ? Quantity.of(Value.Exact.ONE, Dimension.of(entry.name()))
              : evaluate(parts[0], numbers);
      value =
          parts.length == 1
              ? value
              : Quantity.of(value).from(Quantity.magnitude(evaluate(parts[1], numbers)));
      known.put(entry.name(), value);
    }
    return value;
  }

  /** A definition can only run out of budget, and that is for the user's text to show. */
  private Value evaluate(String definition, FullNumbers numbers) {
    try {
      return new Evaluator(language, numbers)
          .evaluate(
              Expression.read(definition, List.of(), new Names(language), numbers.budget()).plan());
    } catch (Failure failure) {
      throw failure.movedTo(factors.get(0).place);
    }
  }
}
