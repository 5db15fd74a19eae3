package dev.ivory.processor;

import dev.ivory.internal.evaluation.ExactNumbers;
import dev.ivory.internal.evaluation.Numbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Fraction;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Radicals;
import dev.ivory.internal.normal.Roots;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalInt;

/**
 * All the numbers that the processor knows. A value is exact wherever that is cheap. Otherwise it
 * is a {@link Real}, which balls can round without its normal form ever being worked out.
 */
final class RealNumbers implements Numbers {
  private static final long SMALL_RATIONAL_BYTES = 1000;
  private static final long BYTES_PER_STEP = 300;

  private final Atoms atoms;
  private final Budget budget;
  private final ExactNumbers exact;
  private final Decisions decisions;

  /** A form with opaque symbols beside units or indeterminates, such as π·x. */
  private record Mixed(Form form) implements Value {
    @Override
    public long bytes() {
      return form.bytes();
    }
  }

  RealNumbers(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
    this.exact = new ExactNumbers(budget);
    this.decisions = new Decisions(atoms, budget);
  }

  /** The same numbers, on one in so many parts of the budget that is left. */
  RealNumbers onShare(int parts) {
    return new RealNumbers(atoms, budget.share(parts));
  }

  @Override
  public Budget budget() {
    return budget;
  }

  @Override
  public Value add(Value a, Value b) {
    return computesOnForms(a, b)
        ? fromForm(toForm(a).add(toForm(b), budget))
        : settle(new Real(Real.Step.SUM, toReal(a), toReal(b)));
  }

  @Override
  public Value multiply(Value a, Value b) {
    return computesOnForms(a, b)
        ? fromForm(toForm(a).multiply(toForm(b), budget))
        : settle(new Real(Real.Step.PRODUCT, toReal(a), toReal(b)));
  }

  private boolean computesOnForms(Value a, Value b) {
    return (isSmallRational(a) && isSmallRational(b)) || !isReal(a) || !isReal(b);
  }

  private static boolean isSmallRational(Value x) {
    return x instanceof Value.Exact value
        && value.form().isRational()
        && value.bytes() < SMALL_RATIONAL_BYTES;
  }

