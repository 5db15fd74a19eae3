package dev.ivory.processor.internal.checks;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.processor.internal.hosts.Host;
import java.util.HashSet;
import java.util.Set;
import javax.tools.Diagnostic;

/**
 * What all stages of one compilation share.
 *
 * @param processed the ids of the top-level types that the processor has read
 * @param failed the ids of the formulas whose errors are reported, so that none is reported twice
 */
public record CheckContext(Host host, Options options, Set<String> processed, Set<String> failed) {
  /** The same compilation, once processing is over. */
  public CheckContext afterProcessing(JavacTask task) {
    return new CheckContext(Host.afterProcessing(task, host), options, processed, failed);
  }

  public static CheckContext ofPlugin(JavacTask task) {
    return new CheckContext(
        Host.afterProcessing(task, null), Options.STANDARD, Set.of(), new HashSet<>());
  }

  /** Settings whose errors carry advice that only a build can give. */
  public Settings settings(Settings.Listener listener) {
    return new Settings(
        () -> Budget.times(options.multiplier()),
        (site, failure, isWarning) -> listener.report(site, advised(failure, site), isWarning),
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
        host.isPlugin()
            ? ", so it is not checked; only the processor sees -A" + Options.BUDGET
            : "; -A" + Options.BUDGET + "=N multiplies it";
    return failure.reworded(Tag.LIMIT, failure.getMessage() + advice);
  }

  /** How a failure is reported, where it may be no graver than a kind. */
  Diagnostic.Kind severity(Failure failure, Diagnostic.Kind gravest) {
    if (gravest == Diagnostic.Kind.NOTE || (host.isPlugin() && failure.isOverBudget())) {
      return Diagnostic.Kind.NOTE;
    }
    return failure.tag() == Tag.UNCHECKED ? options.unchecked() : gravest;
  }

  /** Reports at once, at a tree in the file of a path. */
  void print(Failure failure, Diagnostic.Kind gravest, Tree tree, TreePath file) {
    requireNonNull(host.trees())
        .printMessage(
            severity(failure, gravest), failure.report(), tree, file.getCompilationUnit());
  }

  /** For {@code unset} and {@code placement}. */
  Diagnostic.Kind severityOfMisuse() {
    return host.isLenient() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }
}
