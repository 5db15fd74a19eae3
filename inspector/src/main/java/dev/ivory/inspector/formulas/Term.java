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
public record Term(String head, List<Term> operands, Binding binding, double constant) {
  /** The index of a table. */
  public static final Term K = name("k");

  public static final Term PI = new Term("pi", List.of(), Binding.ATOM, Math.PI);
  public static final Term E = new Term("e", List.of(), Binding.ATOM, Math.E);

  /** How tightly it holds together, the loosest first. */
  public enum Binding {
    CHOICE,
    CONVERSION,
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  public static Term of(long integer) {
    return new Term(
        Long.toString(integer),
        List.of(),
        integer < 0 ? Binding.SUM : Binding.ATOM,
        (double) integer);
  }

  public static Term of(BigDecimal decimal) {
    return new Term(
        Literals.decimal(decimal.stripTrailingZeros()),
        List.of(),
        decimal.signum() < 0 ? Binding.SUM : Binding.ATOM,
        decimal.doubleValue());
  }

  public static Term hex(long bits) {
    return name("0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT));
  }

  public static Term name(String name) {
    return named(name, Double.NaN);
  }

  static Term named(String name, double value) {
    return new Term(name, List.of(), Binding.ATOM, value);
  }

  /** A formula that came as text, from a name, a comment or the catalogue. */
  public static Term quoted(String text) {
    String outline = text.replaceAll("'[^']*'", "m");
    for (String last = "";
        !outline.equals(last);
        outline = outline.replaceAll("\\([^()]*\\)|\\[[^\\[\\]]*]", "")) {
      last = outline;
    }
    if (outline.contains(" in ")) {
      return new Term(text, List.of(), Binding.CONVERSION, Double.NaN);
    }
    if (outline.matches("\\w*")) {
      return name(text);
    }
    return new Term(
        text, List.of(), outline.matches("[\\w.*/^]+") ? Binding.PRODUCT : Binding.SUM, Double.NaN);
  }

  public static Term call(String function, Term... arguments) {
    return new Term(function, List.of(arguments), Binding.ATOM, Double.NaN);
  }

  public static Term list(List<Term> items) {
    return new Term("[]", items, Binding.ATOM, Double.NaN);
  }

  /** The table of this term, for its index from 0 on. */
  public Term table(Term index, int count) {
    return call("table", index, of(0), of(count - 1L), this);
  }

  public Term inside(String function) {
    return call(function, this);
  }

  private Term with(String operator, Binding binding, Term... others) {
    List<Term> all = new ArrayList<>(List.of(this));
    all.addAll(List.of(others));
    return new Term(operator, all, binding, Double.NaN);
  }

  public Term plus(Term right) {
    return right.is(0) ? this : with("+", Binding.SUM, right);
  }

  public Term minus(Term right) {
    return with("-", Binding.SUM, right);
  }

  public Term negate() {
    return head.equals("-") && operands.size() == 1 ? operands.get(0) : with("-", Binding.SUM);
  }

  public Term times(Term right) {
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

  public Term over(Term right) {
    return right.is(1) ? this : with("/", Binding.PRODUCT, right);
  }

  public Term pow(Term exponent) {
    return exponent.is(1) ? this : with("^", Binding.POWER, exponent);
  }

  public Term factorial() {
    return with("!", Binding.ATOM);
  }

  /** An operator on bits, or a comparison; both get parentheses wherever they are an operand. */
  public Term joined(String operator, Term right) {
    return with(operator, Binding.CONVERSION, right);
  }

  /** This term as the condition of a choice. */
  public Term choose(Term then, Term otherwise) {
    return with("?", Binding.CHOICE, then, otherwise);
  }

  public boolean is(long integer) {
    return operands.isEmpty() && constant == (double) integer;
  }

  /** Whether it, or any term inside it, passes a test. */
  public boolean has(Predicate<Term> test) {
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
            ? operands.stream().map(Term::toString).collect(Collectors.joining(", "))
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