  @Override
  public Value reciprocal(Value x) {
    if (isZero(x)) {
      throw Failure.divisionByZero();
    }
    return computesOnForms(x, x)
        ? fromForm(toForm(x).reciprocal(budget))
        : settle(new Real(Real.Step.RECIPROCAL, toReal(x)));
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0
          ? Value.Exact.of(1, 1)
          : pow(reciprocal(base), exponent.negate());
    }
    if (Integers.isOne(exponent)) {
      return base;
    }
    return !isReal(base) || (isSmallRational(base) && exponent.bitLength() <= 6)
        ? fromForm(toForm(base).pow(exponent, budget))
        : settle(new Real(Real.Step.POWER, Fraction.of(exponent), toReal(base)));
  }

  @Override
  public Value root(Value radicand, BigInteger index) {
    if (Integers.isOne(index)) {
      return radicand;
    }
    if (!isReal(radicand)) {
      throw ExactNumbers.inexact("this root");
    }
    int sign = sign(radicand);
    if (sign == 0) {
      return Value.Exact.of(0, 1);
    }
    return sign < 0
        ? multiply(new Value.Exact(Roots.ofMinusOne(index)), root(negate(radicand), index))
        : settle(new Real(Real.Step.ROOT, Fraction.of(index), toReal(radicand)));
  }

  @Override
  public boolean isZero(Value x) {
    if (x instanceof Mixed mixed) {
      return decisions.vanishes(mixed.form().top());
    }
    return x instanceof Real real ? decisions.sign(real) == 0 : exact.isZero(x);
  }

  @Override
  public boolean isReal(Value x) {
    return x instanceof Real || (x instanceof Value.Exact && exact.isReal(x));
  }

  @Override
  public int sign(Value x) {
    return x instanceof Real real ? decisions.sign(real) : exact.sign(x);
  }

  @Override
  public Value abs(Value x) {
    OptionalInt sign = decidedSign(x);
    if (sign.isEmpty()) {
      return settle(new Real(Real.Step.ABS, toReal(x)));
    }
    return sign.getAsInt() < 0 ? negate(x) : x;
  }

  @Override
  public BigInteger floor(Value x) {
    return x instanceof Real real ? decisions.floor(real) : exact.floor(x);
  }

  @Override
  public Dyadic round(Value x, BinaryFormat format) {
    return x instanceof Real real ? decisions.round(real, format) : exact.round(x, format);
  }

  /** The nearest decimal of so many significant digits, ties to even. */
  BigDecimal round(Value x, int digits) {
    long bits = digits * 10L / 3;
    budget.allowBits(bits);
    budget.spend(20, Budget.productCost(bits, bits));
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    return x instanceof Real real
        ? decisions.round(real, context)
        : Radicals.round(toForm(x), context, budget);
  }

  @Override
  public Form toForm(Value x) {
    if (x instanceof Real real) {
      return checked(new SymbolicForms(atoms, budget).force(real));
    }
    return x instanceof Mixed mixed ? mixed.form() : exact.toForm(x);
  }

  @Override
  public Form exact(Value x) {
    Form form = x instanceof Real real ? new SymbolicForms(atoms, budget).force(real) : toForm(x);
    if (hasAtoms(form)) {
      throw ExactNumbers.inexact("this value");
    }
    return form;
  }

  @Override
  public Value fromForm(Form form) {
    if (!hasAtoms(form)) {
      return new Value.Exact(form);
    }
    checked(form);
    if (!Symbols.isOpaque(form.symbols()[0])
        || form.top().bases().stream().anyMatch(term -> term.blade().grade() > 0)) {
      return new Mixed(form);
    }
    Real divisor = new Real(Real.Step.RECIPROCAL, atoms.toReal(form.denominator().top(), budget));
    return new Real(Real.Step.PRODUCT, atoms.toReal(form.top(), budget), divisor).withForm(form);
  }

  /** Opaque symbols sort last. */
  private static boolean hasAtoms(Form form) {
    long[] symbols = form.symbols();
    return symbols.length > 0 && Symbols.isOpaque(symbols[symbols.length - 1]);
  }

  /** Arithmetic on forms alone is sound while no denominator vanishes at the atoms' true values. */
  private Form checked(Form form) {
    if (form.kind() == Kind.RATIO
        && hasAtoms(form)
        && decisions.vanishes(form.denominator().top())) {
      throw new Failure(
          Tag.UNDECIDED, "a hidden zero in a denominator keeps this from being decided");
    }
    return form;
  }

  @Override
  public Value pi() {
    return atoms.pi();
  }

  @Override
  public Value exp(Value real) {
    return settle(new Real(Real.Step.EXP, toReal(real)));
  }

  @Override
  public Value ln(Value positive) {
    return settle(new Real(Real.Step.LN, toReal(positive)));
  }

  @Override
  public Value sin(Value real) {
    Real angle = toReal(real);
    Fraction multiple =
        angle.hasForm() ? new CircularForms(atoms, budget).multipleOfPi(angle.form()) : null;
    return settle(
        multiple == null
            ? new Real(Real.Step.SIN, angle)
            : new Real(Real.Step.SIN_OF_PI_TIMES, multiple));
  }

  @Override
  public Value atan(Value real) {
    return settle(new Real(Real.Step.ATAN, toReal(real)));
  }

  private Real toReal(Value x) {
    return x instanceof Real real ? real : Real.of(exact.toForm(x));
  }

  /** Tries a new step's form on a small allowance, and gives the exact value if it has one. */
  private Value settle(Real real) {
    long bytes = BYTES_PER_STEP;
    boolean ready = true;
    for (Real operand : real.operands) {
      ready &= operand.hasForm();
      bytes += operand.step == Real.Step.EXACT ? operand.form().bytes() : 0;
    }
    budget.spend(500);
    if (ready) {
      try {
        bytes += real.withForm(new SymbolicForms(atoms, budget.trial()).of(real)).form().bytes();
      } catch (Failure tooCostly) {
        // Only a limit can be met here, and the form can still be forced on the whole budget.
      }
    }
    if (real.isExact()) {
      return new Value.Exact(real.form());
    }
    budget.keep(bytes);
    return real;
  }
}
