package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * One field taken through the processor's own stages without a compiler, for tests that need
 * thousands of them.
 */
record Evaluated(Owner owner, Result result, List<Failure> failures) {
  static Evaluated of(String type, String expression) {
    return of(FieldType.of(type, 0), expression, 0, Budget.times(1));
  }

  static Evaluated of(FieldType type, String expression, int digits, Budget budget) {
    Field field = new Field("V", type, false, false, expression, digits, 0);
    Owner owner = new Owner("", List.of("A"), null, List.of(field), List.of());
    List<Failure> failures = new ArrayList<>();
    List<Result> results =
        new Evaluation(() -> budget, (site, failure) -> failures.add(failure)).evaluate(owner);
    return new Evaluated(owner, results.get(0), failures);
  }

  String source() {
    return GeneratedClass.source(owner, List.of(result));
  }

  /** The constant, or the tag of the failure. */
  Object outcome() {
    return failures.isEmpty() ? requireNonNull(result.constant()) : failures.get(0).tag();
  }
}
