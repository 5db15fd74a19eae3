package dev.ivory.inspector.initializers;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.Surroundings;
import dev.ivory.inspector.SyntaxNames;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out one expression that is no array or constructor of an object, and notes how it is
 * written. Null means no value.
 */
public final class ExpressionReader {
  private static final Map<Tree.Kind, String> SIGNS =
      Map.of(
          Tree.Kind.PLUS,
          " + ",
          Tree.Kind.MINUS,
          " - ",
          Tree.Kind.MULTIPLY,
          "*",
          Tree.Kind.DIVIDE,
          "/",
          Tree.Kind.REMAINDER,
          " % ",
          Tree.Kind.XOR,
          "**",
          Tree.Kind.LEFT_SHIFT,
          " << ",
          Tree.Kind.RIGHT_SHIFT,
          " >> ",
          Tree.Kind.AND,
          " & ",
          Tree.Kind.OR,
          " | ");

  private final LiteralTexts texts;
  private final InitializerNames names;
  private final Set<Written.Mark> marks = new HashSet<>();
  private final StringBuilder meant = new StringBuilder();
  private int radix = 10;
  private @Nullable BigDecimal digits;

  /** Counts all operands but the literals in hex, binary and octal. */
  private int plainOperands;

  public ExpressionReader(LiteralTexts texts, InitializerNames names) {
    this.texts = texts;
    this.names = names;
  }

  /** A list or an object that a name stands for keeps the places that it has. */
  public @Nullable Written read(ExpressionTree tree, FieldType type, int place) {
    Object value = converted(value(tree), type);
    if (value == null || value instanceof Written) {
      return (Written) value;
    }
    if (value instanceof char[] chars) {
      return new Written.Items(
          new String(chars)
              .chars()
              .<Written>mapToObj(
                  c -> new Written.Single((char) c, 10, null, "", Set.copyOf(marks), place))
              .toList(),
          place);
    }
    boolean bare = !marks.contains(Written.Mark.ARITHMETIC) && !marks.contains(Written.Mark.BITS);
    return new Written.Single(
        value, radix, bare ? digits : null, meant.toString(), Set.copyOf(marks), place);
  }

  private @Nullable Object converted(@Nullable Object value, FieldType type) {
    Object result =
        value == null || value instanceof Written || value instanceof char[]
            ? value
            : JavaArithmetic.convert(value, type);
    mark(value instanceof Float && result instanceof Double, Written.Mark.WIDENED_FLOAT);
    return result;
  }

  private void mark(boolean happened, Written.Mark mark) {
    if (happened) {
      marks.add(mark);
    }
  }

  private @Nullable Object value(ExpressionTree tree) {
    if (tree instanceof LiteralTree literal) {
      return literal(literal);
    }
    if (tree instanceof ParenthesizedTree group) {
      meant.append('(');
      Object value = value(group.getExpression());
      meant.append(')');
      return value;
    }
    if (tree instanceof UnaryTree unary) {
      return unary(unary);
    }
    if (tree instanceof TypeCastTree cast) {
      return cast(cast);
    }
    if (tree instanceof BinaryTree binary) {
      return binary(binary);
    }
    if (tree instanceof ConditionalExpressionTree choice) {
      noteNoFormula();
      Object condition = value(choice.getCondition());
      Object first = value(choice.getTrueExpression());
      Object second = value(choice.getFalseExpression());
      return condition instanceof Boolean holds && first != null && second != null
          ? JavaArithmetic.promote(holds ? first : second, holds ? second : first)
          : null;
    }
    if (tree instanceof MethodInvocationTree call) {
      return invocation(call);
    }
    if (tree instanceof NewClassTree call) {
      return call.getClassBody() == null
          ? staticCall(
              names.declaringClass(call.getIdentifier(), Surroundings.Kind.TYPE),
              "new",
              call.getArguments())
          : null;
    }
    return tree instanceof IdentifierTree || tree instanceof MemberSelectTree ? named(tree) : null;
  }

  /** What was meant cannot be told as a formula. */
  private void noteNoFormula() {
    marks.add(Written.Mark.ARITHMETIC);
    meant.append('?');
  }

