package dev.ivory.processor.internal.hosts;

import com.sun.source.util.Trees;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** What the standard processing API gives in every compiler. */
abstract class ProcessingHost implements Host {
  final Filer filer;
  private final ProcessingEnvironment environment;

  ProcessingHost(ProcessingEnvironment environment) {
    this.environment = environment;
    this.filer = environment.getFiler();
  }

  @Override
  public Elements elements() {
    return environment.getElementUtils();
  }

  @Override
  public SourceView sources() {
    Trees trees = trees();
    return trees == null
        ? new SourceText(elements(), filer, this::compiledText)
        : new SourceTrees(trees);
  }

  @Override
  public void print(
      Diagnostic.Kind kind,
      String message,
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value) {
    environment.getMessager().printMessage(kind, message, element, annotation, value);
  }

  /** The text of a top-level type's file as the compiler read it, where that can be had. */
  @Nullable String compiledText(TypeElement type) {
    return null;
  }

  final String packageName(TypeElement type) {
    return elements().getPackageOf(type).getQualifiedName().toString();
  }

  final String qualified(TypeElement neighbour, String simpleName) {
    return packageName(neighbour).isEmpty()
        ? simpleName
        : packageName(neighbour) + "." + simpleName;
  }
}
