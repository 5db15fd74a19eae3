package dev.ivory.engine;

import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The Java expressions that build constants, with no parsing, factoring or rationalising. A
 * subclass says how types are named, and where code goes that is too large for its place.
 */
public abstract class JavaExpressions {
  /** Well inside the 65,535 bytes of a method, which the JIT compiler and javac also welcome. */
  protected static final int LARGEST_PIECE = 8_000;

  private static final String BIG_INTEGER = "java.math.BigInteger";
  private static final String RATIONAL = "dev.ivory.Rational";
  private static final String TERM = "dev.ivory.Term";
  private static final int WIDTH = 80;

  /** Compilers recurse once for each link of a chain of calls. */
  private static final int LONGEST_CHAIN = 100;

  /** How code names a type, which is given by its qualified name and any brackets. */
  protected abstract String name(String type);

  /** A short call that gives the same value. */
  protected abstract Code extract(Code code);

  /** An array of any length. */
  protected abstract Code array(List<Code> items, String itemType);

  /** Code that can stand outside a declaration too. */
  protected final String expression(Code code) {
    return code.text().startsWith("{")
        ? "new " + name(code.type()) + " " + code.text()
        : code.text();
  }

  /** A constant that is no array. */
  protected final Code single(Constant constant, FieldType type) {
    if (constant instanceof Constant.Exact exact) {
      return exact(exact.value());
    }
    if (constant instanceof Constant.Decimal decimal) {
      BigDecimal value = decimal.value();
      if (value.unscaledValue().bitLength() <= Literals.LONGEST_INTEGER_BITS) {
        return parsed(type.name(), value);
      }
      Code digits = bigInteger(value.unscaledValue());
      return new Code(
          "new " + name(type.name()) + "(" + digits.text() + ", " + value.scale() + ")",
          type.name(),
          digits.size() + Code.ITEM_SIZE);
    }
    return constant instanceof Constant.Whole whole
            && type.element() == FieldType.Scalar.BIG_INTEGER
        ? bigInteger(whole.value())
        : new Code(Literals.primitive(constant, type), type.name(), Code.ITEM_SIZE);
  }

  protected final Code small(Code code) {
    return code.size() > LARGEST_PIECE ? extract(code) : code;
  }

  /** Items with commas: on one line if they are few, else filling lines of their own. */
  protected static Code list(List<Code> items, String type) {
    StringBuilder text = new StringBuilder();
    int size = Code.ITEM_SIZE;
    int column = 0;
    boolean wraps = false;
    for (Code item : items) {
      int width = item.size() <= Code.ITEM_SIZE ? item.text().length() + 2 : WIDTH / 2 + 1;
      boolean breaks = column > 0 && column + width > WIDTH;
      if (column > 0) {
        text.append(breaks ? ",\n" : ", ");
      }
      text.append(item.text());
      column = (breaks ? 0 : column) + width;
      wraps |= breaks;
      size += item.size() + Code.ITEM_SIZE;
    }
    return new Code(wraps ? Code.block(text.toString()) : text.toString(), type, size);
  }

  private static String typeOf(Form form) {
    return "dev.ivory." + form.kind().typeName();
  }

  private Code exact(Form form) {
    if (form.isRational()) {
      return rational(form.fraction());
    }
    Code top = sum(form.numerator());
    if (form.denominator().equals(Form.ONE)) {
      return top;
    }
    Code bottom = small(exact(form.denominator()));
    Code dividend = small(top);
    String division = ".divide(" + bottom.text() + ")";
    return new Code(
        form.kind() == Kind.RATIO
            ? Code.indented(dividend.text() + "\n" + division)
            : dividend.text() + division,
        typeOf(form),
        dividend.size() + bottom.size() + Code.ITEM_SIZE);
  }

