package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import dev.ivory.processor.internal.checks.Options;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.rounds.Processing;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processor for Ivory's annotations. Compilers find it by themselves. The option
 * {@code -Aivory.budget=N} multiplies the work that one expression may take. {@code
 * -Aivory.lint=warn} or {@code error} reports numbers that are likely to be mistyped, with or
 * without annotations. {@code -Aivory.unchecked=error} fails the build where something could not be
 * checked. {@code -Aivory.incremental=false}, which no build needs, turns Gradle's incremental
 * processing off.
 */
@AutoService(Processor.class)
public final class IvoryProcessor extends AbstractProcessor {
  private Options options = Options.STANDARD;
  private boolean seesEveryType;
  private @Nullable Processing processing;

  /** Called by the compiler. */
  public IvoryProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return seesEveryType ? Set.of("*") : Annotations.ALL;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return options.isIncremental()
        ? Set.of(
            Options.BUDGET,
            Options.INCREMENTAL,
            Options.LINT,
            Options.UNCHECKED,
            "org.gradle.annotation.processing.isolating")
        : Set.of(Options.BUDGET, Options.INCREMENTAL, Options.LINT, Options.UNCHECKED);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    options = Options.of(environment.getOptions(), environment.getMessager());
    processing = new Processing(environment, options);
    // The linter needs no annotation.
    seesEveryType =
        environment.getOptions().containsKey(Options.LINT) || processing.needsEveryType();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror builds.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    requireNonNull(processing).process(round);
    // A processor that sees every type claims all or nothing, and must leave others their own.
    boolean hasOwn = false;
    for (TypeElement annotation : annotations) {
      String name = MoreElements.name(annotation);
      hasOwn |= Annotations.ALL.contains(name);
      if (!Annotations.ALL.contains(name) && !name.startsWith("java.lang.")) {
        return false;
      }
    }
    return hasOwn;
  }
}
