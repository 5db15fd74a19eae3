package dev.ivory.inspector;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.ivory.engine.FieldType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the names in an initialiser mean. */
public interface InitializerNames {
  /** The value of the compile-time constant that a name means, or null. */
  @Nullable Object constant(ExpressionTree name);

  /** The qualified name of the class that a type means, or that declares a method or a field. */
  String declaringClass(Tree name, Surroundings.Kind kind);

  /** The types of a constructor's parameters, one for each argument; or null where not known. */
  @Nullable List<FieldType> parameters(NewClassTree call);
}
