package dev.ivory.inspector.detection;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** What one file's text tells of the types and values in its expressions, without attribution. */
final class ConstantTypes {
  /** Constants are not followed through more others, or deeper into an expression. */
  private static final int DEEPEST = 12;

  private static final Set<String> FLOATING_MATH =
      Set.of(
          "PI",
          "E",
          "TAU",
          "pow",
          "sqrt",
          "cbrt",
          "exp",
          "log",
          "log10",
          "sin",
          "cos",
          "tan",
          "asin",
          "acos",
          "atan",
          "atan2",
          "hypot",
          "floor",
          "ceil",
          "rint",
          "toRadians",
          "toDegrees");

  private final Numerals numerals;

  ConstantTypes(Numerals numerals) {
    this.numerals = numerals;
  }

  /** The declaration that a simple name means at a place, if this file has it. */
  private static @Nullable VariableTree declaration(IdentifierTree name, TreePath place) {
    for (Tree around : place) {
      for (Tree member : declared(around)) {
        if (member instanceof VariableTree variable && variable.getName().equals(name.getName())) {
          return variable;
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

  /** A primitive's name, also for its box or an array of it; or nothing. */
  private static String primitive(@Nullable Tree type) {
    String name = type == null ? "" : type.toString().replace("[]", "").toLowerCase(Locale.ROOT);
    return name.matches("int|long|float|double") ? name : "";
  }

  /**
   * The true value of a product of decimal int literals and of this file's int constants, or NaN.
   */
  double product(Tree expression, TreePath place) {
    return product(expression, place, 0);
  }

  private double product(Tree expression, TreePath place, int depth) {
    Tree tree = expression instanceof ParenthesizedTree group ? group.getExpression() : expression;
    Numeral numeral = tree instanceof LiteralTree ? numerals.of(tree) : null;
    if (numeral != null) {
      return numeral.radix() == 10 && tree.getKind() == Tree.Kind.INT_LITERAL
          ? numeral.size()
          : Double.NaN;
    }
    if (depth < DEEPEST && tree.getKind() == Tree.Kind.MULTIPLY) {
      // A literal on the right spares most products the look for a declaration on their left.
      double right = product(((BinaryTree) tree).getRightOperand(), place, depth + 1);
      return Double.isNaN(right)
          ? right
          : right * product(((BinaryTree) tree).getLeftOperand(), place, depth + 1);
    }
    VariableTree constant =
        depth < DEEPEST
                && tree instanceof IdentifierTree name
                && Character.isUpperCase(name.getName().charAt(0))
            ? declaration(name, place)
            : null;
    boolean isConstant =
        constant != null
            && constant.getInitializer() != null
            && constant.getModifiers().getFlags().contains(Modifier.FINAL)
            && primitive(constant.getType()).equals("int");
    return constant != null && isConstant
        ? product(constant.getInitializer(), place, depth + 4)
        : Double.NaN;
  }

  /**
   * "long", "float" or "double" if an expression is sure to have that type; else nothing, or "int".
   */
  String typeOf(Tree tree, TreePath place) {
    return typeOf(tree, place, 0);
  }

  private String typeOf(Tree tree, TreePath place, int depth) {
    if (depth == DEEPEST) {
      return "";
    }
    return switch (tree.getKind()) {
      case LONG_LITERAL -> "long";
      case FLOAT_LITERAL -> "float";
      case DOUBLE_LITERAL -> "double";
      case TYPE_CAST -> primitive(((TypeCastTree) tree).getType());
      case PARENTHESIZED -> typeOf(((ParenthesizedTree) tree).getExpression(), place, depth + 1);
      case UNARY_MINUS -> typeOf(((UnaryTree) tree).getExpression(), place, depth + 1);
      case PLUS, MINUS, MULTIPLY, DIVIDE ->
          wider(
              typeOf(((BinaryTree) tree).getLeftOperand(), place, depth + 1),
              typeOf(((BinaryTree) tree).getRightOperand(), place, depth + 1));
      case IDENTIFIER -> {
        VariableTree variable = declaration((IdentifierTree) tree, place);
        yield variable == null ? "" : primitive(variable.getType());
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
    List<String> order = List.of("", "int", "long", "float", "double");
    return order.indexOf(first) > order.indexOf(second) ? first : second;
  }

  /** The type that a value goes on to, through parentheses, signs, sums and products. */
  String destination(TreePath expression) {
    TreePath path = expression;
    for (int depth = 0; depth < DEEPEST; depth++, path = path.getParentPath()) {
      Tree user = path.getParentPath().getLeaf();
      String type =
          switch (user.getKind()) {
            case PARENTHESIZED, UNARY_MINUS, NEW_ARRAY -> "";
            case PLUS, MINUS, MULTIPLY, DIVIDE -> typeOf(user, path);
            default -> receiver(user, path);
          };
      if (!type.isEmpty() && (!type.equals("int") || !(user instanceof BinaryTree))) {
        return type;
      }
    }
    return "";
  }

  private String receiver(Tree user, TreePath path) {
    String type =
        switch (user.getKind()) {
          case VARIABLE -> primitive(((VariableTree) user).getType());
          case TYPE_CAST -> primitive(((TypeCastTree) user).getType());
          case ASSIGNMENT -> typeOf(((AssignmentTree) user).getVariable(), path);
          case METHOD_INVOCATION -> isFloatingMath(user) ? "double" : "";
          case LESS_THAN, GREATER_THAN, LESS_THAN_EQUAL, GREATER_THAN_EQUAL ->
              wider(
                  typeOf(((BinaryTree) user).getLeftOperand(), path),
                  typeOf(((BinaryTree) user).getRightOperand(), path));
          case RETURN -> returned(path);
          default -> "";
        };
    return type.isEmpty() ? "unknown" : type;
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
