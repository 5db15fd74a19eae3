package dev.ivory.inspector.reading;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Knows the constructors of the class at hand, such as an enum's, where their lengths tell them
 * apart.
 */
public final class OwnConstructors {
  private static final Pattern ABOVE_NUMBERS =
      Pattern.compile(
          "(java\\.[\\w.]+\\.)?(Object|Number|Comparable|Serializable|Cloneable|Constable|ConstantDesc)(<.*)?");

  private OwnConstructors() {}

  private static boolean isVariadic(MethodTree constructor) {
    List<? extends VariableTree> parameters = constructor.getParameters();
    return !parameters.isEmpty()
        && parameters.get(parameters.size() - 1).toString().contains("...");
  }

  private static boolean isTypeVariable(String name, MethodTree constructor, TreePath type) {
    List<TypeParameterTree> variables = new ArrayList<>(constructor.getTypeParameters());
    for (Tree around : type) {
      variables.addAll(around instanceof ClassTree outer ? outer.getTypeParameters() : List.of());
      variables.addAll(around instanceof MethodTree outer ? outer.getTypeParameters() : List.of());
    }
    return variables.stream().anyMatch(variable -> variable.getName().contentEquals(name));
  }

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
          && (isVariadic(method) || method.getParameters().size() == call.getArguments().size())) {
        fitting.add(method);
      }
    }
    if (fitting.size() != 1 || isVariadic(fitting.get(0))) {
      return null;
    }
    List<FieldType> types = new ArrayList<>();
    for (VariableTree parameter : fitting.get(0).getParameters()) {
      Tree named = parameter.getType();
      while (named instanceof ArrayTypeTree || named instanceof AnnotatedTypeTree) {
        named =
            named instanceof ArrayTypeTree array
                ? array.getType()
                : ((AnnotatedTypeTree) named).getUnderlyingType();
      }
      // Such a parameter is numeric or not by its argument, whose type only attribution tells.
      if (ABOVE_NUMBERS.matcher(named.toString()).matches()
          || isTypeVariable(named.toString(), fitting.get(0), around)) {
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
