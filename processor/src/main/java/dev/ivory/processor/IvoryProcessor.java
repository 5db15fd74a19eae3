package dev.ivory.processor;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import dev.ivory.processor.internal.scopes.Annotations;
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
 * {@code -Aivory.budget=N} multiplies the work that one expression may take, and {@code
 * -Aivory.incremental=false} turns Gradle's incremental processing off.
 */
@AutoService(Processor.class)
public final class IvoryProcessor extends AbstractProcessor {
  private Options options = new Options(1, true);
  private @Nullable ProcessingEnvironment javac;
  private boolean treesAreWatched;
  private @Nullable Compilation compilation;

  /** Called by the compiler. */
  public IvoryProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Annotations.ALL;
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
    javac = JavacEnvironment.javac(environment);
    if (javac == null) {
      boolean isEclipse =
          environment.getElementUtils().getClass().getName().startsWith("org.eclipse.");
      treesAreWatched = !isEclipse && new Handover().leave(options.multiplier());
      return;
    }
    boolean wrapped = !javac.equals(environment);
    JavacTask task = JavacTask.instance(javac);
    task.addTaskListener(
        new AttributionListener(task, () -> Options.rules(options.multiplier(), wrapped)));
    new Handover().take();
    treesAreWatched = true;
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror builds.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Compilation current =
        compilation != null
            ? compilation
            : new Compilation(processingEnv, javac, options, treesAreWatched);
    // Eclipse's builder goes on to another compilation with the same processor.
    compilation = round.processingOver() ? null : current;
    current.process(round);
    return true;
  }
}
