package dev.ivory.inspector;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import dev.ivory.inspector.reading.JavaArithmetic;
import dev.ivory.inspector.reading.LiteralTexts;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out an initialiser by Java's own rules, without running any of the user's code. */
public final class InitializerReader {
  private static final FieldType ANY = FieldType.of("", 0);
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
  private final List<Tree> places = new ArrayList<>();

  // What is noted on the way to one single value.
  private Set<Written.Mark> marks = new HashSet<>();
  private StringBuilder meant = new StringBuilder();
  private int radix;
  private @Nullable BigDecimal digits;

  /** Counts all operands but the literals in hex, binary and octal. */
  private int plainOperands;

  public InitializerReader(
      CompilationUnitTree unit, SourcePositions positions, InitializerNames names) {
    this.texts = new LiteralTexts(unit, positions);
    this.names = names;
  }

  /** The tree that a value of this reader's came from. */
  public Tree tree(Written written) {
    return places.get(written.place());
  }

  /** The value that a variable of a type gets, or null if it cannot be read. */
  public @Nullable Written read(ExpressionTree initializer, FieldType type) {
    try {
      return written(initializer, type);
    } catch (StackOverflowError tooDeep) {
      return null;
    }
  }

  /** The same for the text of an initialiser. */
  public static @Nullable Written read(String text, FieldType type, Surroundings surroundings)
      throws IOException {
    SourceFile file = SourceFile.of("class A { Object value = " + text + "; }", surroundings);
    if (file.problem() != null) {
      return null;
    }
    ClassTree holder = (ClassTree) file.unit().getTypeDecls().get(0);
    InitializerNames names = file.names().at(new TreePath(new TreePath(file.unit()), holder));
    return new InitializerReader(file.unit(), file.positions(), names)
        .read(((VariableTree) holder.getMembers().get(0)).getInitializer(), type);
  }

  private @Nullable Written written(ExpressionTree initializer, FieldType type) {
    ExpressionTree tree = initializer;
    while (tree instanceof ParenthesizedTree group) {
      tree = group.getExpression();
    }
    places.add(initializer);
    int place = places.size() - 1;
    if (tree instanceof NewArrayTree array) {
      FieldType element = array.getType() == null ? type : typeOf(array.getType());
      return array.getInitializers() == null
          ? null
          : items(
              array.getInitializers(),
              Collections.nCopies(array.getInitializers().size(), element),
              place);
    }
    if (tree instanceof NewClassTree call
        && JavaArithmetic.library(
                names.declaringClass(call.getIdentifier(), Surroundings.Kind.TYPE))
            == null) {
      return arguments(call, place);
    }
    marks = new HashSet<>();
    meant = new StringBuilder();
    radix = 10;
    digits = null;
    Object value = converted(value(tree), type);
    boolean bare = !marks.contains(Written.Mark.ARITHMETIC) && !marks.contains(Written.Mark.BITS);
    return value == null
        ? null
        : new Written.Single(
            value, radix, bare ? digits : null, meant.toString(), Set.copyOf(marks), place);
  }

  private Written.@Nullable Items items(
      List<? extends ExpressionTree> trees, List<FieldType> types, int place) {
    List<Written> items = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      Written item = written(tree, types.get(items.size()));
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return new Written.Items(items, place);
  }

  /** The numeric arguments: one as a number, and several as a list. */
  private @Nullable Written arguments(NewClassTree call, int place) {
    List<FieldType> parameters = names.parameters(call);
    List<ExpressionTree> numeric = new ArrayList<>();
    List<FieldType> types = new ArrayList<>();
    for (int k = 0; parameters != null && k < call.getArguments().size(); k++) {
      FieldType parameter = parameters.get(k);
      if (parameter.name().startsWith("java.math.Big")
          || (parameter.isPrimitiveNumber() && !parameter.unboxedName().equals("char"))) {
        numeric.add(call.getArguments().get(k));
        types.add(parameters.get(k));
      }
    }
    Written.Items list = numeric.isEmpty() ? null : items(numeric, types, place);
    return list != null && numeric.size() == 1 ? list.items().get(0) : list;
  }

  /** The type that a tree names. */
  public FieldType typeOf(@Nullable Tree tree) {
    if (tree instanceof ArrayTypeTree array) {
      FieldType element = typeOf(array.getType());
      return FieldType.of(element.name(), element.dimensions() + 1);
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return typeOf(annotated.getUnderlyingType());
    }
    return tree == null
        ? ANY
        : FieldType.of(
            tree instanceof PrimitiveTypeTree
                ? tree.toString()
                : names.declaringClass(tree, Surroundings.Kind.TYPE),
            0);
  }

