package dev.ivory.processor.internal.checks;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.Surroundings;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.Declarations;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The names in one variable's initialiser, as javac has resolved them. */
record AttributedNames(
    Trees trees, TreePath around, VariableElement reader, Declarations declarations)
    implements InitializerNames {
  /** javac looks only at a path's last tree. */
  private @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(around, tree));
  }

  @Override
  public @Nullable Object constant(ExpressionTree name) {
    Element used =
        element(name instanceof MethodInvocationTree call ? call.getMethodSelect() : name);
    if (used instanceof ExecutableElement
        && MoreElements.declaring(used).getKind() == ElementKind.ENUM) {
      return declarations.valuesForChecks.constantsSeenBy(MoreElements.declaring(used), reader);
    }
    return used instanceof VariableElement variable
        ? declarations.valuesForChecks.seenBy(variable, reader)
        : null;
  }

  @Override
  public @Nullable Layout layout(NewClassTree call) {
    return element(call.getIdentifier()) instanceof TypeElement type
        ? declarations.layouts.of(type, MoreElements.declaring(reader))
        : null;
  }

  @Override
  public String declaringClass(Tree name, Surroundings.Kind kind) {
    Element element = element(name);
    return MoreElements.name(
        element == null || kind == Surroundings.Kind.TYPE
            ? element
            : element.getEnclosingElement());
  }

  @Override
  public @Nullable List<FieldType> parameters(NewClassTree call) {
    if (!(element(call) instanceof ExecutableElement constructor)) {
      return null;
    }
    List<? extends VariableElement> declared = constructor.getParameters();
    List<FieldType> types = new ArrayList<>();
    for (ExpressionTree argument : call.getArguments()) {
      TypeMirror own = trees.getTypeMirror(new TreePath(around, argument));
      if (own == null || declared.isEmpty()) {
        return null;
      }
      FieldType given = MoreElements.type(own);
      FieldType taken =
          MoreElements.type(declared.get(Math.min(types.size(), declared.size() - 1)).asType());
      // The dimensions are the argument's, which sees to a variable number of them.
      types.add(taken.isPrimitiveNumber() ? FieldType.of(taken.name(), given.dimensions()) : given);
    }
    return types;
  }
}
