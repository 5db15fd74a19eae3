package dev.ivory.processor;

import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.tools.Diagnostic;

/**
 * On whose behalf trees are judged once processing is over.
 *
 * @param isPlugin whether the processor is absent or cannot be reached, so that options are unknown
 * @param isLenient whether {@code unset} and {@code placement} are only warnings
 * @param processed the ids of the top-level types that the processor has judged
 * @param failed the ids of the formulas whose errors are reported
 */
record Mandate(
    Options options,
    boolean isPlugin,
    boolean isLenient,
    Dependencies dependencies,
    Set<String> processed,
    Set<String> failed) {
  static Mandate ofPlugin() {
    return new Mandate(
        Options.STANDARD, true, true, new Dependencies(null), Set.of(), new HashSet<>());
  }

  /** Settings whose errors carry advice that only a build can give. */
  Settings settings(BiConsumer<Site, Failure> errors) {
    return new Settings(
        () -> Budget.times(options.multiplier()),
        (site, failure) -> errors.accept(site, advised(failure, site)),
        failed);
  }

  private Failure advised(Failure failure, Site site) {
    if (failure.tag() == Tag.UNCHECKED && site.kind() == Site.Kind.FIELD) {
      return failure.reworded(Tag.UNKNOWN_NAME, failure.getMessage() + "; put @Ivory on it");
    }
    if (!failure.isOverBudget()) {
      return failure;
    }
    String advice =
        isPlugin
            ? ", so it is not checked; only the processor sees -A" + Options.BUDGET
            : "; -A" + Options.BUDGET + "=N multiplies it";
    return failure.reworded(Tag.LIMIT, failure.getMessage() + advice);
  }

  Diagnostic.Kind severity(Failure failure) {
    if (isPlugin && failure.isOverBudget()) {
      return Diagnostic.Kind.NOTE;
    }
    return failure.tag() == Tag.UNCHECKED ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }
}
