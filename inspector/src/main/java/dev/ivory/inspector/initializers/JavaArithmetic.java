package dev.ivory.inspector.initializers;

import com.sun.source.tree.Tree;
import dev.ivory.engine.FieldType;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's operators and conversions, on boxed values. Null means no value. */
final class JavaArithmetic {
  /** In the order of widening, except that a char widens only to an int and beyond. */
  private static final List<Class<?>> BOXES =
      List.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class);

  private static final List<Class<?>> PRIMITIVES =
      List.of(
          byte.class, short.class, char.class, int.class, long.class, float.class, double.class);
  private static final int INT = 3;
  private static final int LONG = 4;
  private static final int FLOAT = 5;

  private JavaArithmetic() {}

  /** The place of a primitive number's type in the order of widening, or -1. */
  static int rank(Object value) {
    return BOXES.indexOf(value.getClass());
  }

  static boolean isIntegral(Object value) {
    return rank(value) >= 0 && rank(value) <= LONG;
  }

  /** A cast to a primitive type or its box. Any other type leaves the value as it is. */
  static @Nullable Object convert(Object value, FieldType type) {
    for (int rank = 0; rank < PRIMITIVES.size(); rank++) {
      if (PRIMITIVES.get(rank).getName().equals(type.unboxedName())) {
        return rank(value) < 0 ? null : convert(value, rank);
      }
    }
    return value;
  }

  private static Object convert(Object value, int rank) {
    Number number = number(value);
    return switch (rank) {
      case 0 -> Byte.valueOf(number.byteValue());
      case 1 -> Short.valueOf(number.shortValue());
      case 2 -> Character.valueOf((char) number.intValue());
      case INT -> Integer.valueOf(number.intValue());
      case LONG -> Long.valueOf(number.longValue());
      case FLOAT -> Float.valueOf(number.floatValue());
      default -> Double.valueOf(number.doubleValue());
    };
  }

  static Number number(Object value) {
    return value instanceof Character letter ? Integer.valueOf(letter) : (Number) value;
  }

  /** A value in the type to which it and another are promoted together. */
  static Object promote(Object value, Object other) {
    return rank(value) < 0 || rank(other) < 0
        ? value
        : convert(value, Math.max(INT, Math.max(rank(value), rank(other))));
  }

  static @Nullable Object unary(Tree.Kind operator, Object operand) {
    if (rank(operand) < 0) {
      return operator == Tree.Kind.LOGICAL_COMPLEMENT && operand instanceof Boolean truth
          ? !truth
          : null;
    }
    return switch (operator) {
      case UNARY_PLUS -> promote(operand, operand);
      case UNARY_MINUS -> binary(Tree.Kind.MULTIPLY, operand, -1);
      case BITWISE_COMPLEMENT -> binary(Tree.Kind.XOR, operand, -1);
      default -> null;
    };
  }

  static @Nullable Object binary(Tree.Kind operator, Object left, Object right) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND, CONDITIONAL_AND -> a && b;
        case OR, CONDITIONAL_OR -> a || b;
        case XOR, NOT_EQUAL_TO -> !a.equals(b);
        case EQUAL_TO -> a.equals(b);
        default -> null;
      };
    }
    if (rank(left) < 0 || rank(right) < 0) {
      return operator == Tree.Kind.PLUS && left instanceof String a && right instanceof String b
          ? a + b
          : null;
    }
    boolean shift =
        operator == Tree.Kind.LEFT_SHIFT
            || operator == Tree.Kind.RIGHT_SHIFT
            || operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT;
    Object a = promote(left, shift ? left : right);
    Object b = promote(right, left);
    // A double has over twice a float's bits, so rounding twice gives what one float operation
    // does.
    Object result =
        isIntegral(b)
            ? integral(operator, number(a).longValue(), number(b).longValue(), rank(a) == LONG)
            : floating(operator, number(a).doubleValue(), number(b).doubleValue());
    return result == null || result instanceof Boolean ? result : convert(result, rank(a));
  }

  /** Whether a sum, a difference or a product of integers has another result than the true one. */
  static boolean wraps(Tree.Kind operator, Object left, Object right, Object result) {
    BigInteger a = BigInteger.valueOf(number(left).longValue());
    BigInteger b = BigInteger.valueOf(number(right).longValue());
    BigInteger held = BigInteger.valueOf(number(result).longValue());
    return !held.equals(
        switch (operator) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case MULTIPLY -> a.multiply(b);
          default -> held;
        });
  }

  private static @Nullable Object integral(Tree.Kind operator, long a, long b, boolean wide) {
    int distance = (int) b & (wide ? 63 : 31);
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : (Object) (a / b);
      case REMAINDER -> b == 0 ? null : (Object) (a % b);
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      case LEFT_SHIFT -> a << distance;
      case RIGHT_SHIFT -> a >> distance;
      case UNSIGNED_RIGHT_SHIFT -> (wide ? a : a & 0xFFFF_FFFFL) >>> distance;
      default -> floating(operator, Long.compare(a, b), 0);
    };
  }

  private static @Nullable Object floating(Tree.Kind operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS_THAN -> a < b;
      case LESS_THAN_EQUAL -> a <= b;
      case GREATER_THAN -> a > b;
      case GREATER_THAN_EQUAL -> a >= b;
      case EQUAL_TO -> a == b;
      case NOT_EQUAL_TO -> a != b;
      default -> null;
    };
  }

  /** How far arguments must widen to fit parameters, or -1 if they cannot. */
  static int wideningCost(Class<?>[] parameters, List<Object> arguments) {
    int cost = parameters.length == arguments.size() ? 0 : -1;
    for (int k = 0; k < parameters.length && cost >= 0; k++) {
      int from = rank(arguments.get(k));
      int to = PRIMITIVES.indexOf(parameters[k]);
      boolean fits =
          from < 0
              ? parameters[k].isInstance(arguments.get(k))
                  || (parameters[k] == boolean.class && arguments.get(k) instanceof Boolean)
              : to == from || (to > from && to != 2);
      cost = fits ? cost + to - from : -1;
    }
    return cost;
  }
}
