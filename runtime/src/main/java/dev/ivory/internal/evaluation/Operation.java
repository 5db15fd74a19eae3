package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The table of operations: every operator, function and constant of the language, with its
 * spellings, its number of arguments and its meaning. Nothing else knows them by name.
 */
public enum Operation {
  ADD(Group.EXACT, 0, Operation.MANY, "+"),
  SUBTRACT(Group.EXACT, 1, Operation.MANY, "-"),
  MULTIPLY(Group.EXACT, 0, Operation.MANY, "×"),
  DIVIDE(Group.EXACT, 1, Operation.MANY, "/"),
  POWER(Group.EXACT, 2, 2, "^", "pow", "expt"),
  RADICAL_SIGN(Group.EXACT, 1, 2, "√"),
  ROOT(Group.EXACT, 2, 2, "root"),
  SQUARE_ROOT(Group.EXACT, 1, 1, "sqrt"),
  CUBE_ROOT(Group.EXACT, 1, 1, "∛", "cbrt"),
  FOURTH_ROOT(Group.EXACT, 1, 1, "∜"),
  EQUAL(Group.EXACT, 2, Operation.MANY, "="),
  UNEQUAL(Group.EXACT, 2, Operation.MANY, "≠"),
  LESS(Group.EXACT, 2, Operation.MANY, "<"),
  AT_MOST(Group.EXACT, 2, Operation.MANY, "≤"),
  GREATER(Group.EXACT, 2, Operation.MANY, ">"),
  AT_LEAST(Group.EXACT, 2, Operation.MANY, "≥"),
  /** Joins the links of an infix chain of comparisons; no text spells it. */
  CHAIN(Group.EXACT, 2, Operation.MANY, "∧"),
  ABS(Group.EXACT, 1, 1, "abs"),
  SIGN(Group.EXACT, 1, 1, "sign"),
  MIN(Group.EXACT, 1, Operation.MANY, "min"),
  MAX(Group.EXACT, 1, Operation.MANY, "max"),
  GCD(Group.EXACT, 1, Operation.MANY, "gcd"),
  LCM(Group.EXACT, 1, Operation.MANY, "lcm"),
  FLOOR(Group.EXACT, 1, 1, "floor"),
  CEIL(Group.EXACT, 1, 1, "ceil"),
  ROUND(Group.EXACT, 1, 1, "round"),
  RINT(Group.EXACT, 1, 1, "rint"),
  FACTORIAL(Group.EXACT, 1, 1, "factorial"),
  NUMERATOR(Group.EXACT, 1, 1, "numerator"),
  DENOMINATOR(Group.EXACT, 1, 1, "denominator"),
  BINARY(Group.EXACT, 3, 3, "binary"),
  DOUBLE(Group.EXACT, 1, 1, "double"),
  FLOAT(Group.EXACT, 1, 1, "float"),
  SUBSTITUTE(Group.EXACT, 3, 3, "substitute"),
  LIST(Group.LIST, 0, Operation.MANY, "list"),
  /** The evaluator binds its index, and passes the entries as its arguments. */
  TABLE(Group.LIST, 4, 4, "table"),
  AT(Group.LIST, 2, 2, "at"),
  SUM(Group.LIST, 1, 1, "sum"),
  COEFFICIENTS(Group.LIST, 1, 1, "coefficients"),
  PI(Group.CONSTANT, 0, 0, "π", "pi", "PI", "Pi", "Math.PI"),
  TAU(Group.CONSTANT, 0, 0, "τ", "Math.TAU"),
  E(Group.CONSTANT, 0, 0, "e", "Math.E"),
  DEGREES(Group.REAL, 1, 1, "°"),
  EXP(Group.REAL, 1, 1, "exp"),
  LN(Group.REAL, 1, 1, "ln", "log"),
  LOG2(Group.REAL, 1, 1, "log2"),
  LOG10(Group.REAL, 1, 1, "log10"),
  SIN(Group.REAL, 1, 1, "sin"),
  COS(Group.REAL, 1, 1, "cos"),
  TAN(Group.REAL, 1, 1, "tan"),
  ASIN(Group.REAL, 1, 1, "asin"),
  ACOS(Group.REAL, 1, 1, "acos"),
  ATAN(Group.REAL, 1, 1, "atan"),
  ATAN2(Group.REAL, 2, 2, "atan2"),
  SINH(Group.REAL, 1, 1, "sinh"),
  COSH(Group.REAL, 1, 1, "cosh"),
  TANH(Group.REAL, 1, 1, "tanh"),
  ASINH(Group.REAL, 1, 1, "asinh"),
  ACOSH(Group.REAL, 1, 1, "acosh"),
  ATANH(Group.REAL, 1, 1, "atanh");

