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
import java.util.function.Predicate;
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

  static final int UNKNOWN_SIGN = 2;

  // A sine's step changes once, if its angle turns out to be a rational multiple of π.
  public Step step;
  public Quotient parameter;
  public List<Real> operands;
  boolean algebraic;
  public @Nullable Computable computable;

  /** Set once the sign is proven. */
  public int sign;

  @Nullable DoubleDouble estimate;

  /** The tightest ball kept so far, and the precision that gave it. */
  @Nullable Ball ball;

  long precision;

  /** The precision of the last ball that was worked out and not kept. */
  int passedPrecision;

  /** Whether even a cheap try at its form is still to come. */
  boolean untried;

  private @Nullable Form form;
  private Value.@Nullable Exact exact;

  Real(Step step, Quotient parameter, Real... operands) {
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
    Real real = new Real(Step.COMPUTED, operands.toArray(new Real[0]));
    real.computable = computable;
    real.sign = computable.isPositive() ? 1 : UNKNOWN_SIGN;
    return real;
  }

  /** Notes whether the separation bound applies, which changes as operands get their forms. */
  void classify() {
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

  public Real operand() {
    return operands.get(0);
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
        for (Real operand : next.operands) {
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