  private @Nullable Object converted(@Nullable Object value, FieldType type) {
    Object result = value == null ? null : JavaArithmetic.convert(value, type);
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
      boolean minus = unary.getKind() == Tree.Kind.UNARY_MINUS;
      meant
          .append(minus ? "-" : "")
          .append(minus || unary.getKind() == Tree.Kind.UNARY_PLUS ? "" : "~");
      mark(unary.getKind() == Tree.Kind.BITWISE_COMPLEMENT, Written.Mark.ARITHMETIC);
      Object operand = value(unary.getExpression());
      digits = digits != null && minus ? digits.negate() : digits;
      return operand == null ? null : JavaArithmetic.unary(unary.getKind(), operand);
    }
    if (tree instanceof TypeCastTree cast) {
      Object operand = value(cast.getExpression());
      Object result = converted(operand, typeOf(cast.getType()));
      mark(
          operand != null
              && result != null
              && JavaArithmetic.isIntegral(result)
              && JavaArithmetic.rank(result) < JavaArithmetic.rank(operand),
          Written.Mark.NARROWED);
      return result;
    }
    if (tree instanceof BinaryTree binary) {
      return binary(binary);
    }
    if (tree instanceof ConditionalExpressionTree choice) {
      marks.add(Written.Mark.ARITHMETIC);
      meant.append('?');
      Object condition = value(choice.getCondition());
      Object first = value(choice.getTrueExpression());
      Object second = value(choice.getFalseExpression());
      return condition instanceof Boolean holds && first != null && second != null
          ? JavaArithmetic.promote(holds ? first : second, holds ? second : first)
          : null;
    }
    if (tree instanceof MethodInvocationTree call) {
      Tree method = call.getMethodSelect();
      String name =
          method instanceof MemberSelectTree select
              ? select.getIdentifier().toString()
              : method.toString();
      return call(
          names.declaringClass(method, Surroundings.Kind.METHOD), name, call.getArguments());
    }
    if (tree instanceof NewClassTree call) {
      return call.getClassBody() == null
          ? call(
              names.declaringClass(call.getIdentifier(), Surroundings.Kind.TYPE),
              "new",
              call.getArguments())
          : null;
    }
    return SyntaxNames.name(tree) == null ? null : named(tree);
  }

  private @Nullable Object named(ExpressionTree tree) {
    String text = String.valueOf(SyntaxNames.name(tree));
    String name = text.substring(text.lastIndexOf('.') + 1);
    plainOperands++;
    Object own = names.constant(tree);
    Class<?> library =
        JavaArithmetic.library(names.declaringClass(tree, Surroundings.Kind.VARIABLE));
    Object known = library == null ? null : JavaArithmetic.constant(library, name);
    Object value = own != null ? own : known;
    boolean ofMath = library == StrictMath.class && known != null && known.equals(value);
    mark(!ofMath, Written.Mark.NAMED);
    mark(value instanceof BigInteger || value instanceof BigDecimal, Written.Mark.CALLED);
    meant.append(ofMath ? "Math." + name : "(" + value + ")");
    return value;
  }

  private @Nullable Object binary(BinaryTree tree) {
    marks.add(Written.Mark.ARITHMETIC);
    int plainBefore = plainOperands;
    Object left = value(tree.getLeftOperand());
    meant.append(SIGNS.getOrDefault(tree.getKind(), "?"));
    Object right = value(tree.getRightOperand());
    Object result =
        left == null || right == null ? null : JavaArithmetic.binary(tree.getKind(), left, right);
    if (left == null || right == null || result == null) {
      return null;
    }
    mark(
        result instanceof Double && (left instanceof Float || right instanceof Float),
        Written.Mark.WIDENED_FLOAT);
    if (JavaArithmetic.isIntegral(result)) {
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

  private @Nullable Object call(
      String className, String name, List<? extends ExpressionTree> trees) {
    Class<?> library = JavaArithmetic.library(className);
    marks.add(Written.Mark.CALLED);
    plainOperands++;
    mark(library == StrictMath.class, Written.Mark.ARITHMETIC);
    mark(name.contains("BitsTo"), Written.Mark.BITS);
    meant.append(library == StrictMath.class ? name : "").append('(');
    List<Object> arguments = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      meant.append(arguments.isEmpty() ? "" : ", ");
      Object argument = tree instanceof NewArrayTree array ? bytes(array) : value(tree);
      if (library == null || argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    meant.append(')');
    Object result = library == null ? null : JavaArithmetic.call(library, name, arguments);
    if (result != null
        && arguments.size() == 2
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

  private byte @Nullable [] bytes(NewArrayTree array) {
    if (array.getInitializers() == null || !typeOf(array.getType()).name().equals("byte")) {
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
