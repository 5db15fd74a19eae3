package dev.ivory.inspector.initializers;

import dev.ivory.engine.Literals;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The constants and pure methods of the JDK's value types. They are called for real, so the result
 * is the JVM's. Null means no value.
 */
public final class JdkCalls {
  /** With these bounds, no call takes more than a second or a few megabytes. */
  private static final int MOST_BITS = 1 << 20;

  private static final int MOST_BITS_IF_QUADRATIC = 1 << 13;
  private static final int MOST_PLACES = 100_000;

  private static final List<Class<?>> LIBRARY =
      List.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Boolean.class,
          String.class,
          StrictMath.class,
          BigInteger.class,
          BigDecimal.class,
          MathContext.class,
          RoundingMode.class,
          Duration.class,
          TimeUnit.class,
          ChronoUnit.class,
          List.class,
          Arrays.class,
          Collections.class,
          ArrayList.class);

  /** The methods that take a count of bits or of places, where the others take a number. */
  private static final Set<String> COUNTING =
      Set.of(
          "pow",
          "shiftLeft",
          "shiftRight",
          "setBit",
          "clearBit",
          "flipBit",
          "movePointLeft",
          "movePointRight",
          "scaleByPowerOfTen",
          "setScale",
          "divide");

  private static final Set<String> QUADRATIC =
      Set.of("modPow", "modInverse", "gcd", "sqrt", "stripTrailingZeros");

  /**
   * Java allows each of Math's an error, but for the square root, which would pass in a formula for
   * the exact one.
   */
  private static final Set<String> APPROXIMATE =
      Set.of(
          "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "asinh",
          "acosh", "atanh", "exp", "expm1", "log", "log10", "log1p", "pow", "sqrt", "cbrt",
          "hypot");

  private JdkCalls() {}

  /** The JDK's class of a qualified name, if its calls can be read. */
  public static @Nullable Class<?> library(String name) {
    for (Class<?> type : LIBRARY) {
      if (type.getName().equals(name)) {
        return type;
      }
    }
    return name.equals("java.lang.Math") ? StrictMath.class : null;
  }

  /**
   * The qualified name of such a class with a simple name, or else that name in {@code java.lang}.
   */
  public static String qualified(String simpleName) {
    for (Class<?> type : LIBRARY) {
      if (type.getSimpleName().equals(simpleName)) {
        return type.getName();
      }
    }
    return "java.lang." + simpleName;
  }

  /**
   * Whether {@code new} of it gives a number or a truth, and no object whose arguments are
   * compared.
   */
  static boolean isScalar(@Nullable Class<?> type) {
    return type != null
        && (Number.class.isAssignableFrom(type)
            || type == Character.class
            || type == Boolean.class);
  }

  /** The value of a public constant of such a class. */
  public static @Nullable Object constant(Class<?> library, String name) {
    try {
      Object value = library.getField(name).get(null);
      return LIBRARY.contains(
              value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass())
          ? value
          : null;
    } catch (ReflectiveOperationException none) {
      return null;
    }
  }

  /** Whether a name is that of a pure static method, or is "new". */
  public static boolean isStatic(Class<?> library, String name) {
    if (library == StrictMath.class) {
      return !name.equals("random");
    }
    if (library == Duration.class) {
      return name.startsWith("of") || name.equals("parse");
    }
    return (isScalar(library) || library == MathContext.class)
        && name.matches("new|valueOf|parse\\w+|\\w+BitsTo\\w+");
  }

  private static boolean isPure(Object receiver, String name) {
    if (receiver instanceof String) {
      return name.matches("length|charAt|substring|concat|indexOf|toCharArray");
    }
    if (receiver instanceof TimeUnit) {
      return name.matches("convert|to(?!String)\\w+");
    }
    if (receiver instanceof Duration) {
      return name.matches(
          "(plus|minus|with|get|is|to)(?!String|Class|Units)\\w*|multipliedBy|dividedBy|negated|abs|truncatedTo");
    }
    return receiver instanceof Number
        && !name.matches(
            "hashCode|getClass|wait|notify\\w*|\\w+Prime|toString|describeConstable|compareTo");
  }

  /** Calls a static method or a constructor. */
  static @Nullable Object call(Class<?> library, String name, List<Object> arguments) {
    boolean isShort =
        arguments.stream()
            .noneMatch(
                argument ->
                    argument instanceof MathContext context
                        && context.getPrecision() > MOST_PLACES);
    return isStatic(library, name) && isShort ? invoke(library, null, name, arguments) : null;
  }

  /** Calls a method of a value. */
  static @Nullable Object callOn(Object receiver, String name, List<Object> arguments) {
    return isPure(receiver, name) && isAffordable(receiver, name, arguments)
        ? invoke(
            receiver instanceof Enum<?> constant
                ? constant.getDeclaringClass()
                : receiver.getClass(),
            receiver,
            name,
            arguments)
        : null;
  }

  private static boolean isAffordable(Object receiver, String name, List<Object> arguments) {
    long bits = bits(receiver);
    for (Object argument : arguments) {
      long count =
          COUNTING.contains(name) && JavaArithmetic.isIntegral(argument)
              ? Math.abs(JavaArithmetic.number(argument).longValue())
              : 0;
      bits =
          name.equals("pow") && count > 0
              ? bits * count
              : bits + bits(argument) + (receiver instanceof BigDecimal ? 4 : 1) * count;
    }
    return bits <= (QUADRATIC.contains(name) ? 3 * MOST_BITS_IF_QUADRATIC : MOST_BITS);
  }

  /** A decimal place takes under four bits. */
  private static long bits(Object value) {
    if (value instanceof BigDecimal decimal) {
      return decimal.unscaledValue().bitLength() + 4 * Math.abs((long) decimal.scale());
    }
    return value instanceof BigInteger integer
        ? integer.bitLength()
        : value instanceof MathContext context
            ? 4L * context.getPrecision()
            : value instanceof String text ? text.length() : 0;
  }

  /** Whether another JVM may give another result. */
  static boolean isOpen(String className, String name, List<Object> arguments, Object result) {
    if (className.equals("java.math.BigDecimal")
        && name.equals("valueOf")
        && !JavaArithmetic.isIntegral(arguments.get(0))) {
      // It goes through Double.toString, which gave needless digits before JDK 19.
      double number = JavaArithmetic.number(arguments.get(0)).doubleValue();
      return Math.abs(number) >= 0x1p53
          || new BigDecimal(Literals.of(number)).compareTo((BigDecimal) result) != 0;
    }
    if (library(className) != StrictMath.class) {
      return false;
    }
    return name.equals("toRadians")
        || name.equals("toDegrees")
        || (className.equals("java.lang.Math") && APPROXIMATE.contains(name));
  }

  /** Chooses the most specific overload. */
  private static @Nullable Object invoke(
      Class<?> type, @Nullable Object receiver, String name, List<Object> arguments) {
    boolean constructs = name.equals("new");
    Executable chosen = null;
    int least = Integer.MAX_VALUE;
    for (Executable candidate : constructs ? type.getConstructors() : type.getMethods()) {
      boolean isNamed =
          constructs
              || (candidate.getName().equals(name)
                  && Modifier.isStatic(candidate.getModifiers()) == (receiver == null));
      int cost =
          isNamed ? JavaArithmetic.wideningCost(candidate.getParameterTypes(), arguments) : -1;
      if (cost >= 0 && cost < least) {
        chosen = candidate;
        least = cost;
      }
    }
    try {
      if (chosen instanceof Method method) {
        return method.invoke(receiver, arguments.toArray());
      }
      return chosen instanceof Constructor<?> constructor
          ? constructor.newInstance(arguments.toArray())
          : null;
    } catch (ReflectiveOperationException thrown) {
      return null;
    }
  }
}
