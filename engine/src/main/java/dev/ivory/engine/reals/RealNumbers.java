package dev.ivory.engine.reals;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.ExactNumbers;
import dev.ivory.internal.evaluation.Numbers;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Dyadic;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Radicals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All the numbers that the processor knows. A value is exact wherever that is cheap. Otherwise it
 * is a {@link Real}, which balls can round without its normal form ever being worked out, or it is
 * made of such reals.
 */
public class RealNumbers implements Numbers {

  protected final Atoms atoms;
  private final Budget budget;
  private final ExactNumbers exact;
  private final Decisions decisions;
  private final SymbolicForms forms;
  private final StepShedding shedding;
  private final Deferral deferral;
  private @Nullable Substitutions substitutions;
  private @Nullable Value rightAngle;

  /** Thrown where a function of a variable is asked what only a number can answer. */
  public static final class NotConstant extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotConstant() {
      super(null, null, false, false);
    }

    /** The error for an operation that threw it. */
    public static Failure in(String operation) {
      return new Failure(
          Tag.DOMAIN,
          "the variable of solve, taylor, maxAbs or minimax cannot pass through " + operation);
    }
  }

  /** If the results are only to be rounded, no form is tried until an estimate has failed. */
  public RealNumbers(Atoms atoms, Budget budget, boolean forRounding) {
    this.atoms = atoms;
    this.budget = budget;
    this.exact = new ExactNumbers(budget);
    this.decisions = new Decisions(atoms, budget);
    this.forms = new SymbolicForms(atoms, budget);
    this.shedding = new StepShedding(atoms, budget);
    this.deferral = new Deferral(forms, shedding, budget, forRounding);
  }

  /** The same numbers, with forms tried at once, on one in so many parts of the budget left. */
  public RealNumbers onShare(int parts) {
    return new RealNumbers(atoms, budget.share(parts), false);
  }

  /** The same, on the allowance for shortcuts that a release did not try. */
  public RealNumbers onSpare() {
    return new RealNumbers(atoms, budget.spare(), false);
  }

  @Override
  public Budget budget() {
    return budget;
  }

  public StepShedding shedding() {
    return shedding;
  }

  /** Whether it is a function of a variable, which passes for a real in arithmetic. */
  public boolean varies(Value x) {
    return false;
  }

  @Override
  public Value add(Value a, Value b) {
    if (deferral.computesExactly(a, b)) {
      return exact.add(a, b);
    }
    if (a.equals(Value.Exact.ZERO) || b.equals(Value.Exact.ZERO)) {
      return a.equals(Value.Exact.ZERO) ? b : a;
    }
    if (isReal(a) && isReal(b)) {
      return settle(new Real(Real.Step.SUM, toReal(a), toReal(b)));
    }
    return isRatio(a) || isRatio(b)
        ? fromForm(toForm(a).add(toForm(b), budget))
        : Combination.add(a, b, this);
  }

  @Override
  public Value multiply(Value a, Value b) {
    if (deferral.computesExactly(a, b)) {
      return exact.multiply(a, b);
    }
    if (a.equals(Value.Exact.ZERO) || b.equals(Value.Exact.ZERO)) {
      return Value.Exact.ZERO;
    }
    if (a.equals(Value.Exact.ONE) || b.equals(Value.Exact.ONE)) {
      return a.equals(Value.Exact.ONE) ? b : a;
    }
    if (isReal(a) && isReal(b)) {
      return settle(new Real(Real.Step.PRODUCT, toReal(a), toReal(b)));
    }
    return isRatio(a) || isRatio(b)
        ? fromForm(toForm(a).multiply(toForm(b), budget))
        : Combination.multiply(a, b, this);
  }

  /** Whether its denominator has an indeterminate. */
  boolean isRatio(Value x) {
    return x instanceof OpaqueForms.MixedRatio
        || (x instanceof Value.Exact value && !value.isReal() && value.form().kind() == Kind.RATIO);
  }

  @Override
  public Value reciprocal(Value x) {
    if (isZero(x)) {
      throw Failure.divisionByZero();
    }
    if (deferral.computesExactly(x, x)) {
      return exact.reciprocal(x);
    }
    if (isReal(x)) {
      return settle(new Real(Real.Step.RECIPROCAL, toReal(x)));
    }
    ComplexParts parts = ComplexParts.of(x, this);
    return parts == null
        ? fromForm(toForm(x).reciprocal(budget))
        : divide(parts.conjugate(this).value(this), parts.norm(this));
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    if (exponent.signum() <= 0) {
      return exponent.signum() == 0 ? Value.Exact.ONE : pow(reciprocal(base), exponent.negate());
    }
    if (Integers.isOne(exponent)) {
      return base;
    }
    if (base instanceof Combination combination) {
      return combination.pow(exponent, this);
    }
    if (!isReal(base)) {
      return fromForm(toForm(base).pow(exponent, budget));
    }
    return deferral.isCheapPower(base, exponent)
        ? exact.pow(base, exponent)
        : settle(new Real(Real.Step.POWER, Quotient.of(exponent), toReal(base)));
  }

  @Override
  public Value power(Value base, Value exponent) {
    return deferral.putsOffExponent(base, exponent)
        ? exp(multiply(exponent, ln(base)))
        : Numbers.super.power(base, exponent);
  }

  @Override
  public Value root(Value number, BigInteger index) {
    return new PrincipalPowers(this).root(number, index);
  }

  @Override
  public Value exponential(Value number, Value exponent) {
    return new PrincipalPowers(this).exponential(number, exponent);
  }

  @Override
  public Value substitute(Value target, long symbol, Value replacement) {
    if (target instanceof Value.Exact && replacement instanceof Value.Exact) {
      return exact.substitute(target, symbol, replacement);
    }
    substitutions = substitutions == null ? new Substitutions(this) : substitutions;
    return substitutions.substitute(target, symbol, replacement);
  }

  @Override
  public boolean isZero(Value x) {
    if (x instanceof OpaqueForms.MixedRatio ratio) {
      return decisions.vanishes(ratio.form().top());
    }
    if (x instanceof Combination combination) {
      // One part that is plainly not zero spares the others a proof.
      return combination.terms().values().stream().noneMatch(Value.Exact.class::isInstance)
          && combination.terms().values().stream()
              .allMatch(part -> decidedSign(part).orElse(0) == 0)
          && combination.terms().values().stream().allMatch(this::isZero);
    }
    return x instanceof Value.Exact ? exact.isZero(x) : sign(x) == 0;
  }

  @Override
  public boolean isReal(Value x) {
    return x instanceof Real || (x instanceof Value.Exact value ? value.isReal() : varies(x));
  }

  @Override
  public Value simplified(Value x) {
    if (x instanceof Real real) {
      forms.catchUp(real);
      return real.value();
    }
    if (!(x instanceof Combination combination)) {
      return x;
    }
    SortedMap<Product, Value> terms = new TreeMap<>(combination.terms());
    terms
        .entrySet()
        .removeIf(term -> !term.getKey().isOne() && decidedSign(term.getValue()).orElse(1) == 0);
    return Combination.of(terms, budget);
  }

  @Override
  public int sign(Value x) {
    return x instanceof Value.Exact ? exact.sign(x) : decisions.sign(toReal(x));
  }

  @Override
  public int compare(Value a, Value b) {
    Quotient left = Value.Exact.rational(a);
    Quotient right = Value.Exact.rational(b);
    if (left != null && right != null && left.isSmall() && right.isSmall()) {
      return left.compareTo(right);
    }
    int side = quickSide(a, b);
    side = side != 0 ? side : -quickSide(b, a);
    return side != 0 ? side : sign(subtract(a, b));
  }

  private int quickSide(Value x, Value other) {
    return x instanceof Real real && real.computable() != null
        ? real.computable().side(other, this)
        : 0;
  }

  @Override
  public Value abs(Value number, Span place) {
    Value x = isReal(number) ? number : simplified(number);
    if (!isReal(x)) {
      ComplexParts parts = ComplexParts.of(x, this);
      if (parts == null) {
        throw Arguments.notReal("abs", place);
      }
      return parts.abs(this);
    }
    OptionalInt sign = decidedSign(x);
    if (sign.isEmpty()) {
      return settle(new Real(Real.Step.ABS, toReal(x)));
    }
    return sign.getAsInt() < 0 ? negate(x) : x;
  }

  @Override
  public BigInteger floor(Value x) {
    return x instanceof Value.Exact ? exact.floor(x) : decisions.floor(toReal(x));
  }

  @Override
  public Dyadic round(Value x, BinaryFormat format) {
    return x instanceof Value.Exact ? exact.round(x, format) : decisions.round(toReal(x), format);
  }

  /** The nearest double or float, which is infinite past the range. */
  public double nearest(Value real, BinaryFormat format) {
    double estimated = real instanceof Real steps ? Decisions.estimated(steps, format) : Double.NaN;
    return Double.isNaN(estimated) ? format.toDouble(round(real, format)) : estimated;
  }

  /** The nearest decimal of so many significant digits, ties to even. */
  public BigDecimal round(Value number, int digits) {
    long bits = digits * 10L / 3;
    budget.allowBits(bits);
    budget.spend(20, Budget.productCost(bits, bits));
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    Value x = simplified(number);
    DoubleDouble estimate = Value.Exact.rational(x) == null ? estimate(x) : null;
    BigDecimal estimated = estimate == null ? null : estimate.nearest(digits);
    if (estimated != null) {
      return estimated;
    }
    return x instanceof Real real
        ? decisions.round(real, context)
        : Radicals.round(toForm(x), context, budget);
  }

  /** A pair of doubles that encloses a real, if its steps lead to one. */
  public @Nullable DoubleDouble estimate(Value x) {
    return isReal(x) ? StepEstimator.known(toReal(x), budget) : null;
  }

  /** A ball that holds a real, worked out at no less than this precision. */
  public Ball enclose(Value real, long precision) {
    for (long bits = precision; ; bits *= 2) {
      Ball ball = new Enclosures(budget).of(toReal(real), bits);
      if (ball != null) {
        return ball;
      }
    }
  }

  /** The number as a form, in which opaque symbols stand for what has no normal form. */
  public Form toForm(Value x) {
    return x instanceof Value.Exact value ? value.form() : new OpaqueForms(atoms, budget).toForm(x);
  }

  @Override
  public Form exact(Value x) {
    return new OpaqueForms(atoms, budget).exact(x);
  }

  public Value fromForm(Form form) {
    return new OpaqueForms(atoms, budget).fromForm(form);
  }

  /** What tells a value from others: equal for two only if they are equal. */
  public Object identity(Value x) {
    Value simple = x instanceof Real ? simplified(x) : x;
    return simple instanceof Real real && real.hasForm() ? real.form() : simple;
  }

  public Value pi() {
    return atoms.pi();
  }

  /** π/2, which all the cosines of a table share. */
  Value rightAngle() {
    if (rightAngle == null) {
      rightAngle = multiply(pi(), Value.Exact.of(1, 2));
    }
    return rightAngle;
  }

  public Value exp(Value real) {
    return settle(new Real(Real.Step.EXP, toReal(real)));
  }

  public Value ln(Value positive) {
    return settle(new Real(Real.Step.LN, toReal(positive)));
  }

  public Value sin(Value real) {
    return settle(new Real(Real.Step.SIN, toReal(real)));
  }

  public Value atan(Value real) {
    return settle(new Real(Real.Step.ATAN, toReal(real)));
  }

  public Value computed(Computable computable, List<Value> operands) {
    return settle(Real.of(computable, operands.stream().map(RealNumbers::toReal).toList()));
  }

  public static Real toReal(Value x) {
    if (x instanceof Value.Exact value) {
      return Real.of(value);
    }
    if (x instanceof Real real) {
      return real;
    }
    throw new NotConstant();
  }

  Value settle(Real real) {
    return deferral.settle(real);
  }
}
