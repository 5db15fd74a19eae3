package dev.ivory.processor.internal.hosts;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.ivory.inspector.SyntaxNames;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The source as javac's trees show it. */
final class SourceTrees implements SourceView {
  private final Trees trees;
  private final Map<TypeElement, Optional<ClassSource>> sources = new HashMap<>();

  SourceTrees(Trees trees) {
    this.trees = trees;
  }

  @Override
  public @Nullable List<String> imports(TypeElement type) {
    TreePath path = trees.getPath(MoreElements.topLevel(type));
    if (path == null) {
      return null;
    }
    List<String> imports = new ArrayList<>();
    for (ImportTree line : path.getCompilationUnit().getImports()) {
      imports.add(SyntaxNames.imported(line));
    }
    return imports;
  }

  @Override
  public @Nullable ClassSource source(TypeElement type) {
    Optional<ClassSource> known = sources.get(type);
    if (known == null) {
      TreePath path = trees.getPath(type);
      known =
          path == null
              ? Optional.empty()
              : Optional.of(new ClassSource(path, trees.getSourcePositions()));
      sources.put(type, known);
    }
    return known.orElse(null);
  }

  private @Nullable ExpressionTree initializer(VariableElement field) {
    ClassSource source = source(MoreElements.declaring(field));
    return source == null ? null : source.initializer(field);
  }

  @Override
  public List<String> namesIn(VariableElement field) {
    ExpressionTree initializer = initializer(field);
    List<String> names = new ArrayList<>();
    if (initializer != null) {
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
          String name = tree == null ? null : SyntaxNames.name(tree);
          return name != null && names.add(name) ? null : super.scan(tree, null);
        }
      }.scan(initializer, null);
    }
    return names;
  }

  @Override
  public int checksIn(TypeElement type) {
    Integer count =
        new TreeScanner<Integer, @Nullable Void>() {
          @Override
          public Integer visitVariable(VariableTree tree, @Nullable Void unused) {
            boolean isChecked =
                tree.getModifiers().getAnnotations().stream()
                    .anyMatch(
                        annotation ->
                            annotation
                                .getAnnotationType()
                                .toString()
                                .matches("(dev\\.ivory\\.)?IvoryCheck"));
            return reduce(isChecked ? 1 : 0, scan(tree.getInitializer(), null));
          }

          @Override
          public Integer reduce(@Nullable Integer first, @Nullable Integer second) {
            return requireNonNullElse(first, 0) + requireNonNullElse(second, 0);
          }
        }.scan(trees.getTree(type), null);
    return requireNonNullElse(count, 0);
  }

  @Override
  public String initializerText(VariableElement field) {
    return Objects.toString(initializer(field), "");
  }
}
