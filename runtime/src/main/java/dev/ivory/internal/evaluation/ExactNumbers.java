package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.RootExtraction;
import dev.ivory.internal.normal.Substitution;
import java.math.BigInteger;

/** The numbers that have a normal form. An operation that would leave them is a failure. */
public final class ExactNumbers implements Numbers {
  private final Budget budget;

  public ExactNumbers(Budget budget) {
    this.budget = budget;
  }

  public static Failure inexact(String what) {
    return new Failure(Tag.INEXACT, "Ivory finds no normal form for " + what);
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Value add(Value a, Value b) {
    Quotient left = Value.Exact.rational(a);
    Quotient right = Value.Exact.rational(b);
    return left == null || right == null
        ? Value.Exact.of(exact(a).add(exact(b), paid(a, b)))
        : Value.Exact.of(left.add(right, paid(a, b)));
  }

  @Override
  public Value multiply(Value a, Value b) {
    Quotient left = Value.Exact.rational(a);
    Quotient right = Value.Exact.rational(b);
    return left == null || right == null
        ? Value.Exact.of(exact(a).multiply(exact(b), paid(a, b)))
        : Value.Exact.of(left.multiply(right, paid(a, b)));
  }

  private Budget paid(Value a, Value b) {
    budget.spend(40 + (a.bytes() + b.bytes()) / 2);
    return budget;
  }

  @Override
  public Value reciprocal(Value x) {
    Quotient rational = Value.Exact.rational(x);
    return rational == null
        ? Value.Exact.of(exact(x).reciprocal(budget))
        : Value.Exact.of(rational.reciprocal());
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    Quotient rational = Value.Exact.rational(base);
    return rational == null
        ? Value.Exact.of(exact(base).pow(exponent, budget))
        : Value.Exact.of(rational.pow(exponent, budget));
  }

  @Override
  public Value root(Value radicand, BigInteger index) {
    Form root = RootExtraction.of(exact(radicand), index, budget);
    if (root == null) {
      throw inexact("this root");
    }
    return Value.Exact.of(root);
  }

  @Override
  public Value exponential(Value base, Value exponent) {
    if (isReal(base) && isReal(exponent)) {
      if (isZero(base) || base.equals(Value.Exact.ONE)) {
        return pow(base, BigInteger.valueOf(sign(exponent)));
      }
      if (sign(base) < 0) {
        throw new Failure(Tag.DOMAIN, "a negative base needs a rational exponent");
      }
    }
    throw inexact("a power whose exponent is not rational");
  }

  @Override
  public Value abs(Value x, Span place) {
    if (!isReal(x)) {
      throw Arguments.notReal("abs", place);
    }
    return sign(x) < 0 ? negate(x) : x;
  }

  @Override
  public Value substitute(Value target, long symbol, Value replacement) {
    return Value.Exact.of(Substitution.apply(exact(target), symbol, exact(replacement), budget));
  }

  @Override
  public boolean isZero(Value x) {
    return x.equals(Value.Exact.ZERO);
  }

  @Override
  public boolean isReal(Value x) {
    return ((Value.Exact) x).isReal();
  }

  @Override
  public int sign(Value real) {
    Quotient rational = Value.Exact.rational(real);
    return rational == null ? Radicals.signum(exact(real), budget) : rational.signum();
  }

  @Override
  public BigInteger floor(Value real) {
    return Radicals.floor(exact(real), budget);
  }

  @Override
  public Dyadic round(Value real, BinaryFormat format) {
    return Radicals.round(exact(real), format, budget);
  }

  @Override
  public Form exact(Value x) {
    return ((Value.Exact) x).form();
  }
}
