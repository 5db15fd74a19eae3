package dev.ivory.processor;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.processor.internal.scopes.Annotations;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Sees to it that every type which javac enters is judged: before its attribution for all that no
 * processor has seen, and after it for all that only its trees show. An error during processing
 * would have stopped javac before it read any method's body.
 */
final class AttributionListener implements TaskListener {
  private final JavacTask task;
  private final Mandate mandate;
  private final BooleanSupplier hasFailed;
  private final Map<JavaFileObject, CompilationUnitTree> entered = new LinkedHashMap<>();

  /** Each top-level type that is still to be attributed, and whether its file mentions Ivory. */
  private final Map<TypeElement, Boolean> waiting = new LinkedHashMap<>();

  private final UnsetFields unset;
  private State state = State.EARLY;

  private enum State {
    EARLY,
    JUDGING,
    RELIEVED
  }

  /** The supplier tells whether processing ended in an error. */
  AttributionListener(JavacTask task, Mandate mandate, BooleanSupplier hasFailed) {
    this.task = task;
    this.mandate = mandate;
    this.hasFailed = hasFailed;
    this.unset = new UnsetFields(task);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && isOnDuty()) {
      admitEntered();
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    if (kind == TaskEvent.Kind.ENTER && event.getCompilationUnit() != null) {
      entered.put(event.getSourceFile(), event.getCompilationUnit());
    } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING && !mandate.isPlugin()) {
      Handover.post(task);
    } else if (kind == TaskEvent.Kind.ANALYZE && state == State.JUDGING) {
      admitEntered();
      analysed(event.getTypeElement());
    } else if (kind == TaskEvent.Kind.COMPILATION) {
      boolean attributed = state != State.EARLY;
      if (isOnDuty() && !hasFailed.getAsBoolean()) {
        judgeUnattributed(attributed);
      }
    }
  }

  /** javac starts plugins before processors, so the plugin's listener asks first. */
  private boolean isOnDuty() {
    if (state == State.EARLY) {
      state = mandate.isPlugin() && Handover.isPosted(task) ? State.RELIEVED : State.JUDGING;
      if (!mandate.isPlugin()) {
        Handover.withdraw(task);
      }
    }
    return state == State.JUDGING;
  }

  /** javac enters a file on the source path at any time, and judging one may make it enter more. */
  private void admitEntered() {
    while (!entered.isEmpty()) {
      List<CompilationUnitTree> units = new ArrayList<>(entered.values());
      entered.clear();
      List<TypeElement> unprocessed = new ArrayList<>();
      for (CompilationUnitTree unit : units) {
        Map<TypeElement, Tree> types = ownTypes(unit);
        boolean mentions = !types.isEmpty() && mentionsIvory(unit);
        for (Map.Entry<TypeElement, Tree> type : types.entrySet()) {
          waiting.put(type.getKey(), mentions);
          if (mentions) {
            unset.watch(type.getValue());
            if (!mandate.processed().contains(Compilation.id(type.getKey(), task.getElements()))) {
              unprocessed.add(type.getKey());
            }
          }
        }
      }
      if (!unprocessed.isEmpty()) {
        new Compilation(host(), mandate, Compilation.Checks.LEFT_TO_TREES).judge(unprocessed);
      }
    }
  }

  /** The top-level types of a file that Ivory did not generate, with their trees. */
  private Map<TypeElement, Tree> ownTypes(CompilationUnitTree unit) {
    Map<TypeElement, Tree> types = new LinkedHashMap<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree
          && Trees.instance(task).getElement(new TreePath(new TreePath(unit), declaration))
              instanceof TypeElement type
          && !Annotations.has(type, Annotations.GENERATED)) {
        types.put(type, declaration);
      }
    }
    return types;
  }

  private void analysed(@Nullable TypeElement type) {
    Boolean mentions = waiting.remove(type);
    TreePath path =
        mentions != null && (mentions || unset.isWatching())
            ? Trees.instance(task).getPath(type)
            : null;
    if (path != null && type != null && Boolean.TRUE.equals(mentions)) {
      new ClassChecks(host(), mandate, type).scan(path, null);
    }
    if (path != null && unset.isWatching()) {
      unset.scan(path, null);
    }
    // Any class may hold the assignment, so reads are judged after the last.
    if (waiting.isEmpty() && unset.isWatching()) {
      unset.report(host(), mandate.isLenient());
    }
  }

  /**
   * Under {@code -proc:only} these are all types, and under {@code -implicit:none} the implicit.
   */
  private void judgeUnattributed(boolean othersWereCompiled) {
    admitEntered();
    waiting.values().removeIf(mentions -> !mentions);
    if (!waiting.isEmpty()) {
      new Compilation(host(), mandate, Compilation.Checks.OF_FIELDS)
          .judgeChecks(waiting.keySet(), !othersWereCompiled);
    }
  }

  private Host host() {
    return Host.of(task, mandate.dependencies());
  }

  /** Spares all other files a closer look. An escape may spell any letter of the name. */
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
