package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.Roots;
import java.math.BigInteger;

/** The numbers that have a normal form. An operation that would leave them is a failure. */
public final class ExactNumbers implements Numbers {
  private final Budget budget;

  public ExactNumbers(Budget budget) {
    this.budget = budget;
  }

  public static Failure inexact(String what) {
    return new Failure(Tag.INEXACT, what + " has no normal form");
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Value add(Value a, Value b) {
    return fromForm(toForm(a).add(toForm(b), budget));
  }

  @Override
  public Value multiply(Value a, Value b) {
    return fromForm(toForm(a).multiply(toForm(b), budget));
  }

  @Override
  public Value reciprocal(Value x) {
    return fromForm(toForm(x).reciprocal(budget));
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    return fromForm(toForm(base).pow(exponent, budget));
  }

  @Override
  public Value root(Value radicand, BigInteger index) {
    Form root = Roots.of(toForm(radicand), index, budget);
    if (root == null) {
      throw inexact("this root");
    }
    return fromForm(root);
  }

  @Override
  public boolean isZero(Value x) {
    return toForm(x).isZero();
  }

  @Override
  public boolean isReal(Value x) {
    return toForm(x).isReal();
  }

  @Override
  public int sign(Value real) {
    return Radicals.signum(toForm(real), budget);
  }

  @Override
  public BigInteger floor(Value real) {
    return Radicals.floor(toForm(real), budget);
  }

  @Override
  public Dyadic round(Value real, BinaryFormat format) {
    return Radicals.round(toForm(real), format, budget);
  }

  @Override
  public Form toForm(Value x) {
    return ((Value.Exact) x).form();
  }

  @Override
  public Form exact(Value x) {
    return toForm(x);
  }

  @Override
  public Value fromForm(Form form) {
    return new Value.Exact(form);
  }

  @Override
  public Value pi() {
    throw inexact("π");
  }

  @Override
  public Value exp(Value real) {
    throw inexact("a power with an irrational exponent");
  }

  @Override
  public Value ln(Value positive) {
    throw inexact("a power with an irrational exponent");
  }

  @Override
  public Value sin(Value real) {
    throw inexact("a sine");
  }

  @Override
  public Value atan(Value real) {
    throw inexact("an arctangent");
  }
}
