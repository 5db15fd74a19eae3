package dev.ivory.engine;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * What a compilation tells all its worksheets.
 *
 * @param budgets gives each field, check and assertion a budget of its own
 * @param failed the ids of the formulas whose errors are reported
 */
public record Settings(
    Supplier<Budget> budgets, BiConsumer<Site, Failure> errors, Set<String> failed) {
  public static Settings of(int multiplier, BiConsumer<Site, Failure> errors) {
    return new Settings(() -> Budget.times(multiplier), errors, new HashSet<>());
  }
}
