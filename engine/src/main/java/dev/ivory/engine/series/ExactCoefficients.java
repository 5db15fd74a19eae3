package dev.ivory.engine.series;

import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Coefficients that are numbers like any others. */
record ExactCoefficients(RealNumbers numbers) implements Coefficients<Value> {
  @Override
  public Value of(Quotient rational) {
    return Value.Exact.of(rational);
  }

  @Override
  public boolean isPlainZero(Value x) {
    return x.equals(Value.Exact.ZERO);
  }

  @Override
  public Value add(Value a, Value b) {
    return numbers.add(a, b);
  }

  @Override
  public Value multiply(Value a, Value b) {
    return numbers.multiply(a, b);
  }

  @Override
  public Value reciprocal(Value x) {
    return numbers.reciprocal(x);
  }

  @Override
  public Value pi() {
    return numbers.pi();
  }

  @Override
  public Value cos(Value x) {
    return numbers.simplified(new Elementary(numbers).cos(x));
  }

  @Override
  public Value apply(Curve.Kind kind, BigInteger parameter, Value x) {
    Elementary.require(
        kind != Curve.Kind.ROOT || parameter.testBit(0) || numbers.sign(x) >= 0,
        "a negative number has no real even root");
    return numbers.simplified(
        switch (kind) {
          case POWER -> numbers.pow(x, parameter);
          case ROOT -> numbers.root(x, parameter);
          case EXP -> numbers.exp(x);
          case LN -> new Elementary(numbers).ln(x);
          case SIN -> numbers.sin(x);
          case ATAN -> numbers.atan(x);
          default -> throw new IllegalArgumentException(kind.name());
        });
  }

  @Override
  public Value apply(SmoothFunction function, Value x) {
    return numbers.simplified(function.at(x, numbers));
  }

  @Override
  public @Nullable Value rootAtEdge(List<Value> radicand, BigInteger index) {
    return radicand.size() == 1 && numbers.isZero(radicand.get(0)) ? Value.Exact.ZERO : null;
  }

  @Override
  public Budget budget() {
    return numbers.budget();
  }
}
