package dev.ivory.processor.internal.output;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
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
import java.util.Map;

/** The Java expressions that build constants, with no parsing, factoring or rationalising. */
final class Initializers {
  private static final Map<String, ClassName> NAMES =
      new java.util.concurrent.ConcurrentHashMap<>();
  private static final ClassName BIG_INTEGER = ClassName.get("java.math", "BigInteger");
  private static final ClassName RATIONAL = typeOf(Kind.RATIONAL);
  private static final ClassName TERM = ClassName.get("dev.ivory", "Term");
  private static final int WIDTH = 80;
  private static final int SHORTEST_PACKED_ROW = 16;

  /** Compilers recurse once for each link of a chain of calls. */
  private static final int LONGEST_CHAIN = 100;

  private final PrivateMembers members;

  Initializers(PrivateMembers members) {
    this.members = members;
  }

  static TypeName typeOf(FieldType type) {
    if (type.dimensions() > 0) {
      return ArrayTypeName.of(typeOf(type.component()));
    }
    return switch (type.name()) {
      case "double" -> TypeName.DOUBLE;
      case "float" -> TypeName.FLOAT;
      case "byte" -> TypeName.BYTE;
      case "short" -> TypeName.SHORT;
      case "int" -> TypeName.INT;
      case "long" -> TypeName.LONG;
      case "boolean" -> TypeName.BOOLEAN;
      case "char" -> TypeName.CHAR;
      default ->
          type.element() == null && !type.name().startsWith("java.")
              ? ClassName.OBJECT // The generated class may not be able to name the user's own type.
              : named(type.name());
    };
  }

  /** JavaPoet checks each name that it is given, at more cost than all else in a field. */
  private static ClassName named(String name) {
    ClassName known = NAMES.get(name);
    if (known == null) {
      known =
          ClassName.get(
              name.substring(0, name.lastIndexOf('.')), name.substring(name.lastIndexOf('.') + 1));
      NAMES.put(name, known);
    }
    return known;
  }

  private static ClassName typeOf(Kind kind) {
    return named("dev.ivory." + kind.typeName());
  }

  Code of(Constant constant, FieldType type) {
    // The rows of a large matrix are packed, though each is short.
    return of(
        constant,
        type,
        count(constant) >= Packing.SHORTEST ? SHORTEST_PACKED_ROW : Packing.SHORTEST);
  }

  private static int count(Constant constant) {
    int count = constant instanceof Constant.Array ? 0 : 1;
    for (Constant item :
        constant instanceof Constant.Array array ? array.items() : List.<Constant>of()) {
      count += count(item);
    }
    return count;
  }

  private Code of(Constant constant, FieldType type, int shortestPacked) {
    if (constant instanceof Constant.Array array) {
      if (type.dimensions() == 1
          && type.isPrimitive()
          && type.isPrimitiveNumber()
          && array.items().size() >= shortestPacked) {
        return members.packed(
            array.items(), requireNonNull(type.element()), typeOf(type.component()));
      }
      List<Code> items = new ArrayList<>();
      for (Constant item : array.items()) {
        items.add(of(item, type.component(), shortestPacked));
      }
      return array(items, typeOf(type.component()));
    }
    if (constant instanceof Constant.Exact exact) {
      return exact(exact.value());
    }
    if (constant instanceof Constant.Decimal decimal) {
      BigDecimal value = decimal.value();
      if (value.unscaledValue().bitLength() <= Literals.LONGEST_INTEGER_BITS) {
        return Code.of(
            typeOf(type), 2 * Code.ITEM_SIZE, "new $T($S)", typeOf(type), value.toString());
      }
      Code digits = bigInteger(value.unscaledValue());
      return Code.of(
          typeOf(type),
          digits.size() + Code.ITEM_SIZE,
          "new $T($L, $L)",
          typeOf(type),
          digits.block(),
          value.scale());
    }
    return constant instanceof Constant.Whole whole
            && type.element() == FieldType.Scalar.BIG_INTEGER
        ? bigInteger(whole.value())
        : Code.of(typeOf(type), Code.ITEM_SIZE, "$L", Literals.primitive(constant, type));
  }

  private Code array(List<Code> items, TypeName itemType) {
    TypeName type = ArrayTypeName.of(itemType);
    List<Code> pieces = new ArrayList<>();
    List<Code> current = new ArrayList<>();
    int size = 0;
    for (Code item : items) {
      if (size > PrivateMembers.LARGEST_PIECE) {
        pieces.add(members.extract(braced(current, type)));
        current = new ArrayList<>();
        size = 0;
      }
      current.add(small(item));
      size += current.get(current.size() - 1).size() + Code.ITEM_SIZE;
    }
    if (pieces.isEmpty()) {
      return braced(current, type);
    }
    pieces.add(members.extract(braced(current, type)));
    TypeName innermost = itemType;
    String brackets = "";
    while (innermost instanceof ArrayTypeName inner) {
      innermost = inner.componentType();
      brackets += "[]";
    }
    return members.join(
        type, CodeBlock.of("new $T[$L]$L", innermost, items.size(), brackets), list(pieces, type));
  }