  Value apply(Arguments in, Numbers numbers) {
    ExactFunctions exact = new ExactFunctions(numbers);
    RealFunctions real = new RealFunctions(numbers);
    return switch (this) {
      case ADD -> exact.sum(in.numbersFrom(0));
      case SUBTRACT -> exact.difference(in);
      case MULTIPLY -> exact.product(in.numbersFrom(0));
      case DIVIDE -> exact.quotient(in);
      case POWER -> exact.power(in.number(0), in.number(1));
      case RADICAL_SIGN, ROOT, SQUARE_ROOT ->
          numbers.root(in.number(0), in.size() == 1 ? BigInteger.TWO : in.integer(1, 1));
      case CUBE_ROOT -> numbers.root(in.number(0), BigInteger.valueOf(3));
      case FOURTH_ROOT -> numbers.root(in.number(0), BigInteger.valueOf(4));
      case EQUAL -> exact.equalities(in, true);
      case UNEQUAL -> exact.equalities(in, false);
      case LESS -> exact.orderings(in, -1, -1);
      case AT_MOST -> exact.orderings(in, -1, 0);
      case GREATER -> exact.orderings(in, 1, 1);
      case AT_LEAST -> exact.orderings(in, 0, 1);
      case CHAIN -> Value.Truth.of(!in.values().contains(Value.Truth.FALSE));
      case ABS -> numbers.abs(in.real(0));
      case SIGN -> Value.Exact.of(numbers.sign(in.real(0)), 1);
      case MIN -> exact.extreme(in, -1);
      case MAX -> exact.extreme(in, 1);
      case GCD -> exact.divisor(in, true);
      case LCM -> exact.divisor(in, false);
      case FLOOR -> Value.Exact.of(numbers.floor(in.real(0)));
      case CEIL -> Value.Exact.of(numbers.floor(numbers.negate(in.real(0))).negate());
      case ROUND -> exact.nearestInteger(in.real(0), false);
      case RINT -> exact.nearestInteger(in.real(0), true);
      case FACTORIAL -> Value.Exact.of(Integers.factorial(in.integer(0, 0), numbers.budget()));
      case NUMERATOR -> new Value.Exact(in.exact(0).numerator());
      case DENOMINATOR -> new Value.Exact(in.exact(0).denominator());
      case BINARY -> exact.binary(in.real(0), new BinaryFormat(in.size(1, 1), in.size(2, 2)));
      case DOUBLE -> exact.binary(in.real(0), BinaryFormat.DOUBLE);
      case FLOAT -> exact.binary(in.real(0), BinaryFormat.FLOAT);
      case SUBSTITUTE -> exact.substitute(in.number(0), in.indeterminate(1), in.number(2));
      case LIST, TABLE -> Value.Items.of(in.values());
      case AT -> in.item(0, 1);
      case SUM -> exact.sum(in.listOfNumbers(0));
      case COEFFICIENTS -> exact.coefficients(in.number(0));
      case PI -> numbers.pi();
      case TAU -> real.piTimes(2, 1);
      case E -> numbers.exp(Value.Exact.of(1, 1));
      case DEGREES -> numbers.multiply(in.number(0), real.piTimes(1, 180));
      case EXP -> numbers.exp(in.real(0));
      case LN -> real.ln(in.real(0));
      case LOG2 -> numbers.divide(real.ln(in.real(0)), real.ln(Value.Exact.of(2, 1)));
      case LOG10 -> numbers.divide(real.ln(in.real(0)), real.ln(Value.Exact.of(10, 1)));
      case SIN -> numbers.sin(in.real(0));
      case COS -> real.cos(in.real(0));
      case TAN -> real.tan(in.real(0));
      case ASIN -> real.asin(in.real(0));
      case ACOS -> numbers.subtract(real.piTimes(1, 2), real.asin(in.real(0)));
      case ATAN -> numbers.atan(in.real(0));
      case ATAN2 -> real.atan2(in.real(0), in.real(1));
      case SINH -> real.meanOfExponentials(in.real(0), -1);
      case COSH -> real.meanOfExponentials(in.real(0), 1);
      case TANH -> real.tanh(in.real(0));
      case ASINH -> real.asinh(in.real(0));
      case ACOSH -> real.acosh(in.real(0));
      case ATANH -> real.atanh(in.real(0));
    };
  }

  /** Only the exact group is open to {@code parse}. */
  private enum Group {
    EXACT,
    LIST,
    CONSTANT,
    REAL
  }

  private static final int MANY = Integer.MAX_VALUE;
  private static final Map<String, Operation> BY_SPELLING = new HashMap<>();

  static {
    for (Operation operation : values()) {
      for (String spelling : operation.spellings()) {
        BY_SPELLING.put(spelling, operation);
      }
    }
  }

  private final Group group;
  private final int fewest;
  private final int most;
  private final String spellings;

  Operation(Group group, int fewest, int most, String... spellings) {
    this.group = group;
    this.fewest = fewest;
    this.most = most;
    this.spellings = String.join(" ", spellings);
  }

  /** The constant with exactly this spelling, or the function in any case and after "Math.". */
  static @Nullable Operation named(String name) {
    Operation spelled = BY_SPELLING.get(name);
    if (spelled != null) {
      return spelled;
    }
    String bare = name.startsWith("Math.") ? name.substring("Math.".length()) : name;
    Operation folded = BY_SPELLING.get(bare.toLowerCase(Locale.ROOT));
    return folded == null || folded.isConstant() ? null : folded;
  }

  public List<String> spellings() {
    return List.of(spellings.split(" "));
  }

  boolean isConstant() {
    return group == Group.CONSTANT;
  }

  boolean needsProcessor() {
    return group != Group.EXACT;
  }

  void checkArity(Node.Call call) {
    int count = call.arguments().size();
    if (count < fewest || count > most) {
      String wanted =
          most == MANY ? "at least " + fewest : fewest == most ? "" + most : fewest + " or " + most;
      String noun = (most == MANY ? fewest : most) == 1 ? " argument" : " arguments";
      String hint =
          count == most + 1 && hasDecimalComma(call) ? "; is a comma a decimal point?" : "";
      throw new Failure(
          Tag.SYNTAX,
          call.operation() + " takes " + wanted + noun + ", not " + count + hint,
          call.span());
    }
  }

  private static boolean hasDecimalComma(Node.Call call) {
    return Pattern.compile("\\d,\\d").matcher(call.span().text()).find();
  }
}
