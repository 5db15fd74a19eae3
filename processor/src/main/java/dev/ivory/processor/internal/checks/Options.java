package dev.ivory.processor.internal.checks;

import dev.ivory.internal.failure.Tag;
import java.util.Map;
import javax.annotation.processing.Messager;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The processor's options.
 *
 * @param lint what a slip is reported as, or null if the linter is off
 * @param unchecked what stands in the place of a warning that something is not checked
 */
public record Options(
    int multiplier,
    boolean isIncremental,
    Diagnostic.@Nullable Kind lint,
    Diagnostic.Kind unchecked) {
  public static final Options STANDARD = new Options(1, true, null, Diagnostic.Kind.WARNING);
  public static final String UNCHECKED = "ivory.unchecked";
  public static final String LINT = "ivory.lint";
  public static final String BUDGET = "ivory.budget";
  public static final String INCREMENTAL = "ivory.incremental";

  private static final int LARGEST_MULTIPLIER = 1_000_000;

  /** A bad option is reported, and has its default. */
  public static Options of(Map<String, String> options, Messager messager) {
    String budget = String.valueOf(options.getOrDefault(BUDGET, "1"));
    int multiplier = 0;
    try {
      multiplier = Integer.parseInt(budget);
    } catch (NumberFormatException reportedBelow) {
      // Gets the same message as a number out of range.
    }
    if (multiplier < 1 || multiplier > LARGEST_MULTIPLIER) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          Tag.LIMIT.label()
              + " -A"
              + BUDGET
              + " must be a whole number from 1 to "
              + LARGEST_MULTIPLIER
              + ", not "
              + budget);
      multiplier = 1;
    }
    String incremental = String.valueOf(options.getOrDefault(INCREMENTAL, "true"));
    if (!incremental.equals("true") && !incremental.equals("false")) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          Tag.INCREMENTAL.label()
              + " -A"
              + INCREMENTAL
              + " must be true or false, not "
              + incremental);
    }
    String lint = String.valueOf(options.getOrDefault(LINT, "off"));
    Map<String, Diagnostic.Kind> severities =
        Map.of("warn", Diagnostic.Kind.WARNING, "error", Diagnostic.Kind.ERROR);
    if (!lint.equals("off") && !severities.containsKey(lint)) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          Tag.SYNTAX.label() + " -A" + LINT + " must be off, warn or error, not " + lint);
    }
    String unchecked = String.valueOf(options.getOrDefault(UNCHECKED, "warn"));
    if (!severities.containsKey(unchecked)) {
      messager.printMessage(
          Diagnostic.Kind.ERROR,
          Tag.SYNTAX.label() + " -A" + UNCHECKED + " must be warn or error, not " + unchecked);
    }
    return new Options(
        multiplier,
        !incremental.equals("false"),
        severities.get(lint),
        severities.getOrDefault(unchecked, Diagnostic.Kind.WARNING));
  }
}
