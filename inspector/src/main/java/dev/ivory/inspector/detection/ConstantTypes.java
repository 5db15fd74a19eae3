package dev.ivory.inspector.detection;

import com.sun.source.tree.ArrayAccessTree;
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
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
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

  /**
   * The true value of a product of decimal int literals and of this file's int constants, or NaN.
   */
  public double product(Tree expression, TreePath place) {
    return product(expression, place, 0);
  }

  private double product(Tree tree, TreePath place, int depth) {
    Numeral numeral = tree.getKind() == Tree.Kind.INT_LITERAL ? numerals.of(tree) : null;
    if (numeral != null || depth >= DEEPEST) {
      return numeral != null && numeral.radix() == 10
          ? (Integer) ((LiteralTree) tree).getValue()
          : Double.NaN;
    }
    return switch (tree.getKind()) {
      case PARENTHESIZED -> product(((ParenthesizedTree) tree).getExpression(), place, depth + 1);
      case UNARY_MINUS -> -product(((UnaryTree) tree).getExpression(), place, depth + 1);
      case MULTIPLY -> {
        // A literal on the right spares most products the look for a declaration on their left.
        double right = product(((BinaryTree) tree).getRightOperand(), place, depth + 1);
        yield Double.isNaN(right)
            ? right
            : right * product(((BinaryTree) tree).getLeftOperand(), place, depth + 1);
      }
      case IDENTIFIER -> {
        VariableTree constant =
            Words.isCapitalised(((IdentifierTree) tree).getName())
                ? declaration((IdentifierTree) tree, place)
                : null;
        yield constant != null
                && constant.getInitializer() != null
                && constant.getModifiers().getFlags().contains(Modifier.FINAL)
                && String.valueOf(constant.getType()).equals("int")
            ? product(constant.getInitializer(), place, depth + 4)
            : Double.NaN;
      }
      default -> Double.NaN;
    };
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
      case METHOD_INVOCATION -> isFloatingMath(user) ? "double" : "";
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
