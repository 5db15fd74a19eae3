package dev.ivory.inspector;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.ivory.engine.FieldType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Names as far as one file's text tells, before attribution or without a class path. */
public class SyntaxNames implements InitializerNames {
  private final CompilationUnitTree unit;
  private final Function<String, @Nullable Object> constants;

  /** The function gives the user's constants by their names as written. */
  public SyntaxNames(CompilationUnitTree unit, Function<String, @Nullable Object> constants) {
    this.unit = unit;
    this.constants = constants;
  }

  /** What an import names: {@code a.B}, {@code a.*}, {@code static a.B.C} or {@code module a}. */
  public static String imported(ImportTree line) {
    // By its text, since an import of a module is of a kind that JDK 17 does not know.
    String text = line.toString();
    return text.substring("import ".length(), text.lastIndexOf(';'));
  }

  @Override
  public @Nullable Object constant(ExpressionTree name) {
    String text = name(name);
    return text == null ? null : constants.apply(text);
  }

  @Override
  public String declaringClass(Tree name, boolean isType) {
    if (!isType && name instanceof MemberSelectTree select) {
      return declaringClass(select.getExpression(), true);
    }
    String text = String.valueOf(name(name));
    String onDemand = "";
    for (ImportTree line : unit.getImports()) {
      String imported = imported(line).substring(line.isStatic() ? "static ".length() : 0);
      String qualifier = imported.substring(0, Math.max(0, imported.lastIndexOf('.')));
      if (line.isStatic() != isType && imported.endsWith("." + text)) {
        return isType ? imported : qualifier;
      }
      onDemand =
          line.isStatic() && imported.matches("java\\.lang\\.(Strict)?Math\\.\\*")
              ? qualifier
              : onDemand;
    }
    if (!isType) {
      return onDemand;
    }
    String usual = text.startsWith("Big") ? "java.math." : "java.lang.";
    return text.contains(".") ? text : usual + text;
  }

  @Override
  public @Nullable List<FieldType> parameters(NewClassTree call) {
    return null;
  }

  /** The text of a simple or qualified name, or null for any other expression. */
  public static @Nullable String name(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      String qualifier = name(select.getExpression());
      return qualifier == null ? null : qualifier + "." + select.getIdentifier();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : null;
  }
}
