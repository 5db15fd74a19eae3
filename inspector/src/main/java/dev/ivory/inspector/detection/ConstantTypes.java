package dev.ivory.inspector.detection;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.reading.Constants;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one file's text tells of the types and values in its expressions, without attribution. */
public final class ConstantTypes {
  /** Constants are not followed through more others, or deeper into an expression. */
  private static final int DEEPEST = 12;

  /** In the order of widening. Nothing stands for a type that is not known, or is no number. */
  private static final List<String> NUMBERS =
      List.of("", "byte", "short", "char", "int", "long", "float", "double");

  private static final Set<String> FLOATING_MATH =
      Set.of(
          "PI E TAU pow sqrt cbrt exp log log10 sin cos tan asin acos atan atan2 hypot floor ceil rint toRadians toDegrees"
              .split(" "));

  private final Numerals numerals;

  public ConstantTypes(Numerals numerals) {
    this.numerals = numerals;
  }

  /** A primitive's name, also for its box or an array of it; or nothing. */
  private static String primitive(@Nullable Tree type) {
    String name =
        type == null
            ? ""
            : FieldType.of("java.lang." + type.toString().replace("[]", ""), 0)
                .unboxedName()
                .replace("java.lang.", "");
    return NUMBERS.contains(name) ? name : "";
  }

  public static boolean isWiderThanInt(String type) {
    return NUMBERS.indexOf(type) > NUMBERS.indexOf("int");
  }

  /** The true value of a product of int constants, none of them a bit pattern; or NaN. */
  public double product(Tree expression, TreePath place) {
    return product(expression, place, 0);
  }

  private double product(Tree tree, TreePath place, int depth) {
    if (depth < DEEPEST && tree instanceof ParenthesizedTree group) {
      return product(group.getExpression(), place, depth + 1);
    }
    if (depth < DEEPEST && tree.getKind() == Tree.Kind.MULTIPLY) {
      // A variable on the right spares most products the look at their left.
      double right = product(((BinaryTree) tree).getRightOperand(), place, depth + 1);
      return Double.isNaN(right)
          ? right
          : right * product(((BinaryTree) tree).getLeftOperand(), place, depth + 1);
    }
    Numeral numeral = numerals.of(tree);
    boolean mayBeConstant =
        numeral != null
            ? numeral.radix() == 10
            : tree instanceof UnaryTree
                || (tree instanceof IdentifierTree name && Words.isCapitalised(name.getName()));
    return mayBeConstant && numerals.constants().value(tree, place) instanceof Integer value
        ? value
        : Double.NaN;
  }

  public static boolean overflowsInt(double product) {
    return product > Integer.MAX_VALUE || product < Integer.MIN_VALUE;
  }

  /** A type that an expression is sure to have or to be wider than, or nothing. */
  private String typeOf(Tree tree, TreePath place, int depth) {
    return depth == DEEPEST
        ? ""
        : switch (tree.getKind()) {
          case INT_LITERAL -> "int";
          case LONG_LITERAL -> "long";
          case FLOAT_LITERAL -> "float";
          case DOUBLE_LITERAL -> "double";
          case TYPE_CAST -> primitive(((TypeCastTree) tree).getType());
          case PARENTHESIZED ->
              typeOf(((ParenthesizedTree) tree).getExpression(), place, depth + 1);
          case UNARY_MINUS -> typeOf(((UnaryTree) tree).getExpression(), place, depth + 1);
          case ARRAY_ACCESS -> typeOf(((ArrayAccessTree) tree).getExpression(), place, depth + 1);
          case PLUS, MINUS, MULTIPLY, DIVIDE -> {
            String left = typeOf(((BinaryTree) tree).getLeftOperand(), place, depth + 1);
            String right = typeOf(((BinaryTree) tree).getRightOperand(), place, depth + 1);
            boolean mayBeText =
                tree.getKind() == Tree.Kind.PLUS && (left.isEmpty() || right.isEmpty());
            yield mayBeText ? "" : wider("int", wider(left, right));
          }
          case IDENTIFIER -> {
            TreePath variable = Constants.declaration((IdentifierTree) tree, place);
            yield variable == null ? "" : primitive(((VariableTree) variable.getLeaf()).getType());
          }
          case MEMBER_SELECT, METHOD_INVOCATION -> isFloatingMath(tree) ? "double" : "";
          default -> "";
        };
  }

  private static boolean isFloatingMath(Tree tree) {
    Tree name = tree instanceof MethodInvocationTree call ? call.getMethodSelect() : tree;
    return name instanceof MemberSelectTree select
        && Numerals.lastName(select.getExpression()).endsWith("Math")
        && FLOATING_MATH.contains(select.getIdentifier().toString());
  }

  private static String wider(String first, String second) {
    return NUMBERS.indexOf(first) > NUMBERS.indexOf(second) ? first : second;
  }

  /**
   * The type that a value goes on to, through parentheses, signs, choices, sums and products; or
   * nothing.
   */
  public String destination(TreePath expression) {
    TreePath path = expression;
    for (int depth = 0; depth < DEEPEST; depth++, path = path.getParentPath()) {
      Tree user = path.getParentPath().getLeaf();
      switch (user.getKind()) {
        case PARENTHESIZED, UNARY_MINUS, CONDITIONAL_EXPRESSION -> {}
        case PLUS, MINUS, MULTIPLY, DIVIDE -> {
          if (isWiderThanInt(typeOf(user, path, 0))) {
            return typeOf(user, path, 0);
          }
        }
        case NEW_ARRAY -> {
          NewArrayTree array = (NewArrayTree) user;
          if (array.getType() != null) {
            return array.getInitializers() == null ? "int" : primitive(array.getType());
          }
        }
        default -> {
          return receiver(user, path);
        }
      }
    }
    return "";
  }

  private String receiver(Tree user, TreePath path) {
    return switch (user.getKind()) {
      case VARIABLE -> primitive(((VariableTree) user).getType());
      case TYPE_CAST -> primitive(((TypeCastTree) user).getType());
      case ASSIGNMENT -> typeOf(((AssignmentTree) user).getVariable(), path, 0);
      case METHOD_INVOCATION, NEW_CLASS -> {
        VariableTree parameter = numerals.parameter(path.getParentPath(), path.getLeaf());
        yield isFloatingMath(user)
            ? "double"
            : parameter == null ? "" : primitive(parameter.getType());
      }
      case LESS_THAN, GREATER_THAN, LESS_THAN_EQUAL, GREATER_THAN_EQUAL ->
          wider(
              "int",
              wider(
                  typeOf(((BinaryTree) user).getLeftOperand(), path, 0),
                  typeOf(((BinaryTree) user).getRightOperand(), path, 0)));
      case RETURN -> returned(path);
      default -> "";
    };
  }

  private static String returned(TreePath place) {
    for (Tree around : place) {
      if (around instanceof MethodTree || around instanceof LambdaExpressionTree) {
        return around instanceof MethodTree method ? primitive(method.getReturnType()) : "";
      }
    }
    return "";
  }
}
