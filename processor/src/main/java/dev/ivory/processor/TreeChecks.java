package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The three traps that only javac's trees show: an initialiser that is not the generated constant,
 * a read of a field that nothing assigns, and an annotation where no processor sees it.
 */
final class TreeChecks implements TaskListener {
  private record Read(Element field, Tree tree, CompilationUnitTree unit, String constant) {}

  private final Trees trees;
  private final Map<String, Owner> owners = new HashMap<>();
  private final Map<String, Field> fields = new HashMap<>();
  private final Set<String> variableNames = new HashSet<>();
  private final Set<String> generated = new HashSet<>();
  private final Set<String> unanalysed = new HashSet<>();
  private final Set<Element> assigned = new HashSet<>();
  private final List<Read> reads = new ArrayList<>();

  private TreeChecks(Trees trees) {
    this.trees = trees;
  }

  /**
   * Joins the compilation, or throws an {@link IllegalArgumentException} if it is not javac's own.
   */
  static TreeChecks install(ProcessingEnvironment environment) {
    TreeChecks checks = new TreeChecks(Trees.instance(environment));
    JavacTask.instance(environment).addTaskListener(checks);
    return checks;
  }

  /** Notes a top-level type of this compilation, and the owners in it. */
  void expect(String topLevelName, List<Owner> declared) {
    unanalysed.add(topLevelName);
    for (Owner owner : declared) {
      owners.put(owner.qualifiedName(), owner);
      generated.add(owner.qualifiedGeneratedName());
      for (Field field : owner.fields()) {
        fields.put(owner.qualifiedName() + "." + field.name(), field);
        if (!field.isFinal()) {
          variableNames.add(field.name());
        }
      }
    }
  }

  @Override
  public void finished(TaskEvent event) {
    TypeElement type = event.getTypeElement();
    if (event.getKind() != TaskEvent.Kind.ANALYZE || type == null) {
      return;
    }
    String name = type.getQualifiedName().toString();
    TreePath path = generated.contains(name) ? null : trees.getPath(type);
    if (path != null) {
      new Scanner().scan(path, null);
    }
    // Any class may hold the assignment, so reads are judged after the last.
    if (unanalysed.remove(name) && unanalysed.isEmpty()) {
      for (Read read : reads) {
        if (assigned.add(read.field())) {
          String message =
              "nothing assigns "
                  + read.field().getSimpleName()
                  + "; use "
                  + read.constant()
                  + ", or initialise the field with it";
          report(new Failure(Tag.UNSET, message), read.tree(), read.unit());
        }
      }
    }
  }

  private void report(Failure failure, Tree tree, CompilationUnitTree unit) {
    trees.printMessage(Reporter.severity(failure), failure.report(), tree, unit);
  }

  private static String qualifiedName(@Nullable Element type) {
    return type instanceof TypeElement named ? named.getQualifiedName().toString() : "";
  }

  private final class Scanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
      Element type = trees.getElement(new TreePath(getCurrentPath(), tree.getAnnotationType()));
      if (type != null
          && Declarations.ANNOTATIONS.contains(qualifiedName(type))
          && isInLocalClass()) {
        String message =
            "no processor sees a local or anonymous class; move this to a top-level or member type";
        report(new Failure(Tag.PLACEMENT, message), tree, getCurrentPath().getCompilationUnit());
      }
      return null;
    }

    private boolean isInLocalClass() {
      for (TreePath path = getCurrentPath();
          path.getParentPath() != null;
          path = path.getParentPath()) {
        Tree parent = path.getParentPath().getLeaf();
        if (path.getLeaf() instanceof ClassTree
            && !(parent instanceof ClassTree || parent instanceof CompilationUnitTree)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      ExpressionTree initializer = tree.getInitializer();
      if (initializer != null && !tree.getModifiers().getAnnotations().isEmpty()) {
        Element element = trees.getElement(getCurrentPath());
        Field field = ivoryField(element);
        if (field != null) {
          assigned.add(element);
          if (!field.isChecked() && !isConstantOf(element, initializer)) {
            String message =
                "the initialiser is not checked against the expression; write "
                    + constantOf(element);
            report(
                new Failure(Tag.UNCHECKED, message),
                initializer,
                getCurrentPath().getCompilationUnit());
          }
        }
      }
      return super.visitVariable(tree, null);
    }

    private boolean isConstantOf(Element field, ExpressionTree initializer) {
      while (initializer instanceof ParenthesizedTree || initializer instanceof TypeCastTree) {
        initializer =
            initializer instanceof TypeCastTree cast
                ? cast.getExpression()
                : ((ParenthesizedTree) initializer).getExpression();
      }
      Element used = trees.getElement(new TreePath(getCurrentPath(), initializer));
      return used != null
          && used.getKind().isField()
          && used.getSimpleName().contentEquals(field.getSimpleName())
          && qualifiedName(used.getEnclosingElement())
              .equals(ownerOf(field).qualifiedGeneratedName());
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      noteUse(tree.getName());
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      noteUse(tree.getIdentifier());
      return super.visitMemberSelect(tree, null);
    }

    private void noteUse(CharSequence name) {
      if (variableNames.isEmpty() || !variableNames.contains(name.toString())) {
        return;
      }
      TreePath path = getCurrentPath();
      Element element = trees.getElement(path);
      if (ivoryField(element) != null) {
        if (path.getParentPath().getLeaf() instanceof AssignmentTree assignment
            && assignment.getVariable().equals(path.getLeaf())) {
          assigned.add(element);
        } else {
          reads.add(
              new Read(element, path.getLeaf(), path.getCompilationUnit(), constantOf(element)));
        }
      }
    }
  }

  private @Nullable Field ivoryField(@Nullable Element element) {
    return element == null || !element.getKind().isField()
        ? null
        : fields.get(qualifiedName(element.getEnclosingElement()) + "." + element.getSimpleName());
  }

  private Owner ownerOf(Element field) {
    return requireNonNull(owners.get(qualifiedName(field.getEnclosingElement())));
  }

  private String constantOf(Element field) {
    return ownerOf(field).generatedName() + "." + field.getSimpleName();
  }
}
