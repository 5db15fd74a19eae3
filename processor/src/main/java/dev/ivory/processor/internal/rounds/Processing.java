package dev.ivory.processor.internal.rounds;

import com.sun.source.util.JavacTask;
import dev.ivory.processor.internal.checks.CheckContext;
import dev.ivory.processor.internal.checks.Lint;
import dev.ivory.processor.internal.checks.Options;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import org.jspecify.annotations.Nullable;

/** The rounds of one processor. */
public final class Processing {
  private final CheckContext context;
  private final @Nullable Lint lint;
  private Compilation compilation;
  private boolean hasFailed;

  public Processing(ProcessingEnvironment environment, Options options) {
    Set<String> processed = new HashSet<>();
    Host host =
        Host.of(
            environment,
            type -> processed.contains(MoreElements.id(type, environment.getElementUtils())));
    this.context = new CheckContext(host, options, processed, new HashSet<>());
    this.lint = options.lint() == null ? null : new Lint(host, options.lint());
    this.compilation = new Compilation(context);
    JavacTask task = host.task();
    if (task != null) {
      task.addTaskListener(
          new AttributionListener(task, context.afterProcessing(task), () -> hasFailed));
    }
  }

  public boolean needsEveryType() {
    return context.host().needsEveryType();
  }

  public void process(RoundEnvironment round) {
    if (lint != null) {
      lint.process(round);
    }
    compilation.process(round);
    if (round.processingOver()) {
      hasFailed =
          round.errorRaised() || compilation.hasErrors() || (lint != null && lint.hasErrors());
      // Eclipse's builder goes on to another compilation with the same processor.
      context.failed().clear();
      compilation = new Compilation(context);
    }
  }
}
