package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.special.Bernoulli;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Numbers;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.IntegerGcd;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.BestFraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Remainders, primes, and the classic sequences. */
final class NumberTheory implements Family {
  @Override
  public List<Operation> operations() {
    return List.of(
        function("%", 2, in -> remainder(in, false)),
        function("mod floorMod", 2, in -> remainder(in, true)),
        function("floorDiv", 2, in -> Value.Exact.of(quotient(in, true))),
        function("trunc", 1, in -> Value.Exact.of(truncated(in.real(0), in.numbers()))),
        function("modPow", 3, NumberTheory::modPow),
        function("binomial", 2, NumberTheory::binomial),
        function(
            "prime",
            1,
            in ->
                Value.Exact.of(
                    FullNumbers.of(in)
                        .remembered(ProvenPrimes.class, ProvenPrimes::new)
                        .nth(in.size(0, 1), in.budget()),
                    1)),
        function(
            "isPrime", 1, in -> Value.Truth.of(ProvenPrimes.isPrime(in.integer(0), in.budget()))),
        function(
            "nextPrime", 1, in -> Value.Exact.of(ProvenPrimes.next(in.integer(0), in.budget()))),
        function(
            "prevPrime",
            1,
            in -> Value.Exact.of(ProvenPrimes.previous(in.integer(0, 3), in.budget()))),
        function(
            "isProbablePrime",
            1,
            in -> Value.Truth.of(ProvenPrimes.isProbablePrime(in.integer(0), in.budget()))),
        function("fibonacci", 1, in -> Value.Exact.of(fibonacci(in.integer(0), in.budget()))),
        function("bernoulli", 1, in -> Value.Exact.of(bernoulli(in))),
        function("bestFraction", 2, NumberTheory::bestFraction));
  }

  private static Value remainder(Arguments in, boolean floored) {
    Numbers numbers = in.numbers();
    return numbers.subtract(
        in.real(0), numbers.multiply(in.real(1), Value.Exact.of(quotient(in, floored))));
  }

  private static BigInteger quotient(Arguments in, boolean floored) {
    Numbers numbers = in.numbers();
    if (numbers.isZero(in.real(1))) {
      throw ((Failure) Failure.divisionByZero()).at(in.place(1));
    }
    Quotient a = Value.Exact.rational(in.get(0));
    Quotient b = Value.Exact.rational(in.get(1));
    if (a != null && b != null && a.isInteger() && b.isInteger() && b.signum() > 0) {
      return floored
          ? Integers.floorDivide(a.numerator(), b.numerator(), in.budget())
          : Integers.divide(a.numerator(), b.numerator(), in.budget());
    }
    Value ratio = numbers.divide(in.real(0), in.real(1));
    return floored ? numbers.floor(ratio) : truncated(ratio, numbers);
  }

  /** Only a number that is certainly negative rounds up, so a hidden zero needs no proof. */
  private static BigInteger truncated(Value real, Numbers numbers) {
    boolean negative = numbers.decidedSign(real).orElse(0) < 0;
    return negative ? numbers.floor(numbers.negate(real)).negate() : numbers.floor(real);
  }

  private static Value modPow(Arguments in) {
    BigInteger base = in.integer(0);
    BigInteger exponent = in.integer(1);
    if (in.integer(2).signum() == 0) {
      throw ((Failure) Failure.divisionByZero()).at(in.place(2));
    }
    BigInteger modulus = in.integer(2, 1);
    long bits = modulus.bitLength();
    in.budget().divide(base.bitLength(), bits);
    // Montgomery's products and the inverse are both quadratic.
    in.budget()
        .spend(
            exponent.bitLength() + (exponent.signum() < 0 ? 100L : 4),
            40 + (bits / 32 + 1) * (bits / 32 + 1));
    if (exponent.signum() < 0 && !Integers.isOne(IntegerGcd.of(base, modulus, in.budget()))) {
      throw new Failure(
          Tag.NOT_INVERTIBLE,
          "this shares a factor with the modulus, so it has no inverse",
          in.place(0));
    }
    return Value.Exact.of(base.modPow(exponent, modulus));
  }

  private static Value binomial(Arguments in) {
    Numbers numbers = in.numbers();
    Value top = numbers.simplified(in.number(0));
    BigInteger count = in.integer(1, 0);
    Quotient rational = Value.Exact.rational(top);
    if (rational != null && rational.isInteger() && rational.signum() >= 0) {
      count = count.min(rational.numerator().subtract(count));
    }
    if (count.signum() < 0) {
      return Value.Exact.ZERO;
    }
    BigInteger factorial = Integers.factorial(count, in.budget());
    in.budget().spend(count.longValue(), 150);
    if (rational != null && rational.isInteger()) {
      return Value.Exact.of(
          Integers.divide(
              falling(rational.numerator(), count.intValue(), in.budget()),
              factorial,
              in.budget()));
    }
    List<Value> factors = new ArrayList<>();
    for (int k = 0; k < count.intValue(); k++) {
      in.budget().keep(top.bytes());
      factors.add(numbers.subtract(top, Value.Exact.of(k, 1)));
    }
    return numbers.divide(numbers.product(factors), Value.Exact.of(factorial));
  }

  private static BigInteger falling(BigInteger top, int count, Budget budget) {
    budget.spend(60);
    if (count <= 1) {
      return count == 0 ? BigInteger.ONE : top;
    }
    return Integers.multiply(
        falling(top, count / 2, budget),
        falling(top.subtract(BigInteger.valueOf(count / 2)), count - count / 2, budget),
        budget);
  }

  /** By doubling: F(2k) = F(k)·(2F(k + 1) - F(k)), and F(2k + 1) = F(k)² + F(k + 1)². */
  private static BigInteger fibonacci(BigInteger index, Budget budget) {
    BigInteger size = index.abs();
    // F(n) has about 0.69·n bits.
    budget.allowBits(size.bitLength() < Integer.SIZE ? size.longValue() * 2 / 3 : Long.MAX_VALUE);
    BigInteger current = BigInteger.ZERO;
    BigInteger next = BigInteger.ONE;
    for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
      BigInteger even = Integers.multiply(current, next.shiftLeft(1).subtract(current), budget);
      BigInteger odd =
          Integers.multiply(current, current, budget).add(Integers.multiply(next, next, budget));
      current = size.testBit(bit) ? odd : even;
      next = size.testBit(bit) ? even.add(odd) : odd;
    }
    return index.signum() < 0 && !size.testBit(0) ? current.negate() : current;
  }

  private static Quotient bernoulli(Arguments in) {
    BigInteger index = in.integer(0, 0);
    int small = index.bitLength() < 30 ? index.intValue() : (1 << 30) + (index.testBit(0) ? 1 : 0);
    return FullNumbers.of(in).remembered(Bernoulli.class, Bernoulli::new).of(small, in.budget());
  }

  private static Value bestFraction(Arguments in) {
    Numbers numbers = in.numbers();
    Value x = in.real(0);
    return Value.Exact.of(
        BestFraction.of(
            scale -> numbers.floor(numbers.multiply(x, Value.Exact.of(scale))),
            fraction -> numbers.compare(x, Value.Exact.of(fraction)),
            in.integer(1, 1),
            in.budget()));
  }
}
