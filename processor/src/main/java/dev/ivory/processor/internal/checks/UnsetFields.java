package dev.ivory.processor.internal.checks;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.Declarations;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Finds reads of an {@code @Ivory} field that nothing assigns. */
public final class UnsetFields extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final JavacTask task;
  private final Set<String> names = new HashSet<>();
  private final Map<Element, TreePath> firstReads = new LinkedHashMap<>();
  private final Set<Element> assigned = new HashSet<>();

  public UnsetFields(JavacTask task) {
    this.task = task;
  }

  /**
   * Notes the names of annotated fields without an initialiser, so that no other name is resolved.
   */
  public void watch(Tree declaration) {
    if (declaration instanceof ClassTree type) {
      for (Tree member : type.getMembers()) {
        watch(member);
      }
    } else if (declaration instanceof VariableTree field
        && field.getInitializer() == null
        && !field.getModifiers().getAnnotations().isEmpty()
        && !field.getModifiers().getFlags().contains(Modifier.FINAL)) {
      names.add(field.getName().toString());
    }
  }

  public boolean isWatching() {
    return !names.isEmpty();
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    if (tree.getInitializer() != null && names.contains(tree.getName().toString())) {
      assigned.add(Trees.instance(task).getElement(getCurrentPath()));
    }
    return super.visitVariable(tree, null);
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
    TreePath path = getCurrentPath();
    Element field = names.contains(name.toString()) ? Trees.instance(task).getElement(path) : null;
    if (field == null
        || !Annotations.has(field, Annotations.IVORY)
        || field.getModifiers().contains(Modifier.FINAL)) {
      return;
    }
    if (path.getParentPath().getLeaf() instanceof AssignmentTree assignment
        && assignment.getVariable().equals(path.getLeaf())) {
      assigned.add(field);
    } else {
      firstReads.putIfAbsent(field, path);
    }
  }

  public void report(CheckContext context) {
    firstReads.forEach(
        (field, read) -> {
          if (assigned.add(field)) {
            Declarations declarations =
                new Declarations(context.host(), Declarations.Stage.ATTRIBUTED);
            String message =
                "nothing assigns "
                    + field.getSimpleName()
                    + "; use "
                    + declarations
                        .owner(MoreElements.declaring(field))
                        .constant(requireNonNull(declarations.field(field)))
                    + ", or initialise the field with it";
            Trees.instance(task)
                .printMessage(
                    context.severityOfMisuse(),
                    new Failure(Tag.UNSET, message).report(),
                    read.getLeaf(),
                    read.getCompilationUnit());
          }
        });
  }
}
