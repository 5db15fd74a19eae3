package dev.ivory.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.internal.failure.Failure;
import dev.ivory.processor.internal.scopes.Annotations;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Looks at each class once javac has attributed it, for all that only its trees show. An error
 * during processing would have stopped javac before it read any method's body.
 */
final class AttributionListener implements TaskListener {
  private final JavacTask task;
  private final Supplier<@Nullable Rules> rules;
  private final Map<JavaFileObject, CompilationUnitTree> units = new LinkedHashMap<>();
  private final Set<JavaFileObject> counted = new HashSet<>();
  private @Nullable Rules chosen;
  private @Nullable UnsetFields unset;
  private boolean started;
  private int classesLeft;

  /**
   * How to judge.
   *
   * @param judges gives a judge that reports errors of formulas to a consumer
   * @param lenient whether {@code unset} and {@code placement} are only warnings
   */
  record Rules(Function<BiConsumer<Site, Failure>, Worksheet> judges, boolean lenient) {}

  /**
   * The rules are asked for once processing is over, and are null if another watcher is at work.
   */
  AttributionListener(JavacTask task, Supplier<@Nullable Rules> rules) {
    this.task = task;
    this.rules = rules;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER && event.getCompilationUnit() != null) {
      units.put(event.getSourceFile(), event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
      analysed(event.getCompilationUnit(), event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION && !started) {
      chosen = rules.get();
    }
  }

  private void analysed(CompilationUnitTree unit, TypeElement type) {
    if (!started) {
      start();
    }
    if (chosen == null || unset == null) {
      return;
    }
    Trees trees = Trees.instance(task);
    boolean mentions =
        units.containsKey(unit.getSourceFile())
            || (!counted.contains(unit.getSourceFile()) && mentionsIvory(unit));
    TreePath path =
        (mentions || unset.isWatching()) && !Annotations.has(type, Annotations.GENERATED)
            ? trees.getPath(type)
            : null;
    if (path != null && mentions) {
      new ClassChecks(trees, task.getElements(), chosen, type).scan(path, null);
    }
    if (path != null && unset.isWatching()) {
      unset.scan(path, null);
    }
    // Any class may hold the assignment, so reads are judged after the last.
    if (path != null || !type.getSimpleName().toString().endsWith("-info")) {
      classesLeft -= counted.contains(unit.getSourceFile()) ? 1 : 0;
    }
    if (classesLeft == 0) {
      unset.report(chosen.lenient());
    }
  }

  /** Keeps the files that mention Ivory, so that the others cost next to nothing. */
  private void start() {
    started = true;
    chosen = rules.get();
    if (chosen == null) {
      return;
    }
    counted.addAll(units.keySet());
    for (Iterator<CompilationUnitTree> all = units.values().iterator(); all.hasNext(); ) {
      CompilationUnitTree unit = all.next();
      for (Tree declaration : unit.getTypeDecls()) {
        classesLeft += declaration instanceof ClassTree ? 1 : 0;
      }
      if (!mentionsIvory(unit)) {
        all.remove();
      }
    }
    unset =
        units.isEmpty()
            ? null
            : new UnsetFields(Trees.instance(task), task.getElements(), units.values());
  }

  private static boolean mentionsIvory(CompilationUnitTree unit) {
    try {
      String text = unit.getSourceFile().getCharContent(true).toString();
      return text.contains("Ivory")
          || text.contains("\\u004")
          || text.contains("\\u006")
          || text.contains("\\u007")
          || text.contains("\\uu");
    } catch (IOException unreadable) {
      return true;
    }
  }
}
