package dev.ivory.processor.internal.rounds;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.processor.internal.checks.CheckContext;
import dev.ivory.processor.internal.checks.EarlyConstants;
import dev.ivory.processor.internal.checks.TreeChecks;
import dev.ivory.processor.internal.checks.UnsetFields;
import dev.ivory.processor.internal.hosts.Handover;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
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
 * Checks every type that javac enters. Before attribution it works out the formulas of types that
 * no processor has seen. After it, it checks the initialisers, which must wait so long because an
 * error during processing would stop javac before it reads any method's body.
 */
public final class AttributionListener implements TaskListener {
  private final JavacTask task;
  private final CheckContext context;
  private final BooleanSupplier hasFailed;
  private final Map<JavaFileObject, CompilationUnitTree> entered = new LinkedHashMap<>();

  /** Each top-level type that is still to be attributed, and whether its file mentions Ivory. */
  private final Map<TypeElement, Boolean> waiting = new LinkedHashMap<>();

  private final UnsetFields unset;
  private boolean lacksGenerated;
  private State state = State.UNDECIDED;

  /** The processor and the plugin each add a listener, and only one of the two may report. */
  private enum State {
    UNDECIDED,
    ACTIVE,
    INACTIVE
  }

  /** The supplier tells whether processing ended in an error. */
  public AttributionListener(JavacTask task, CheckContext context, BooleanSupplier hasFailed) {
    this.task = task;
    this.context = context;
    this.hasFailed = hasFailed;
    this.unset = new UnsetFields(task);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE && isActive()) {
      takeEnteredFiles();
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TaskEvent.Kind kind = event.getKind();
    if (kind == TaskEvent.Kind.ENTER && event.getCompilationUnit() != null) {
      entered.put(event.getSourceFile(), event.getCompilationUnit());
    } else if (kind == TaskEvent.Kind.ANNOTATION_PROCESSING && !context.host().isPlugin()) {
      Handover.post(task);
    } else if (kind == TaskEvent.Kind.ANALYZE && state == State.ACTIVE) {
      takeEnteredFiles();
      analysed(event.getTypeElement());
    } else if (kind == TaskEvent.Kind.COMPILATION) {
      boolean attributed = state != State.UNDECIDED;
      if (isActive() && !hasFailed.getAsBoolean()) {
        checkUnattributed(attributed);
      }
    }
  }

  /** javac starts plugins before processors, so the plugin's listener asks first. */
  private boolean isActive() {
    if (state == State.UNDECIDED) {
      state = context.host().isPlugin() && Handover.isPosted(task) ? State.INACTIVE : State.ACTIVE;
      if (!context.host().isPlugin()) {
        Handover.withdraw(task);
      }
    }
    return state == State.ACTIVE;
  }

  /**
   * javac enters a file on the source path at any time, and checking one may make it enter more.
   */
  private void takeEnteredFiles() {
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
            if (!context.processed().contains(MoreElements.id(type.getKey(), task.getElements()))) {
              unprocessed.add(type.getKey());
            }
          }
        }
      }
      if (!unprocessed.isEmpty()) {
        lacksGenerated |= !new Compilation(context).checkUnprocessed(unprocessed);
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
        mentions != null && (mentions || unset.isWatching() || lacksGenerated)
            ? Trees.instance(task).getPath(type)
            : null;
    if (path != null && type != null && Boolean.TRUE.equals(mentions)) {
      new TreeChecks(context, type).scan(path, null);
    }
    if (path != null && lacksGenerated) {
      new EarlyConstants(context).scan(path, null);
    }
    if (path != null && unset.isWatching()) {
      unset.scan(path, null);
    }
    // Any class may hold the assignment, so reads are judged after the last.
    if (waiting.isEmpty() && unset.isWatching()) {
      unset.report(context);
    }
  }

  /**
   * javac attributes no type under {@code -proc:only}, and no implicit one under {@code
   * -implicit:none}.
   */
  private void checkUnattributed(boolean othersWereCompiled) {
    takeEnteredFiles();
    waiting.values().removeIf(mentions -> !mentions);
    if (!waiting.isEmpty()) {
      new Compilation(context).checkUnattributed(waiting.keySet(), !othersWereCompiled);
    }
  }

  /** A file without the word needs no scan. A Unicode escape may spell any letter of it. */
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
