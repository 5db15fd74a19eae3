package dev.ivory.inspector;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the names in an initialiser mean. */
public interface InitializerNames {
  /** Stands for a type that is not known. */
  FieldType ANY = FieldType.of("", 0);

  /**
   * The value of a compile-time constant; or as a {@link Written}, that of another constant or of
   * an enum's {@code values()}; or null.
   */
  @Nullable Object constant(ExpressionTree name);

  /** The qualified name of the class that a type means, or that declares a method or a field. */
  String declaringClass(Tree name, Surroundings.Kind kind);

  /** The types of a constructor's parameters, one for each argument; or null before attribution. */
  default @Nullable List<FieldType> parameters(NewClassTree call) {
    return null;
  }

  /** That of the class whose constructor is called, or null. */
  @Nullable Layout layout(NewClassTree call);

  /** The type that a tree names, without its type arguments. */
  default FieldType typeOf(@Nullable Tree tree) {
    if (tree instanceof ArrayTypeTree array) {
      FieldType item = typeOf(array.getType());
      return item.withDimensions(item.dimensions() + 1);
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return typeOf(annotated.getUnderlyingType());
    }
    if (tree instanceof ParameterizedTypeTree generic) {
      return typeOf(generic.getType());
    }
    return tree == null
        ? ANY
        : FieldType.of(
            tree instanceof PrimitiveTypeTree
                ? tree.toString()
                : declaringClass(tree, Surroundings.Kind.TYPE),
            0);
  }
}
