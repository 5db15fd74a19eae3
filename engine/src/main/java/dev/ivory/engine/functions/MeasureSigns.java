package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.Dimensions.KEPT;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.measures.Quantities;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;

/** What joins a measure to a value, and the calendar. */
final class MeasureSigns implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        function(Node.MEASURED, 2, Quantities::measured).with(KEPT),
        function(Node.PER_MEASURED, 2, Quantities::perMeasured).with(KEPT),
        function(Node.IN, 2, Quantities::convert).with(KEPT),
        function("epochDay", 3, MeasureSigns::epochDay));
  }

  private static Value epochDay(Arguments in) {
    BigInteger year = in.integer(0);
    BigInteger month = in.integer(1);
    BigInteger day = in.integer(2);
    try {
      return Value.Exact.of(
          LocalDate.of(year.intValueExact(), month.intValueExact(), day.intValueExact())
              .toEpochDay(),
          1);
    } catch (DateTimeException | ArithmeticException noDate) {
      throw new Failure(
          Tag.DOMAIN, "the Gregorian calendar has no such date; the order is year, month, day");
    }
  }
}
