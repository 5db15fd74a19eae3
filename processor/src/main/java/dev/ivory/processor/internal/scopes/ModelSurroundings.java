package dev.ivory.processor.internal.scopes;

import com.sun.source.util.TreePath;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.Surroundings;
import dev.ivory.internal.normal.Kind;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the compiler's model tells of the names in the initialisers of one type's fields. */
record ModelSurroundings(
    Declarations declarations, TypeElement type, Function<String, @Nullable Object> constants)
    implements Surroundings {
  @Override
  public @Nullable Object constant(String name) {
    return constants.apply(name);
  }

  @Override
  public @Nullable Layout layout(String typeName) {
    TypeElement named = declarations.scope(type).type(typeName);
    return named == null ? null : declarations.layouts.of(named, type);
  }

  @Override
  public boolean packageHas(String typeName) {
    String packageName = declarations.members.packageName(type);
    return !packageName.startsWith("java.")
        && declarations.members.named(
                packageName.isEmpty() ? typeName : packageName + "." + typeName, type)
            != null;
  }

  /** It answers for the type and all around it at once, since every one of them is asked. */
  @Override
  public boolean mayInherit(TreePath unused, Kind kind, String name) {
    Members members = declarations.members;
    for (TypeElement around = type; around != null; around = MoreElements.enclosing(around)) {
      boolean has =
          switch (kind) {
            case VARIABLE -> !members.field(around, name).isEmpty();
            case TYPE -> members.memberType(around, name) != null;
            case METHOD -> members.hasMethod(around, name);
          };
      if (has) {
        return true;
      }
    }
    return false;
  }
}
