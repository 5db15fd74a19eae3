package dev.ivory.algebra;

/** The fraction field of any gcd domain. Sums and products take Henrici's small gcds. */
record Fractions<B>(GcdDomain<B> base) implements FractionField<B, Fraction<B>> {
  @Override
  public Fraction<B> zero() {
    return new Fraction<>(this, base.zero(), base.one());
  }

  @Override
  public Fraction<B> one() {
    return new Fraction<>(this, base.one(), base.one());
  }

  @Override
  public Fraction<B> fraction(B numerator, B denominator) {
    checkDivisor(denominator);
    B gcd = base.gcd(numerator, denominator);
    return canonical(base.divideExact(numerator, gcd), base.divideExact(denominator, gcd));
  }

  @Override
  public B numerator(Fraction<B> a) {
    return own(a).numerator();
  }

  @Override
  public B denominator(Fraction<B> a) {
    return own(a).denominator();
  }

  @Override
  public boolean isZero(Fraction<B> a) {
    return base.isZero(numerator(a));
  }

  @Override
  public Fraction<B> add(Fraction<B> a, Fraction<B> b) {
    B gcd = base.gcd(denominator(a), denominator(b));
    B mine = base.divideExact(a.denominator(), gcd);
    B theirs = base.divideExact(b.denominator(), gcd);
    B sum = base.add(base.multiply(a.numerator(), theirs), base.multiply(b.numerator(), mine));
    B common = base.gcd(sum, gcd);
    return canonical(
        base.divideExact(sum, common),
        base.multiply(mine, base.divideExact(b.denominator(), common)));
  }

  @Override
  public Fraction<B> negate(Fraction<B> a) {
    return new Fraction<>(this, base.negate(numerator(a)), a.denominator());
  }

  @Override
  public Fraction<B> multiply(Fraction<B> a, Fraction<B> b) {
    Fraction<B> first = fraction(numerator(a), denominator(b));
    Fraction<B> second = fraction(b.numerator(), a.denominator());
    return canonical(
        base.multiply(first.numerator(), second.numerator()),
        base.multiply(first.denominator(), second.denominator()));
  }

  @Override
  public Fraction<B> reciprocal(Fraction<B> a) {
    checkDivisor(numerator(a));
    return canonical(a.denominator(), a.numerator());
  }

  @Override
  public String toString() {
    return "Frac(" + base + ")";
  }

  /** From coprime parts. */
  private Fraction<B> canonical(B numerator, B denominator) {
    B unit = base.normalizingUnit(denominator);
    return new Fraction<>(this, base.multiply(numerator, unit), base.multiply(denominator, unit));
  }

  private void checkDivisor(B divisor) {
    if (base.isZero(divisor)) {
      throw new ArithmeticException("the divisor is exactly zero");
    }
  }

  private Fraction<B> own(Fraction<B> a) {
    if (!equals(a.field())) {
      throw new IllegalArgumentException(
          "fractions of different fields do not mix: "
              + a
              + " is in "
              + a.field()
              + ", not in "
              + this);
    }
    return a;
  }
}
