package dev.ivory.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * The floor: no processor can beat one that only copies ready-made sources out, since javac then
 * runs the same rounds. With none to copy, it is idle.
 */
@SupportedAnnotationTypes("dev.ivory.*")
public final class CopyingProcessor extends AbstractProcessor {
  static final String FOLDER = "copy.from";

  private boolean hasCopied;

  /** Called by the compiler. */
  public CopyingProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(FOLDER);
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    String folder = processingEnv.getOptions().get(FOLDER);
    for (File file :
        hasCopied || folder == null ? new File[0] : requireNonNull(new File(folder).listFiles())) {
      try (OutputStream out =
          processingEnv
              .getFiler()
              .createSourceFile(file.getName().replace(".java", ""))
              .openOutputStream()) {
        Files.copy(file.toPath(), out);
      } catch (IOException cause) {
        throw new UncheckedIOException(cause);
      }
    }
    hasCopied = true;
    return false;
  }
}
