package dev.ivory.engine.series;

import dev.ivory.engine.reals.Computable;
import java.util.List;
import java.util.stream.Stream;

/** The constants of a curve and the ends of its interval, as values or as balls. */
record CurveInputs<T>(List<T> constants, T from, T to) {
  /** As the operands of a {@link Computable}, which {@link #ofOperands} takes apart again. */
  List<T> operands() {
    return Stream.concat(Stream.of(from, to), constants.stream()).toList();
  }

  static <T> CurveInputs<T> ofOperands(List<T> operands) {
    return new CurveInputs<>(
        operands.subList(2, operands.size()), operands.get(0), operands.get(1));
  }
}