  private Code small(Code code) {
    return code.size() > PrivateMembers.LARGEST_PIECE ? members.extract(code) : code;
  }

  private static Code braced(List<Code> items, TypeName type) {
    Code list = list(items, type);
    return new Code(CodeBlock.of("{$L}", list.block()), type, list.size(), true);
  }

  /** Items with commas: on one line if they are few, else filling lines of their own. */
  private static Code list(List<Code> items, TypeName type) {
    CodeBlock.Builder text = CodeBlock.builder();
    int size = Code.ITEM_SIZE;
    int column = 0;
    boolean wraps = false;
    for (int k = 0; k < items.size(); k++) {
      Code item = items.get(k);
      boolean literal = item.size() <= Code.ITEM_SIZE;
      int width = literal ? item.block().toString().length() + 2 : WIDTH / 2 + 1;
      boolean breaks = k > 0 && column + width > WIDTH;
      text.add(k == 0 ? "$L" : breaks ? ",\n$L" : ", $L", item.block());
      column = (breaks ? 0 : column) + width;
      wraps |= breaks;
      size += item.size() + Code.ITEM_SIZE;
    }
    return Code.of(type, size, wraps ? "\n$>$L\n$<" : "$L", text.build());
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
    return Code.of(
        typeOf(form.kind()),
        dividend.size() + bottom.size() + Code.ITEM_SIZE,
        form.kind() == Kind.RATIO ? "$>$L\n.divide($L)$<" : "$L.divide($L)",
        dividend.block(),
        bottom.block());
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
    ClassName type = typeOf(sum.kind());
    Code arguments = size > PrivateMembers.LARGEST_PIECE ? array(terms, TERM) : list(terms, TERM);
    return Code.of(
        type, arguments.size() + Code.ITEM_SIZE, "$T.ofTerms($L)", type, arguments.expression());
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
          link(term, "timesIndeterminate", name(monomial.symbol(k)), integer(monomial.exponent(k)));
    }
    for (int k = 0; k < product.blade().grade(); k++) {
      term = link(term, "timesUnit", name(product.blade().unit(k)));
    }
    return term;
  }

  private Code link(Code term, String method, Code... arguments) {
    boolean tooLong = term.size() > 2 * Code.ITEM_SIZE * LONGEST_CHAIN;
    return chain(tooLong ? members.extract(term) : term, TERM, method, arguments);
  }

  private static Code name(long symbol) {
    String name = Character.toString(Symbols.letter(symbol));
    boolean indexed = symbol != Symbols.I && Symbols.index(symbol) != Symbols.NO_INDEX;
    return Code.of(TERM, Code.ITEM_SIZE, "$S", indexed ? name + "_" + Symbols.index(symbol) : name);
  }

  private static Code rational(Quotient value) {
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

  private static Code integer(BigInteger value, boolean asLong) {
    return asLong ? integer(value.longValue()) : bigInteger(value);
  }

  private static Code integer(long value) {
    return Code.of(
        TypeName.LONG,
        Code.ITEM_SIZE / 2,
        value == (int) value ? "$L" : "$LL",
        Long.toString(value));
  }

  /** A longer integer than one string holds is put together from its high and its low bits. */
  private static Code bigInteger(BigInteger value) {
    if (fitsLong(value)) {
      return call(BIG_INTEGER, "valueOf", integer(value.longValue()));
    }
    if (value.bitLength() <= Literals.LONGEST_INTEGER_BITS) {
      return Code.of(BIG_INTEGER, 2 * Code.ITEM_SIZE, "new $T($S)", BIG_INTEGER, value.toString());
    }
    int half = value.bitLength() / 2;
    BigInteger high = value.shiftRight(half);
    Code raised = chain(bigInteger(high), BIG_INTEGER, "shiftLeft", integer(half));
    return chain(raised, BIG_INTEGER, "add", bigInteger(value.subtract(high.shiftLeft(half))));
  }

  private static Code call(ClassName type, String method, Code... arguments) {
    return chain(Code.of(type, 0, "$T", type), type, method, arguments);
  }

  private static Code chain(Code receiver, TypeName type, String method, Code... arguments) {
    CodeBlock.Builder text = CodeBlock.builder().add(receiver.block()).add(".$L(", method);
    int size = receiver.size() + Code.ITEM_SIZE;
    for (int k = 0; k < arguments.length; k++) {
      text.add(k == 0 ? "" : ", ").add(arguments[k].block());
      size += arguments[k].size();
    }
    return new Code(text.add(")").build(), type, size, false);
  }
}
