package dev.ivory.processor.internal.checks;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.internal.failure.Failure;
import dev.ivory.processor.internal.model.MoreElements;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The initialiser of an attributed variable. Messages go to the tree of the entry at fault. */
record TreeInitializer(
    VariableElement variable, TreePath declaration, InitializerReader reader, CheckContext context)
    implements Initializer {
  private ExpressionTree tree() {
    return ((VariableTree) declaration.getLeaf()).getInitializer();
  }

  @Override
  public @Nullable Object constant() {
    return variable.getConstantValue();
  }

  @Override
  public @Nullable Written read() {
    return reader.read(tree(), MoreElements.type(variable.asType()));
  }

  @Override
  public void report(Mismatch mismatch, Diagnostic.Kind gravest) {
    Written entry = mismatch.entry();
    // An enum constant's initialiser has no place of its own.
    boolean isPlaced =
        entry.place() >= 0
            && !(variable.getKind() == ElementKind.ENUM_CONSTANT
                && reader.tree(entry).equals(tree()));
    context.print(
        mismatch.failure(),
        gravest,
        isPlaced ? reader.tree(entry) : declaration.getLeaf(),
        declaration);
  }

  @Override
  public void report(Failure failure, Diagnostic.Kind gravest) {
    context.print(failure, gravest, tree(), declaration);
  }
}
