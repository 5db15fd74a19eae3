package dev.ivory.processor.internal.hosts;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * javac outside processing, where there is no filer and messages go to trees.
 *
 * @param processing the processor's host, or null for the plugin
 */
record AttributionHost(JavacTask task, @Nullable Host processing) implements Host {
  @Override
  public Elements elements() {
    return task.getElements();
  }

  @Override
  public Trees trees() {
    return Trees.instance(task);
  }

  @Override
  public SourceView sources() {
    return new SourceTrees(trees());
  }

  @Override
  public CheckTime checkTime() {
    return CheckTime.LAST_ROUND_WITH_TREES;
  }

  @Override
  public boolean isPlugin() {
    return processing == null;
  }

  @Override
  public boolean isLenient() {
    return processing == null || processing.isLenient();
  }

  @Override
  public void print(
      Diagnostic.Kind kind,
      String message,
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value) {
    TreePath path =
        requireNonNullElse(trees().getPath(element, annotation, value), trees().getPath(element));
    trees().printMessage(kind, message, path.getLeaf(), path.getCompilationUnit());
  }

  @Override
  public void noteUse(TypeElement user, TypeElement used) {
    if (processing != null) {
      processing.noteUse(user, used);
    }
  }
}
