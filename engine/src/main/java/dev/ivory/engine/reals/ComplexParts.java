package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A complex number as two reals, and the principal values of its functions. */
public record ComplexParts(Value real, Value imaginary) {
  private static final Value I = Value.Exact.of(Form.ofSymbol(Symbols.I));
  private static final Product UNIT = Form.ofSymbol(Symbols.I).top().basis(0);
  private static final Value HALF = Value.Exact.of(1, 2);

  /** The parts of a number, or null if it has an indeterminate or another unit. */
  public static @Nullable ComplexParts of(Value x, RealNumbers numbers) {
    if (numbers.isRatio(x)) {
      return null;
    }
    SortedMap<Product, Value> terms = Combination.termsOf(x, numbers);
    for (Map.Entry<Product, Value> term : terms.entrySet()) {
      if (!term.getKey().isOne()
          && !term.getKey().equals(UNIT)
          && !numbers.isZero(term.getValue())) {
        return null;
      }
    }
    return new ComplexParts(
        terms.getOrDefault(Product.ONE, Value.Exact.ZERO),
        terms.getOrDefault(UNIT, Value.Exact.ZERO));
  }

  public Value value(RealNumbers numbers) {
    return numbers.add(real, numbers.multiply(imaginary, I));
  }

  public ComplexParts conjugate(RealNumbers numbers) {
    return new ComplexParts(real, numbers.negate(imaginary));
  }

  Value norm(RealNumbers numbers) {
    return numbers.add(numbers.pow(real, BigInteger.TWO), numbers.pow(imaginary, BigInteger.TWO));
  }

  Value abs(RealNumbers numbers) {
    return numbers.root(norm(numbers), BigInteger.TWO);
  }

  public Value argument(RealNumbers numbers) {
    return new Elementary(numbers).atan2(imaginary, real);
  }

  public Value exp(RealNumbers numbers) {
    return polar(numbers.exp(real), imaginary, numbers);
  }

  public Value ln(RealNumbers numbers) {
    return new ComplexParts(numbers.multiply(numbers.ln(norm(numbers)), HALF), argument(numbers))
        .value(numbers);
  }

  /** The root of a number that is not real. A square root is algebraic in the parts. */
  Value root(BigInteger index, RealNumbers numbers) {
    if (!index.equals(BigInteger.TWO)) {
      Value angle = numbers.divide(argument(numbers), Value.Exact.of(index));
      return polar(numbers.root(norm(numbers), index.shiftLeft(1)), angle, numbers);
    }
    Value size = abs(numbers);
    Value along = numbers.root(numbers.multiply(numbers.add(size, real), HALF), index);
    return new ComplexParts(along, numbers.divide(numbers.multiply(imaginary, HALF), along))
        .value(numbers);
  }

  private static Value polar(Value size, Value angle, RealNumbers numbers) {
    Value cosine = new Elementary(numbers).cos(angle);
    return new ComplexParts(
            numbers.multiply(size, cosine), numbers.multiply(size, numbers.sin(angle)))
        .value(numbers);
  }
}
