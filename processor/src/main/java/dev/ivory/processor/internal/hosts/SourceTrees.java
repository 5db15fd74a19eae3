package dev.ivory.processor.internal.hosts;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.inspector.Surroundings;
import dev.ivory.inspector.SyntaxNames;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The source as javac's trees show it. */
final class SourceTrees implements SourceView {
  private final Trees trees;
  private final Map<TypeElement, Map<String, TreePath>> fields = new HashMap<>();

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

  private @Nullable TreePath declaration(VariableElement field) {
    TypeElement type = MoreElements.declaring(field);
    Map<String, TreePath> declared = fields.get(type);
    if (declared == null) {
      declared = new HashMap<>();
      TreePath path = trees.getPath(type);
      for (Tree member :
          path == null ? List.<Tree>of() : ((ClassTree) path.getLeaf()).getMembers()) {
        if (member instanceof VariableTree variable && variable.getInitializer() != null) {
          declared.put(variable.getName().toString(), new TreePath(path, variable));
        }
      }
      fields.put(type, declared);
    }
    return declared.get(field.getSimpleName().toString());
  }

  @Override
  public List<String> namesIn(VariableElement field) {
    TreePath path = declaration(field);
    List<String> names = new ArrayList<>();
    if (path != null) {
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
          String name = tree == null ? null : SyntaxNames.name(tree);
          return name != null && names.add(name) ? null : super.scan(tree, null);
        }
      }.scan(((VariableTree) path.getLeaf()).getInitializer(), null);
    }
    return names;
  }

  @Override
  public boolean showsInitializers() {
    return true;
  }

  @Override
  public @Nullable Written initializer(VariableElement field, Surroundings surroundings) {
    TreePath path = declaration(field);
    if (path == null) {
      return null;
    }
    InitializerNames names = new SyntaxNames(path.getCompilationUnit(), surroundings).at(path);
    return new InitializerReader(path.getCompilationUnit(), trees.getSourcePositions(), names)
        .read(((VariableTree) path.getLeaf()).getInitializer(), MoreElements.type(field.asType()));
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
    TreePath path = declaration(field);
    return path == null ? "" : ((VariableTree) path.getLeaf()).getInitializer().toString();
  }
}
