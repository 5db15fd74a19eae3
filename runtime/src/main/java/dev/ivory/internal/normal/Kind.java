package dev.ivory.internal.normal;

/** The six types of exact value, narrowest first. */
public enum Kind {
  RATIONAL("Rational"),
  RADICAL("Radical"),
  COMPLEX("Complex"),
  GEOMETRIC("Geometric"),
  POLYNOMIAL("Polynomial"),
  RATIO("Ratio");

  private final String typeName;

  Kind(String typeName) {
    this.typeName = typeName;
  }

  /** The simple name of the public type. */
  public String typeName() {
    return typeName;
  }

  public boolean holds(Kind other) {
    return other.compareTo(this) <= 0;
  }

  /** The narrowest kind that holds both. */
  public Kind join(Kind other) {
    return holds(other) ? this : other;
  }

  static Kind of(Product product) {
    if (!product.monomial().isOne()) {
      return POLYNOMIAL;
    }
    if (!product.blade().isOne()) {
      return product.blade().isImaginary() ? COMPLEX : GEOMETRIC;
    }
    return product.root().isOne() ? RATIONAL : RADICAL;
  }
}