  private @Nullable Object unary(UnaryTree unary) {
    boolean minus = unary.getKind() == Tree.Kind.UNARY_MINUS;
    meant
        .append(minus ? "-" : "")
        .append(minus || unary.getKind() == Tree.Kind.UNARY_PLUS ? "" : "~");
    mark(unary.getKind() == Tree.Kind.BITWISE_COMPLEMENT, Written.Mark.ARITHMETIC);
    Object operand = value(unary.getExpression());
    digits = digits != null && minus ? digits.negate() : digits;
    return operand == null ? null : JavaArithmetic.unary(unary.getKind(), operand);
  }

  /**
   * A cast to another class than the value's own may throw, and changes which overload is called.
   */
  private @Nullable Object cast(TypeCastTree cast) {
    Object operand = value(cast.getExpression());
    FieldType type = names.typeOf(cast.getType());
    if (operand == null
        || operand instanceof Written
        || !(type.isPrimitive()
            || Layout.isAboveNumbers(type)
            || type.name().equals(operand.getClass().getName()))) {
      return null;
    }
    Object result = converted(operand, type);
    mark(
        result != null
            && JavaArithmetic.isIntegral(result)
            && JavaArithmetic.rank(result) < JavaArithmetic.rank(operand),
        Written.Mark.NARROWED);
    return result;
  }

  private @Nullable Object named(ExpressionTree tree) {
    String name = lastName(tree);
    plainOperands++;
    Object own = SyntaxNames.name(tree) == null ? null : names.constant(tree);
    Class<?> library = JdkCalls.library(names.declaringClass(tree, Surroundings.Kind.VARIABLE));
    Object known = library == null ? null : JdkCalls.constant(library, name);
    Object value = own != null ? own : known;
    if (value == null && tree instanceof MemberSelectTree select) {
      value = ObjectReader.member(value(select.getExpression()), name);
    }
    boolean ofMath = library == StrictMath.class && known != null && known.equals(value);
    mark(!ofMath, Written.Mark.NAMED);
    mark(
        value instanceof Written || value instanceof BigInteger || value instanceof BigDecimal,
        Written.Mark.CALLED);
    value = ObjectReader.unwrapped(value);
    meant.append(
        ofMath
            ? "Math." + name
            : JavaArithmetic.rank(requireNonNullElse(value, "")) >= 0 ? "(" + value + ")" : "?");
    return value;
  }

  static String lastName(Tree name) {
    return name instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : name.toString();
  }

  private @Nullable Object binary(BinaryTree tree) {
    marks.add(Written.Mark.ARITHMETIC);
    int plainBefore = plainOperands;
    Object left = value(tree.getLeftOperand());
    meant.append(SIGNS.getOrDefault(tree.getKind(), "?"));
    Object right = value(tree.getRightOperand());
    if (left == null || right == null || new Boxes(names).mayCompareReferences(tree)) {
      return null;
    }
    boolean joins =
        tree.getKind() == Tree.Kind.PLUS && (left instanceof String || right instanceof String);
    Object result =
        joins
            ? JavaArithmetic.binary(
                Tree.Kind.PLUS,
                asText(left, tree.getLeftOperand()),
                asText(right, tree.getRightOperand()))
            : JavaArithmetic.binary(tree.getKind(), left, right);
    mark(
        result instanceof Double && (left instanceof Float || right instanceof Float),
        Written.Mark.WIDENED_FLOAT);
    if (result != null && JavaArithmetic.isIntegral(result)) {
      long a = JavaArithmetic.number(left).longValue();
      mark(tree.getKind() == Tree.Kind.XOR, Written.Mark.XOR);
      mark(
          tree.getKind() == Tree.Kind.DIVIDE && a % JavaArithmetic.number(right).longValue() != 0,
          Written.Mark.INTEGER_DIVISION);
      Object wide =
          tree.getKind() == Tree.Kind.UNSIGNED_RIGHT_SHIFT
              ? result
              : JavaArithmetic.binary(tree.getKind(), a, right);
      mark(
          wide instanceof Long exact && exact != JavaArithmetic.number(result).longValue(),
          Written.Mark.OVERFLOW);
      mark(
          plainOperands > plainBefore && JavaArithmetic.wraps(tree.getKind(), left, right, result),
          Written.Mark.WRAPPED);
    }
    return result;
  }

