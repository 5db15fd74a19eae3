package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import com.google.auto.service.AutoService;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The annotation processor for {@code @Ivory}, {@code @IvoryAssert} and {@code @IvoryClass}.
 * Compilers find it by themselves. The option {@code -Aivory.budget=N} multiplies the work that one
 * expression may take.
 */
@AutoService(Processor.class)
public final class IvoryProcessor extends AbstractProcessor {

  private @Nullable Compilation compilation;

  /** Called by the compiler. */
  public IvoryProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Declarations.ANNOTATIONS;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Compilation.BUDGET_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    compilation = new Compilation(environment);
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror builds.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    requireNonNull(compilation).process(round);
    return true;
  }
}
