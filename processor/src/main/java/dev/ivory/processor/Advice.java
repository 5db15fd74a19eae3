package dev.ivory.processor;

import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.function.BiConsumer;

/** What a failure of the engine's gains from being in a build. */
final class Advice {
  private Advice() {}

  static Failure on(Failure failure, Site site) {
    if (failure.tag() == Tag.UNCHECKED && site.kind() == Site.Kind.FIELD) {
      return failure.reworded(Tag.UNKNOWN_NAME, failure.getMessage() + "; put @Ivory on it");
    }
    return failure.isOverBudget()
        ? failure.reworded(
            Tag.LIMIT, failure.getMessage() + "; -A" + Options.BUDGET + "=N multiplies it")
        : failure;
  }

  /** Settings whose errors carry their advice. */
  static Settings settings(int multiplier, BiConsumer<Site, Failure> errors) {
    return Settings.of(multiplier, (site, failure) -> errors.accept(site, on(failure, site)));
  }
}
