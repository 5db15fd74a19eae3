package dev.ivory.engine;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all worksheets of one compilation share. */
public final class Settings {
  private final Supplier<Budget> budgets;
  private final Listener listener;
  private final Set<String> reported;

  /** Larger values are worked out again, so that these take little memory. */
  private static final long LARGEST_SHARED_BYTES = 1000;

  private final Map<String, Value> exactValues = new HashMap<>();

  /** Where messages go. */
  public interface Listener {
    void report(Site site, Failure failure, boolean isWarning);
  }

  /**
   * Settings that have seen no formula yet.
   *
   * @param budgets gives each field, check and assertion a budget of its own
   * @param reported remembers the formulas that have had a message, so that none has it twice
   */
  public Settings(Supplier<Budget> budgets, Listener listener, Set<String> reported) {
    this.budgets = budgets;
    this.listener = listener;
    this.reported = reported;
  }

  /** For formulas that have the ids of others, such as those of an earlier build. */
  public Settings apart() {
    return new Settings(budgets, listener, new HashSet<>());
  }

  public Budget budget() {
    return budgets.get();
  }

  /**
   * Offers a field's value to other worksheets. Only a normal form is the same whatever else was
   * worked out.
   */
  public void share(Formula field, Value value) {
    if (value instanceof Value.Exact && value.bytes() <= LARGEST_SHARED_BYTES) {
      exactValues.put(field.id(), value);
    }
  }

  public @Nullable Value shared(Formula field) {
    return exactValues.get(field.id());
  }

  public boolean hasFailed(Formula formula) {
    return reported.contains(formula.id());
  }

  /** Reports the error of a formula that has had none. */
  public void fail(Formula formula, Site site, Failure failure) {
    reported.add(formula.id());
    listener.report(site, failure, false);
  }

  public void warn(Formula formula, Failure warning) {
    Site site = formula.site();
    if (site != null && reported.add(formula.id() + "\n" + warning.report())) {
      listener.report(site, warning, true);
    }
  }
}
