package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Fraction;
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
final class Real implements Value {
  enum Step {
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
    ATAN
  }

  static final int UNKNOWN_SIGN = 2;

  final Step step;
  final Fraction parameter;
  final List<Real> operands;
  final boolean algebraic;

  /** Set once the sign is proven. */
  int sign;

  /** The tightest ball kept so far, and the precision that gave it. */
  @Nullable Ball ball;

  long precision;

  private @Nullable Form form;

  Real(Step step, Fraction parameter, Real... operands) {
    this.step = step;
    this.parameter = parameter;
    this.operands = List.of(operands);
    boolean allAlgebraic = true;
    int product = 1;
    for (Real operand : operands) {
      allAlgebraic &= operand.algebraic;
      product =
          product == UNKNOWN_SIGN || operand.sign == UNKNOWN_SIGN
              ? UNKNOWN_SIGN
              : product * operand.sign;
    }
    this.algebraic =
        switch (step) {
          case ABS, PI, EXP, LN, SIN, ATAN -> false;
          default -> allAlgebraic;
        };
    this.sign =
        switch (step) {
          case PI, EXP, ROOT -> 1;
          case PRODUCT, RECIPROCAL, ATAN -> product;
          case POWER -> product == -1 && !parameter.numerator().testBit(0) ? 1 : product;
          case SUM -> operands[0].sign == operands[1].sign ? operands[0].sign : UNKNOWN_SIGN;
          default -> UNKNOWN_SIGN;
        };
  }

  Real(Step step, Real... operands) {
    this(step, Fraction.ZERO, operands);
  }

  static Real of(Form exact) {
    Real leaf = new Real(Step.EXACT).withForm(exact);
    leaf.sign = exact.top().size() == 1 ? exact.top().coefficient(0).signum() : UNKNOWN_SIGN;
    return leaf;
  }

  Real operand() {
    return operands.get(0);
  }

  /** Whether its form is worked out. That is put off where it is costly, since balls may do. */
  boolean hasForm() {
    return form != null;
  }

  /** Its value as a form in the symbols of {@link Atoms}. */
  Form form() {
    return requireNonNull(form);
  }

  Real withForm(Form value) {
    form = value;
    return this;
  }

  /** Whether it is known to have a normal form. */
  boolean isExact() {
    return form != null && form.isReal();
  }

  /** This and the steps below it, operands first, short of any that are done. Nothing recurses. */
  List<Real> stepsUntil(Predicate<Real> done, Budget budget) {
    List<Real> order = new ArrayList<>();
    IdentityHashMap<Real, Boolean> listed = new IdentityHashMap<>();
    Deque<Real> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      budget.spend(100);
      Real next = pending.element();
      Boolean state = listed.get(next);
      if (state == null && !done.test(next)) {
        listed.put(next, false);
        next.operands.forEach(pending::push);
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
