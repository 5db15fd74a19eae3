package dev.ivory.engine.series;

import dev.ivory.engine.proofs.Proofs;
import dev.ivory.engine.reals.Atoms;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The real numbers and all that is made of them, and the functions of a variable. */
public final class FullNumbers extends RealNumbers {
  private final Map<Class<?>, Object> remembered = new HashMap<>();

  private boolean hasQuantities;

  public FullNumbers(Atoms atoms, Budget budget, boolean forRounding) {
    super(atoms, budget, forRounding);
  }

  /** The numbers of the engine's evaluator. */
  public static FullNumbers of(Arguments in) {
    return (FullNumbers) in.numbers();
  }

  /** The one table of its class that this evaluation builds up, such as the primes. */
  public <T> T remembered(Class<T> type, Supplier<T> empty) {
    return type.cast(remembered.computeIfAbsent(type, unused -> empty.get()));
  }

  /** Until a measure is worked out, no operation need look for units among its arguments. */
  public void admitQuantities() {
    hasQuantities = true;
  }

  public boolean hasQuantities() {
    return hasQuantities;
  }

  /** A new variable, which is no other one. */
  public static Value variable() {
    return new Curve(Curve.Kind.VARIABLE, BigInteger.ZERO, null);
  }

  @Override
  public boolean varies(Value x) {
    return x instanceof Curve;
  }

  Value curve(SmoothFunction function, Value argument) {
    budget().keep(100);
    return new Curve(Curve.Kind.SMOOTH, BigInteger.ZERO, function, argument);
  }

  private Value curve(Curve.Kind kind, Value... operands) {
    return curve(kind, BigInteger.ZERO, operands);
  }

  private Value curve(Curve.Kind kind, BigInteger parameter, Value... operands) {
    budget().keep(100);
    return new Curve(kind, parameter, null, operands);
  }

  private boolean makeCurve(Value a, Value b) {
    return (varies(a) || varies(b)) && isReal(a) && isReal(b);
  }

  @Override
  public Value add(Value a, Value b) {
    boolean addsZero = a.equals(Value.Exact.ZERO) || b.equals(Value.Exact.ZERO);
    return makeCurve(a, b) && !addsZero ? curve(Curve.Kind.SUM, a, b) : super.add(a, b);
  }

  @Override
  public Value multiply(Value a, Value b) {
    // A factor of zero still keeps the other's poles.
    return makeCurve(a, b) ? curve(Curve.Kind.PRODUCT, a, b) : super.multiply(a, b);
  }

  @Override
  public Value reciprocal(Value x) {
    return varies(x) ? curve(Curve.Kind.RECIPROCAL, x) : super.reciprocal(x);
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    return varies(base) && exponent.compareTo(BigInteger.ONE) > 0
        ? curve(Curve.Kind.POWER, exponent, base)
        : super.pow(base, exponent);
  }

  @Override
  public Value root(Value radicand, BigInteger index) {
    return varies(radicand) && !Integers.isOne(index)
        ? curve(Curve.Kind.ROOT, index, radicand)
        : super.root(radicand, index);
  }

  @Override
  public Value exponential(Value base, Value exponent) {
    if (makeCurve(base, exponent)) {
      return exp(multiply(exponent, new Elementary(this).ln(base)));
    }
    return super.exponential(base, exponent);
  }

  @Override
  public Value exp(Value real) {
    return varies(real) ? curve(Curve.Kind.EXP, real) : super.exp(real);
  }

  @Override
  public Value ln(Value positive) {
    return varies(positive) ? curve(Curve.Kind.LN, positive) : super.ln(positive);
  }

  @Override
  public Value sin(Value real) {
    return varies(real) ? curve(Curve.Kind.SIN, real) : super.sin(real);
  }

  @Override
  public Value atan(Value real) {
    return varies(real) ? curve(Curve.Kind.ATAN, real) : super.atan(real);
  }

  /** The same numbers, on the allowance for what a release did not try. */
  public FullNumbers apart() {
    FullNumbers apart = new FullNumbers(atoms, budget().spare(), false);
    apart.hasQuantities = hasQuantities;
    return apart;
  }

  /** The same numbers, for work that is put off until another formula asks and pays for it. */
  public FullNumbers paidFrom(Budget other) {
    return new FullNumbers(atoms, other, false);
  }

  /** Numbers that share nothing with any other formula. */
  public static FullNumbers alone(Budget budget, boolean forRounding) {
    return new FullNumbers(new Atoms(new Proofs()), budget, forRounding);
  }
}
