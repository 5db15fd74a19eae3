package dev.ivory.processor;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.processor.internal.scopes.Declarations;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The compiler, as far as this compilation can reach it.
 *
 * @param trees null for another compiler than javac, and behind a wrapper that hides it
 * @param filer null where no processor runs, so that nothing is generated
 */
record Host(
    Elements elements,
    @Nullable Trees trees,
    @Nullable Filer filer,
    Outlet outlet,
    Dependencies dependencies) {
  /** Where messages go. */
  interface Outlet {
    void print(
        Diagnostic.Kind kind,
        String message,
        @Nullable Element element,
        @Nullable AnnotationMirror annotation,
        @Nullable AnnotationValue value);
  }

  /** The second environment is javac's own, if that can be had. */
  static Host of(
      ProcessingEnvironment environment,
      @Nullable ProcessingEnvironment javac,
      Dependencies dependencies) {
    return new Host(
        environment.getElementUtils(),
        javac == null ? null : Trees.instance(javac),
        environment.getFiler(),
        environment.getMessager()::printMessage,
        dependencies);
  }

  /** javac outside processing, where messages go to trees. */
  static Host of(JavacTask task, Dependencies dependencies) {
    Trees trees = Trees.instance(task);
    Outlet outlet =
        (kind, message, element, annotation, value) -> {
          TreePath path =
              requireNonNullElse(trees.getPath(element, annotation, value), trees.getPath(element));
          trees.printMessage(kind, message, path.getLeaf(), path.getCompilationUnit());
        };
    return new Host(task.getElements(), trees, null, outlet, dependencies);
  }

  Declarations declarations(Declarations.Stage stage) {
    return new Declarations(elements, trees, filer, stage, dependencies);
  }
}
