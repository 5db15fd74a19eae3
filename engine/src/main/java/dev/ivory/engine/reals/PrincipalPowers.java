package dev.ivory.engine.reals;

import dev.ivory.internal.evaluation.ExactNumbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.RootExtraction;
import java.math.BigInteger;

/** Roots, and powers whose exponent is not rational, at their principal values. */
final class PrincipalPowers {
  private final RealNumbers numbers;

  PrincipalPowers(RealNumbers numbers) {
    this.numbers = numbers;
  }

  Value root(Value number, BigInteger index) {
    if (Integers.isOne(index)) {
      return number;
    }
    Value radicand = numbers.isReal(number) ? number : numbers.simplified(number);
    if (!numbers.isReal(radicand)) {
      return complex(radicand, "this root").root(index, numbers);
    }
    int sign = numbers.sign(radicand);
    if (sign == 0) {
      return Value.Exact.ZERO;
    }
    return sign < 0
        ? numbers.multiply(
            Value.Exact.of(RootExtraction.ofMinusOne(index)), root(numbers.negate(radicand), index))
        : numbers.settle(
            new Real(Real.Step.ROOT, Quotient.of(index), RealNumbers.toReal(radicand)));
  }

  Value exponential(Value number, Value exponent) {
    Value base = numbers.simplified(number);
    if (base.equals(Value.Exact.ONE) && ComplexParts.of(exponent, numbers) != null) {
      return base;
    }
    int sign = numbers.isReal(base) ? numbers.sign(base) : -1;
    if (sign == 0) {
      int side = numbers.sign(complex(exponent, "this power").real());
      Elementary.require(side != 0 || numbers.isReal(exponent), "zero has no imaginary power");
      return numbers.pow(base, BigInteger.valueOf(side));
    }
    if (numbers.isReal(exponent)) {
      if (sign > 0) {
        return numbers.exp(numbers.multiply(exponent, numbers.ln(base)));
      }
      BigInteger integer = numbers.toInteger(exponent);
      if (integer != null) {
        return numbers.pow(base, integer);
      }
      Elementary.require(!numbers.isReal(base), "a negative base needs a rational exponent");
    }
    Value logarithm = sign > 0 ? numbers.ln(base) : complex(base, "this power").ln(numbers);
    return complex(numbers.multiply(exponent, logarithm), "this power").exp(numbers);
  }

  private ComplexParts complex(Value x, String what) {
    ComplexParts parts = ComplexParts.of(x, numbers);
    if (parts == null) {
      throw ExactNumbers.inexact(what);
    }
    return parts;
  }
}
