package dev.ivory.inspector.reading;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Surroundings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Knows the constructors of the class at hand, such as an enum's, where their lengths tell them
 * apart.
 */
public final class OwnConstructors {
  private OwnConstructors() {}

  /** Null unless the type of each parameter tells whether its argument is a number. */
  public static @Nullable List<FieldType> parameters(
      NewClassTree call, TreePath place, InitializerNames names) {
    TreePath around = place;
    while (around != null && !(around.getLeaf() instanceof ClassTree)) {
      around = around.getParentPath();
    }
    if (around == null
        || !(around.getLeaf() instanceof ClassTree type)
        || !call.getIdentifier().toString().contentEquals(type.getSimpleName())) {
      return null;
    }
    List<MethodTree> fitting = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method
          && method.getReturnType() == null
          && method.getParameters().size() == call.getArguments().size()) {
        fitting.add(method);
      }
    }
    if (fitting.size() != 1) {
      return null;
    }
    List<FieldType> types = new ArrayList<>();
    for (VariableTree parameter : fitting.get(0).getParameters()) {
      Tree named =
          parameter.getType() instanceof ArrayTypeTree array
              ? array.getType()
              : parameter.getType();
      // Such a parameter is numeric or not by its argument, whose type only attribution tells.
      if (named.toString().matches("Object|Number|Comparable.*|\\p{Lu}")) {
        return null;
      }
      types.add(
          FieldType.of(
              named instanceof PrimitiveTypeTree
                  ? named.toString()
                  : names.declaringClass(named, Surroundings.Kind.TYPE),
              0));
    }
    return types;
  }
}
