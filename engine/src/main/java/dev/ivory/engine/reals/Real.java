package dev.ivory.engine.reals;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.balls.DoubleDouble;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A real number as the steps that lead to it, from which a ball of any precision follows. Divisors
 * are proven non-zero, and radicands and the arguments of logarithms positive, before a step is
 * made.
 */
public final class Real implements Value {
  public enum Step {
    EXACT,
    SUM,
    PRODUCT,
    RECIPROCAL,
    /** To the natural power that the parameter gives. */
    POWER,
    /** With the parameter as its index. */
    ROOT,
    /** Of a number whose sign is undecided. */
    ABS,
    PI,
    EXP,
    LN,
    SIN,
    /** The sine of π times the parameter, which is algebraic. */
    SIN_OF_PI_TIMES,
    ATAN,
    /** By its {@link Computable}. */
    COMPUTED
  }

  private static final int UNKNOWN_SIGN = 2;

  /** Balls up to this precision stay with their steps, so that nested questions share the work. */
  private static final long KEPT_PRECISION = 4096;

  // The number never changes. All that is not final is what has been learnt about it since.
  private final @Nullable Computable computable;
  private Step step;
  private Quotient parameter;
  private List<Real> operands;
  private boolean algebraic;
  private int sign;
  private boolean untried;
  private @Nullable DoubleDouble estimate;
  private @Nullable Ball ball;
  private int keptPrecision;
  private int passedPrecision;
  private @Nullable Form form;
  private Value.@Nullable Exact exact;

  /** Works it out again, while it has shed its operands; see {@link StepShedding}. */
  private @Nullable Supplier<Real> again;

  Real(Step step, Quotient parameter, Real... operands) {
    this(step, parameter, null, operands);
  }

  private Real(Step step, Quotient parameter, @Nullable Computable computable, Real... operands) {
    this.computable = computable;
    this.step = step;
    this.parameter = parameter;
    this.operands = List.of(operands);
    int product = 1;
    for (Real operand : operands) {
      product =
          product == UNKNOWN_SIGN || operand.sign == UNKNOWN_SIGN
              ? UNKNOWN_SIGN
              : product * operand.sign;
    }
    this.sign =
        switch (step) {
          case PI, EXP, ROOT -> 1;
          case PRODUCT, RECIPROCAL, ATAN -> product;
          case POWER -> product == -1 && !parameter.numerator().testBit(0) ? 1 : product;
          case SUM -> operands[0].sign == operands[1].sign ? operands[0].sign : UNKNOWN_SIGN;
          default -> UNKNOWN_SIGN;
        };
    classify();
  }

  public Real(Step step, Real... operands) {
    this(step, Quotient.ZERO, operands);
  }

  public static Real of(Form exact) {
    return of(Value.Exact.of(exact));
  }

  static Real of(Value.Exact exact) {
    Real leaf = new Real(Step.EXACT);
    leaf.exact = exact;
    Quotient rational = Value.Exact.rational(exact);
    if (rational != null) {
      leaf.sign = rational.signum();
    } else if (exact.form().top().size() == 1) {
      leaf.sign = exact.form().top().coefficient(0).signum();
    }
    return leaf;
  }

  static Real of(Computable computable, List<Real> operands) {
    Real real = new Real(Step.COMPUTED, Quotient.ZERO, computable, operands.toArray(new Real[0]));
    real.sign = computable.isPositive() ? 1 : UNKNOWN_SIGN;
    return real;
  }

  /** Notes whether the separation bound applies, which changes as operands get their forms. */
  private void classify() {
    algebraic =
        switch (step) {
          case ABS, PI, EXP, LN, SIN, ATAN, COMPUTED -> false;
          default -> true;
        };
    for (int k = 0; k < operands.size(); k++) {
      algebraic &= operands.get(k).algebraic || operands.get(k).isExact();
    }
  }

  public Real minus(Real other) {
    return new Real(Step.SUM, this, new Real(Step.PRODUCT, other, of(Value.Exact.of(-1, 1))));
  }

  /** Its exact value if that is known, and else itself. */
  Value value() {
    return exact == null ? this : exact;
  }

  /** The same number, with all that is known of it but the steps below it. */
  Real withoutOperands(Supplier<Real> evaluation) {
    Real shell = new Real(Step.EXACT);
    shell.step = step;
    shell.algebraic = algebraic;
    shell.sign = sign;
    shell.untried = untried;
    shell.estimate = estimate;
    shell.again = evaluation;
    return shell;
  }

