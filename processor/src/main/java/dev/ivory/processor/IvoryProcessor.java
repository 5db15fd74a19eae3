package dev.ivory.processor;

import com.google.auto.service.AutoService;
import dev.ivory.processor.internal.scopes.Annotations;
import dev.ivory.processor.internal.scopes.Members;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * The annotation processor for Ivory's annotations. Compilers find it by themselves. The option
 * {@code -Aivory.budget=N} multiplies the work that one expression may take, and {@code
 * -Aivory.incremental=false}, which no build needs, turns Gradle's incremental processing off.
 */
@AutoService(Processor.class)
public final class IvoryProcessor extends AbstractProcessor {
  private Options options = Options.STANDARD;
  private boolean seesEveryType;
  private Consumer<RoundEnvironment> rounds = round -> {};

  /** Called by the compiler. */
  public IvoryProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return seesEveryType ? Set.of("*") : Annotations.ALL;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return options.isIncremental()
        ? Set.of(Options.BUDGET, Options.INCREMENTAL, "org.gradle.annotation.processing.isolating")
        : Set.of(Options.BUDGET, Options.INCREMENTAL);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    options = Options.of(environment.getOptions(), environment.getMessager());
    // ecj starts no processor for a check on a local alone.
    seesEveryType = environment.getElementUtils().getClass().getName().startsWith("org.eclipse.");
    rounds = new Processing(environment, options);
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror builds.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    rounds.accept(round);
    for (TypeElement annotation : annotations) {
      if (!Annotations.ALL.contains(Members.name(annotation))) {
        return false;
      }
    }
    return !annotations.isEmpty();
  }
}