  /**
   * The text of a floating number differs among JDKs, and a choice may be a char where this reader
   * has an int.
   */
  private static Object asText(Object value, ExpressionTree tree) {
    return (JavaArithmetic.isIntegral(value) || value instanceof Boolean)
            && !tree.toString().contains("?")
        ? value.toString()
        : value;
  }

  private @Nullable Object invocation(MethodInvocationTree call) {
    Tree method = call.getMethodSelect();
    String name = lastName(method);
    String className = names.declaringClass(method, Surroundings.Kind.METHOD);
    Class<?> library = JdkCalls.library(className);
    if (library != null && JdkCalls.isStatic(library, name)) {
      return staticCall(className, name, call.getArguments());
    }
    marks.add(Written.Mark.CALLED);
    plainOperands++;
    noteNoFormula();
    Object constants =
        name.equals("values") && call.getArguments().isEmpty() ? names.constant(call) : null;
    if (constants != null || !(method instanceof MemberSelectTree select)) {
      return constants;
    }
    Object receiver = value(select.getExpression());
    List<Object> arguments = receiver == null ? null : arguments(call.getArguments());
    if (receiver == null || arguments == null) {
      return null;
    }
    radix = 10;
    return receiver instanceof Written
        ? ObjectReader.unwrapped(
            arguments.isEmpty() ? ObjectReader.member(receiver, name + "()") : null)
        : JdkCalls.callOn(receiver, name, arguments);
  }

  private @Nullable Object staticCall(
      String className, String name, List<? extends ExpressionTree> trees) {
    Class<?> library = JdkCalls.library(className);
    marks.add(Written.Mark.CALLED);
    plainOperands++;
    mark(library == StrictMath.class, Written.Mark.ARITHMETIC);
    mark(name.contains("BitsTo"), Written.Mark.BITS);
    meant.append(library == StrictMath.class ? name : "");
    List<Object> arguments = library == null ? null : arguments(trees);
    Object result =
        library == null || arguments == null ? null : JdkCalls.call(library, name, arguments);
    if (arguments == null || result == null) {
      return null;
    }
    mark(JdkCalls.isOpen(className, name, arguments, result), Written.Mark.OPEN);
    if (arguments.size() == 2
        && arguments.get(0) instanceof String
        && arguments.get(1) instanceof Integer base) {
      radix = result instanceof BigInteger || base == 2 || base == 8 || base == 16 ? base : 10;
    }
    if (result instanceof BigDecimal decimal) {
      digits = decimal;
    } else if ((result instanceof Double || result instanceof Float)
        && !arguments.isEmpty()
        && arguments.get(0) instanceof String text) {
      digits = LiteralTexts.decimal(text);
    }
    return result;
  }

  private @Nullable List<Object> arguments(List<? extends ExpressionTree> trees) {
    meant.append('(');
    List<Object> arguments = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      meant.append(arguments.isEmpty() ? "" : ", ");
      Object argument = tree instanceof NewArrayTree array ? bytes(array) : value(tree);
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    meant.append(')');
    return arguments;
  }

  private byte @Nullable [] bytes(NewArrayTree array) {
    if (array.getInitializers() == null || !names.typeOf(array.getType()).name().equals("byte")) {
      return null;
    }
    byte[] bytes = new byte[array.getInitializers().size()];
    for (int k = 0; k < bytes.length; k++) {
      Object entry = value(array.getInitializers().get(k));
      if (entry == null || !JavaArithmetic.isIntegral(entry)) {
        return null;
      }
      bytes[k] = JavaArithmetic.number(entry).byteValue();
    }
    return bytes;
  }

  private @Nullable Object literal(LiteralTree tree) {
    Object value = tree.getValue();
    if (!(value instanceof Number number)) {
      plainOperands++;
      meant.append(value instanceof Character letter ? (int) letter : value);
      return value;
    }
    String text = texts.of(tree).toLowerCase(Locale.ROOT);
    boolean integral = JavaArithmetic.isIntegral(value);
    int own = LiteralTexts.radix(text, integral);
    radix = own == 10 ? radix : own;
    plainOperands += own == 10 ? 1 : 0;
    digits = integral || own != 10 ? null : LiteralTexts.decimal(text);
    if (integral) {
      meant.append(number.longValue() < 0 ? "(" + value + ")" : value);
    } else {
      meant.append(
          digits != null ? Literals.decimal(digits) : Double.toHexString(number.doubleValue()));
    }
    return value;
  }
}