  /**
   * Itself, with its operands. A second evaluation may take other steps, so all of them are copied.
   */
  private Real whole() {
    if (again != null) {
      Real same = again.get().whole();
      again = null;
      step = same.step;
      parameter = same.parameter;
      operands = same.operands;
      form = same.form;
      exact = same.exact;
      classify();
    }
    return this;
  }

  public Step step() {
    return whole().step;
  }

  /** Whether it is a step of a kind, or was one before it shed its operands. */
  boolean is(Step kind) {
    return step == kind;
  }

  public Quotient parameter() {
    return whole().parameter;
  }

  public List<Real> operands() {
    return whole().operands;
  }

  public Real operand() {
    return operands().get(0);
  }

  public Real lastOperand() {
    return operands().get(operands.size() - 1);
  }

  public @Nullable Computable computable() {
    return computable;
  }

  boolean isAlgebraic() {
    return algebraic;
  }

  boolean hasSign() {
    return sign != UNKNOWN_SIGN;
  }

  public boolean isProvenZero() {
    return sign == 0;
  }

  /** Its sign, which the proof is asked for only once. */
  int sign(IntSupplier proof) {
    if (!hasSign()) {
      sign = proof.getAsInt();
    }
    return sign;
  }

  /** Whether even a cheap try at its form is still to come. */
  boolean isUntried() {
    return untried;
  }

  void putOffForm() {
    untried = true;
  }

  /** Notes that its form is being tried, now that its operands' have been. */
  void beginForm() {
    untried = false;
    classify();
  }

  /** Takes a sine, whose angle has turned out to be π times a rational, for what it is. */
  void learnAngle(Quotient multiple) {
    step = Step.SIN_OF_PI_TIMES;
    parameter = multiple;
    operands = List.of();
    classify();
  }

  @Nullable DoubleDouble estimate() {
    return estimate;
  }

  /** Gives it a pair of doubles, if it has none yet and those of its operands lead to one. */
  @Nullable DoubleDouble estimate(Budget budget) {
    if (estimate == null) {
      estimate = StepEstimator.of(this, budget);
    }
    return estimate;
  }

  /** The ball that it keeps, if that was worked out at no less than a precision. */
  @Nullable Ball keptBall(long precision) {
    return keptPrecision >= precision ? ball : null;
  }

  /**
   * Offers it a ball. Most sums and products of a long formula are never asked for again. So one
   * that is only passed keeps its ball the second time, and none is worked out more than twice.
   */
  void offer(Ball offered, long precision, boolean isPassed, Budget budget) {
    if (isPassed && (step == Step.SUM || step == Step.PRODUCT) && passedPrecision < precision) {
      passedPrecision = (int) precision;
    } else if (precision <= KEPT_PRECISION) {
      budget.keep((ball == null ? 150 : 0) + (precision - keptPrecision) / 8);
      ball = offered;
      keptPrecision = (int) precision;
    }
  }

  /** Whether its form is worked out. That is put off where it is costly, since balls may do. */
  public boolean hasForm() {
    return form != null || exact != null;
  }

  /** Its value as a form in the symbols of {@link Atoms}. */
  public Form form() {
    return exact != null ? exact.form() : requireNonNull(form);
  }

  Real withForm(Form value) {
    form = value;
    exact = value.isReal() ? Value.Exact.of(value) : null;
    untried = false;
    return this;
  }

  /** Whether it is known to have a normal form. */
  public boolean isExact() {
    return exact != null;
  }

  /** This and the steps below it, operands first, short of any that are done. Nothing recurses. */
  public List<Real> stepsUntil(Predicate<Real> done, Budget budget) {
    List<Real> order = new ArrayList<>();
    IdentityHashMap<Real, Boolean> listed = new IdentityHashMap<>();
    Deque<Real> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      budget.spend(100);
      Real next = pending.element();
      Boolean state = listed.get(next);
      if (state == null && !done.test(next)) {
        listed.put(next, false);
        for (Real operand : next.operands()) {
          pending.push(operand);
        }
      } else {
        pending.pop();
        if (state != null && !state) {
          listed.put(next, true);
          order.add(next);
        }
      }
    }
    return order;
  }
}
