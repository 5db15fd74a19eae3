package dev.ivory.inspector.formulas;

import dev.ivory.engine.Literals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A formula as data, which can be written out and worked out in doubles.
 *
 * @param head an operator, a function's name, or the whole text of a leaf
 * @param constant the value of a leaf, where that is a number
 */
public record Expr(String head, List<Expr> operands, Binding binding, double constant) {
  /** The index of a table. */
  public static final Expr K = name("k");

  public static final Expr PI = new Expr("pi", List.of(), Binding.ATOM, Math.PI);
  public static final Expr E = new Expr("e", List.of(), Binding.ATOM, Math.E);

  /** How tightly it holds together, the loosest first. */
  public enum Binding {
    CHOICE,
    CONVERSION,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  public static Expr of(long integer) {
    return new Expr(
        Long.toString(integer),
        List.of(),
        integer < 0 ? Binding.SUM : Binding.ATOM,
        (double) integer);
  }

  public static Expr of(BigDecimal decimal) {
    return new Expr(
        Literals.decimal(decimal.stripTrailingZeros()),
        List.of(),
        decimal.signum() < 0 ? Binding.SUM : Binding.ATOM,
        decimal.doubleValue());
  }

  public static Expr hex(long bits) {
    return name("0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT));
  }

  public static Expr name(String name) {
    return named(name, Double.NaN);
  }

  static Expr named(String name, double value) {
    return new Expr(name, List.of(), Binding.ATOM, value);
  }

  /** A formula that came as text, from a name, a comment or the catalogue. */
  public static Expr quoted(String text) {
    String outline = text.replaceAll("'[^']*'", "m");
    for (String last = "";
        !outline.equals(last);
        outline = outline.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]", "")) {
      last = outline;
    }
    if (outline.contains(" in ")) {
      return new Expr(text, List.of(), Binding.CONVERSION, Double.NaN);
    }
    if (outline.matches("\\w*")) {
      return name(text);
    }
    return new Expr(
        text, List.of(), outline.matches("[\\w.*/^]+") ? Binding.PRODUCT : Binding.SUM, Double.NaN);
  }

  public static Expr call(String function, Expr... arguments) {
    return new Expr(function, List.of(arguments), Binding.ATOM, Double.NaN);
  }

  public static Expr list(List<Expr> items) {
    return new Expr("[]", items, Binding.ATOM, Double.NaN);
  }

  /** The table of this term, for its index from 0 on. */
  public Expr table(Expr index, int count) {
    return call("table", index, of(0), of(count - 1L), this);
  }

  public Expr inside(String function) {
    return call(function, this);
  }

  private Expr with(String operator, Binding binding, Expr... others) {
    List<Expr> all = new ArrayList<>(List.of(this));
    all.addAll(List.of(others));
    return new Expr(operator, all, binding, Double.NaN);
  }

  public Expr plus(Expr right) {
    return right.is(0) ? this : with("+", Binding.SUM, right);
  }

  /** This plus 1, with the constant of a sum added up. */
  public Expr successor() {
    return head.equals("+") && !Double.isNaN(operands.get(1).constant)
        ? operands.get(0).plus(of((long) operands.get(1).constant + 1))
        : plus(of(1));
  }

  public Expr minus(Expr right) {
    return with("-", Binding.SUM, right);
  }

  public Expr negate() {
    return head.equals("-") && operands.size() == 1 ? operands.get(0) : with("-", Binding.SUM);
  }

  public Expr times(Expr right) {
    if (is(1) || right.is(1)) {
      return is(1) ? right : this;
    }
    if (is(-1)) {
      return right.negate();
    }
    return right.head.equals("/") && right.operands.get(0).is(1)
        ? over(right.operands.get(1))
        : with("*", Binding.PRODUCT, right);
  }

  public Expr over(Expr right) {
    return right.is(1) ? this : with("/", Binding.PRODUCT, right);
  }

  public Expr pow(Expr exponent) {
    return exponent.is(1) ? this : with("^", Binding.POWER, exponent);
  }

  public Expr factorial() {
    return with("!", Binding.ATOM);
  }

  /** An operator on bits, or a comparison; both get parentheses wherever they are an operand. */
  public Expr joined(String operator, Expr right) {
    return with(operator, Binding.CONVERSION, right);
  }

  /** This term as the condition of a choice. */
  public Expr choose(Expr then, Expr otherwise) {
    return with("?", Binding.CHOICE, then, otherwise);
  }

  public boolean is(long integer) {
    return operands.isEmpty() && constant == (double) integer;
  }

  /** Whether it, or any term inside it, passes a test. */
  public boolean has(Predicate<Expr> test) {
    return test.test(this) || operands.stream().anyMatch(operand -> operand.has(test));
  }

  /** Whether it has only integers, signs and integer powers. */
  public boolean isRational() {
    return !has(
        term ->
            term.operands.isEmpty()
                ? term.constant != Math.rint(term.constant)
                : term.binding == Binding.ATOM
                    || (term.head.equals("^") && !term.operands.get(1).operands.isEmpty()));
  }

  /** Its value at an index, or NaN where doubles do not know an operation. */
  public double at(int k) {
    if (operands.isEmpty()) {
      return head.equals(K.head) ? k : constant;
    }
    return Doubles.apply(
        head,
        operands.get(0).at(k),
        operands.size() > 1 ? operands.get(1).at(k) : Double.NaN,
        operands.size());
  }

  private String atLeast(Binding needed) {
    return binding.compareTo(needed) >= 0 ? toString() : "(" + this + ")";
  }

  private String operand(int position, Binding needed) {
    return operands.get(position).atLeast(needed);
  }

  @Override
  public String toString() {
    if (operands.isEmpty()) {
      return head;
    }
    String all =
        binding == Binding.ATOM
            ? operands.stream().map(Expr::toString).collect(Collectors.joining(", "))
            : "";
    return switch (head) {
      case "+" -> operand(0, Binding.SUM) + " + " + operand(1, Binding.SUM);
      case "-" ->
          operands.size() == 1
              ? "-" + operand(0, Binding.PRODUCT)
              : operand(0, Binding.SUM) + " - " + operand(1, Binding.PRODUCT);
      case "*" -> operand(0, Binding.PRODUCT) + "*" + operand(1, Binding.PRODUCT);
      case "/" -> operand(0, Binding.PRODUCT) + "/" + operand(1, Binding.POWER);
      case "^" ->
          operand(0, Binding.ATOM)
              + "^"
              + (operands.get(1).constant < 0 ? operands.get(1) : operand(1, Binding.ATOM));
      case "!" -> operand(0, Binding.ATOM) + "!";
      case "?" ->
          operands.get(0) + " ? " + operand(1, Binding.CONVERSION) + " : " + operands.get(2);
      case "[]" -> "[" + all + "]";
      default ->
          binding == Binding.ATOM
              ? head + "(" + all + ")"
              : operand(0, Binding.SUM) + " " + head + " " + operand(1, Binding.SUM);
    };
  }
}
