package dev.ivory.inspector.reading;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePathScanner;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SyntaxNames;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field, a local or an enum constant whose initialiser can be read.
 *
 * @param topLevel the type on which its definitions go
 * @param isShared whether its declaration has other names, which an annotation would reach too
 */
public record Variable(
    VariableTree tree,
    Written written,
    InitializerReader reader,
    ClassTree topLevel,
    boolean isShared) {
  public String name() {
    return tree.getName().toString();
  }

  /** Those of a file that have no annotation of Ivory's yet. Each other one is counted. */
  public static List<Variable> in(SourceFile file, Runnable countAnnotated) {
    List<Variable> found = new ArrayList<>();
    SyntaxNames names = file.names();
    Map<Integer, Integer> namesAtStart = new HashMap<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      private final Deque<ClassTree> classes = new ArrayDeque<>();

      @Override
      public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
        classes.push(tree);
        super.visitClass(tree, null);
        classes.pop();
        return null;
      }

      @Override
      public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
        namesAtStart.merge(file.start(tree), 1, Integer::sum);
        boolean annotated =
            tree.getModifiers().getAnnotations().stream()
                .anyMatch(
                    annotation ->
                        annotation.getAnnotationType().toString().matches("(.*\\.)?Ivory(Check)?"));
        if (annotated) {
          countAnnotated.run();
        } else if (tree.getInitializer() != null && !classes.isEmpty()) {
          InitializerReader reader =
              new InitializerReader(file.unit(), file.positions(), names.at(getCurrentPath()));
          Written written = reader.read(tree.getInitializer(), reader.typeOf(tree.getType()));
          if (written != null) {
            found.add(new Variable(tree, written, reader, classes.getLast(), false));
          }
        }
        return super.visitVariable(tree, null);
      }
    }.scan(file.unit(), null);
    found.replaceAll(
        variable ->
            new Variable(
                variable.tree,
                variable.written,
                variable.reader,
                variable.topLevel,
                namesAtStart.getOrDefault(file.start(variable.tree), 1) > 1));
    return found;
  }
}
