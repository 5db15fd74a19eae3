package dev.ivory.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The calls that build an exact value term by term, with no parsing, factoring or rationalising.
 */
final class ExactExpressions {
  private static final ClassName RATIONAL = TypeNames.runtime("Rational");
  private static final ClassName TERM = TypeNames.runtime("Term");

  /** Compilers recurse once for each link of a chain of calls. */
  private static final int LONGEST_CHAIN = 100;

  private final Expressions expressions;

  ExactExpressions(Expressions expressions) {
    this.expressions = expressions;
  }

  SizedCode of(Form form) {
    if (form.isRational()) {
      return rational(form.fraction());
    }
    SizedCode top = sum(form.numerator());
    if (form.denominator().equals(Form.ONE)) {
      return top;
    }
    SizedCode bottom = expressions.small(of(form.denominator()));
    SizedCode dividend = expressions.small(top);
    return SizedCode.of(
        CodeBlock.of(
            form.kind() == Kind.RATIO ? "$L$>\n.divide($L)$<" : "$L.divide($L)",
            dividend.code(),
            bottom.code()),
        typeOf(form),
        dividend.size() + bottom.size() + SizedCode.ITEM_SIZE);
  }

  private static ClassName typeOf(Form form) {
    return TypeNames.runtime(form.kind().typeName());
  }

  private SizedCode sum(Form sum) {
    if (sum.isRational()) {
      return rational(sum.fraction());
    }
    List<SizedCode> terms = new ArrayList<>();
    long size = 0;
    for (int term = 0; term < sum.top().size(); term++) {
      terms.add(term(sum.top().coefficient(term), sum.top().basis(term)));
      size += terms.get(term).size() + SizedCode.ITEM_SIZE;
    }
    return expressions.factory(
        typeOf(sum),
        "ofTerms",
        size > Expressions.LARGEST_PIECE
            ? expressions.array(terms, TERM)
            : SizedCode.list(terms, TERM));
  }

  private SizedCode term(BigInteger coefficient, Product product) {
    SizedCode term =
        expressions.factory(TERM, "of", integer(coefficient, Expressions.fitsLong(coefficient)));
    Surd root = product.root();
    for (int k = 0; k < root.size(); k++) {
      BigInteger prime = root.prime(k);
      term =
          Expressions.fitsLong(prime)
              ? link(
                  term,
                  "timesRoot",
                  integer(prime, true),
                  Expressions.integer(root.numerator(k)),
                  Expressions.integer(root.denominator(k)))
              : link(term, "timesRoot", integer(prime, false), rational(root.exponent(k)));
    }
    Monomial monomial = product.monomial();
    for (int k = 0; k < monomial.weight(); k++) {
      term =
          link(
              term,
              "timesIndeterminate",
              symbol(monomial.symbol(k)),
              Expressions.integer(monomial.exponent(k)));
    }
    for (int k = 0; k < product.blade().grade(); k++) {
      term = link(term, "timesUnit", symbol(product.blade().unit(k)));
    }
    return term;
  }

  private SizedCode link(SizedCode term, String method, SizedCode... arguments) {
    boolean tooLong = term.size() > 2 * SizedCode.ITEM_SIZE * LONGEST_CHAIN;
    return (tooLong ? expressions.extract(term) : term).call(method, arguments);
  }

  private static SizedCode symbol(long symbol) {
    String name = Character.toString(Symbols.letter(symbol));
    boolean indexed = symbol != Symbols.I && Symbols.index(symbol) != Symbols.NO_INDEX;
    return Expressions.string(indexed ? name + "_" + Symbols.index(symbol) : name);
  }

  private SizedCode rational(Quotient value) {
    boolean small =
        Expressions.fitsLong(value.numerator()) && Expressions.fitsLong(value.denominator());
    SizedCode top = integer(value.numerator(), small);
    return value.isInteger()
        ? expressions.factory(RATIONAL, "of", top)
        : expressions.factory(RATIONAL, "of", top, integer(value.denominator(), small));
  }

  private SizedCode integer(BigInteger value, boolean asLong) {
    return asLong ? Expressions.integer(value.longValue()) : expressions.bigInteger(value);
  }
}
