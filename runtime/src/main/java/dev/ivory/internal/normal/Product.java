package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.polynomials.Basis;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.SumBuilder;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A term without its integer: ordered by monomial, then blade, then root. */
public record Product(Monomial monomial, Blade blade, Surd root) implements Basis<Product> {
  public static final Product ONE = new Product(Monomial.ONE, Blade.ONE, Surd.ONE);

  static Product of(Monomial monomial) {
    return new Product(monomial, Blade.ONE, Surd.ONE);
  }

  static Product of(Surd root) {
    return new Product(Monomial.ONE, Blade.ONE, root);
  }

  public boolean isOne() {
    return monomial.isOne() && isMonomial();
  }

  boolean isMonomial() {
    return blade.isOne() && root.isOne();
  }

  public Product withMonomial(Monomial other) {
    return new Product(other, blade, root);
  }

  public Product withoutBlade() {
    return new Product(monomial, Blade.ONE, root);
  }

  @Override
  public void multiplyInto(Product other, BigInteger coefficient, SumBuilder<Product> out) {
    int sign = blade.productSign(other.blade);
    if (sign != 0) {
      Surd.Scaled scaled = root.multiply(other.root);
      BigInteger scaledCoefficient = Integers.multiply(coefficient, scaled.factor(), out.budget());
      out.add(
          new Product(monomial.multiply(other.monomial), blade.combine(other.blade), scaled.root()),
          sign < 0 ? scaledCoefficient.negate() : scaledCoefficient);
    }
  }

  @Override
  public boolean commutes() {
    return blade.isOne();
  }

  @Override
  public int weight() {
    return monomial.weight() + blade.grade() + root.weight();
  }

  @Override
  public int compareTo(Product other) {
    int order = monomial.compareTo(other.monomial);
    order = order != 0 ? order : blade.compareTo(other.blade);
    return order != 0 ? order : root.compareTo(other.root);
  }

  // Spelled out because linking a record's own costs a cold JVM tens of milliseconds.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that
        && root.equals(that.root)
        && monomial.equals(that.monomial)
        && blade.equals(that.blade);
  }

  @Override
  public int hashCode() {
    return (monomial.hashCode() * 31 + blade.hashCode()) * 31 + root.hashCode();
  }
}