  private Code sum(Form sum) {
    if (sum.isRational()) {
      return rational(sum.fraction());
    }
    List<Code> terms = new ArrayList<>();
    long size = 0;
    for (int term = 0; term < sum.top().size(); term++) {
      terms.add(term(sum.top().coefficient(term), sum.top().basis(term)));
      size += terms.get(term).size() + Code.ITEM_SIZE;
    }
    Code arguments = size > LARGEST_PIECE ? array(terms, TERM) : list(terms, TERM);
    return call(typeOf(sum), "ofTerms", new Code(expression(arguments), TERM, arguments.size()));
  }

  private Code term(BigInteger coefficient, Product product) {
    Code term = call(TERM, "of", integer(coefficient, fitsLong(coefficient)));
    Surd root = product.root();
    for (int k = 0; k < root.size(); k++) {
      BigInteger prime = root.prime(k);
      term =
          fitsLong(prime)
              ? link(
                  term,
                  "timesRoot",
                  integer(prime, true),
                  integer(root.numerator(k)),
                  integer(root.denominator(k)))
              : link(term, "timesRoot", bigInteger(prime), rational(root.exponent(k)));
    }
    Monomial monomial = product.monomial();
    for (int k = 0; k < monomial.weight(); k++) {
      term =
          link(
              term,
              "timesIndeterminate",
              symbol(monomial.symbol(k)),
              integer(monomial.exponent(k)));
    }
    for (int k = 0; k < product.blade().grade(); k++) {
      term = link(term, "timesUnit", symbol(product.blade().unit(k)));
    }
    return term;
  }

  private Code link(Code term, String method, Code... arguments) {
    boolean tooLong = term.size() > 2 * Code.ITEM_SIZE * LONGEST_CHAIN;
    return chain(tooLong ? extract(term) : term, method, arguments);
  }

  private static Code symbol(long symbol) {
    String name = Character.toString(Symbols.letter(symbol));
    boolean indexed = symbol != Symbols.I && Symbols.index(symbol) != Symbols.NO_INDEX;
    return new Code(
        '"' + (indexed ? name + "_" + Symbols.index(symbol) : name) + '"',
        "java.lang.String",
        Code.ITEM_SIZE);
  }

  private Code rational(Quotient value) {
    boolean small =
        fitsLong(value.numerator()) && (value.isInteger() || fitsLong(value.denominator()));
    Code top = integer(value.numerator(), small);
    return value.isInteger()
        ? call(RATIONAL, "of", top)
        : call(RATIONAL, "of", top, integer(value.denominator(), small));
  }

  private static boolean fitsLong(BigInteger value) {
    return value.bitLength() < Long.SIZE;
  }

  private Code integer(BigInteger value, boolean asLong) {
    return asLong ? integer(value.longValue()) : bigInteger(value);
  }

  private static Code integer(long value) {
    return new Code(value + (value == (int) value ? "" : "L"), "long", Code.ITEM_SIZE / 2);
  }

  /** A longer integer than one string holds is put together from its high and its low bits. */
  private Code bigInteger(BigInteger value) {
    if (fitsLong(value)) {
      return call(BIG_INTEGER, "valueOf", integer(value.longValue()));
    }
    if (value.bitLength() <= Literals.LONGEST_INTEGER_BITS) {
      return parsed(BIG_INTEGER, value);
    }
    int half = value.bitLength() / 2;
    BigInteger high = value.shiftRight(half);
    Code raised = chain(bigInteger(high), "shiftLeft", integer(half));
    return chain(raised, "add", bigInteger(value.subtract(high.shiftLeft(half))));
  }

  private Code parsed(String type, Number value) {
    return new Code("new " + name(type) + "(\"" + value + "\")", type, 2 * Code.ITEM_SIZE);
  }

  private Code call(String type, String method, Code... arguments) {
    return chain(new Code(name(type), type, 0), method, arguments);
  }

  private static Code chain(Code receiver, String method, Code... arguments) {
    StringJoiner text = new StringJoiner(", ", receiver.text() + "." + method + "(", ")");
    int size = receiver.size() + Code.ITEM_SIZE;
    for (Code argument : arguments) {
      text.add(argument.text());
      size += argument.size();
    }
    return new Code(text.toString(), receiver.type(), size);
  }
}
