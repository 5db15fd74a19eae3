package dev.ivory.inspector.reading;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Surroundings;
import dev.ivory.inspector.initializers.ExpressionReader;
import dev.ivory.inspector.initializers.LiteralTexts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The values of one file's constant expressions, with the constants that it declares, by Java's own
 * rules.
 */
public final class Constants {
  /** Constants are not followed through more others. */
  private static final int DEEPEST = 8;

  private final SourceFile file;
  private final LiteralTexts texts;
  private final Map<VariableTree, Optional<Written>> known = new HashMap<>();
  private int depth;

  Constants(SourceFile file) {
    this.file = file;
    this.texts = new LiteralTexts(file.unit(), file.positions());
  }

  /** The declaration that a simple name means at a place, if this file has it. */
  public static @Nullable TreePath declaration(IdentifierTree name, TreePath place) {
    for (TreePath around = place; around != null; around = around.getParentPath()) {
      for (Tree member : declared(around.getLeaf())) {
        if (member instanceof VariableTree variable && variable.getName().equals(name.getName())) {
          return new TreePath(around, variable);
        }
      }
    }
    return null;
  }

  private static List<? extends Tree> declared(Tree tree) {
    return switch (tree.getKind()) {
      case BLOCK -> ((BlockTree) tree).getStatements();
      case METHOD -> ((MethodTree) tree).getParameters();
      case LAMBDA_EXPRESSION -> ((LambdaExpressionTree) tree).getParameters();
      case FOR_LOOP -> ((ForLoopTree) tree).getInitializer();
      case ENHANCED_FOR_LOOP -> List.of(((EnhancedForLoopTree) tree).getVariable());
      default -> tree instanceof ClassTree type ? type.getMembers() : List.of();
    };
  }

  /**
   * A boxed primitive, a duration or another single value; or null if the expression is no
   * constant.
   */
  public @Nullable Object value(Tree expression, TreePath place) {
    return read(expression, InitializerNames.ANY, place) instanceof Written.Single single
        ? single.value()
        : null;
  }

  /** The value as a number, or else NaN. */
  public double number(Tree expression, TreePath place) {
    return value(expression, place) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private @Nullable Written read(Tree expression, FieldType type, TreePath place) {
    InitializerNames names = file.names().at(place);
    return new ExpressionReader(
            texts,
            new InitializerNames() {
              @Override
              public @Nullable Object constant(ExpressionTree name) {
                return name instanceof IdentifierTree simple
                        && Words.isCapitalised(simple.getName())
                    ? named(simple, place, names)
                    : null;
              }

              @Override
              public String declaringClass(Tree name, Surroundings.Kind kind) {
                return names.declaringClass(name, kind);
              }

              @Override
              public @Nullable Layout layout(NewClassTree call) {
                return null;
              }
            })
        .read((ExpressionTree) expression, type, -1);
  }

  private @Nullable Written named(IdentifierTree name, TreePath place, InitializerNames names) {
    TreePath path = depth == DEEPEST ? null : declaration(name, place);
    if (path == null
        || !(path.getLeaf() instanceof VariableTree variable)
        || variable.getInitializer() == null
        || !(variable.getModifiers().getFlags().contains(Modifier.FINAL)
            || path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE)) {
      return null;
    }
    if (known.putIfAbsent(variable, Optional.empty()) == null) {
      depth++;
      known.put(
          variable,
          Optional.ofNullable(
              read(variable.getInitializer(), names.typeOf(variable.getType()), path)));
      depth--;
    }
    return requireNonNull(known.get(variable)).orElse(null);
  }
}
