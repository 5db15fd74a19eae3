package dev.ivory.processor;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The processor's work in one compiler: who judges the checks there, and its rounds. */
final class Processing implements Consumer<RoundEnvironment> {
  private final Host host;
  private final Mandate mandate;
  private final Compilation.Checks checks;
  private final @Nullable Lint lint;
  private Compilation compilation;
  private boolean hasFailed;

  Processing(ProcessingEnvironment environment, Options options) {
    ProcessingEnvironment javac = JavacEnvironment.javac(environment);
    Set<String> processed = new HashSet<>();
    boolean isGradle = environment.getClass().getName().startsWith("org.gradle.");
    this.host =
        Host.of(
            environment,
            javac,
            new Dependencies(
                isGradle
                    ? new GradleBuilder(
                        environment.getFiler(), environment.getElementUtils(), processed)
                    : null));
    this.mandate =
        new Mandate(
            options,
            false,
            javac == null || !javac.equals(environment),
            host.dependencies(),
            processed,
            new HashSet<>());
    if (javac == null) {
      this.checks =
          startsPlugin(environment)
              ? Compilation.Checks.LEFT_TO_TREES
              : Compilation.Checks.OF_CONSTANTS;
    } else if (environment.getOptions().containsKey("kapt.kotlin.generated")) {
      this.checks = Compilation.Checks.OF_FIELDS;
    } else {
      this.checks = Compilation.Checks.LEFT_TO_TREES;
      JavacTask task = JavacTask.instance(javac);
      task.addTaskListener(new AttributionListener(task, mandate, () -> hasFailed));
    }
    this.lint = options.lint() == null ? null : new Lint(host, options.lint());
    this.compilation = new Compilation(host, mandate, checks);
  }

  /** Whether this is javac behind a wrapper, with Ivory where it looks for plugins. */
  private static boolean startsPlugin(ProcessingEnvironment environment) {
    if (environment.getElementUtils().getClass().getName().startsWith("org.eclipse.")) {
      return false;
    }
    for (StandardLocation path :
        List.of(StandardLocation.ANNOTATION_PROCESSOR_PATH, StandardLocation.CLASS_PATH)) {
      try {
        environment
            .getFiler()
            .getResource(path, Processing.class.getPackageName(), "IvoryPlugin.class")
            .openInputStream()
            .close();
        return true;
      } catch (IOException | RuntimeException absent) {
        // It may be on the next.
      }
    }
    return false;
  }

  @Override
  public void accept(RoundEnvironment round) {
    if (lint != null) {
      lint.process(round);
    }
    compilation.process(round);
    if (round.processingOver()) {
      hasFailed =
          round.errorRaised() || compilation.hasErrors() || (lint != null && lint.hasErrors());
      // Eclipse's builder goes on to another compilation with the same processor.
      mandate.failed().clear();
      compilation = new Compilation(host, mandate, checks);
    }
  }
}
