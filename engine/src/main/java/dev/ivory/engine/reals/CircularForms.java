package dev.ivory.engine.reals;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import dev.ivory.internal.normal.RootExtraction;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The forms of sines and arctangents: their symmetries, and their special values. */
final class CircularForms {
  private static final Quotient HALF = Quotient.of(1, 2);

  private final Atoms atoms;
  private final Budget budget;

  CircularForms(Atoms atoms, Budget budget) {
    this.atoms = atoms;
    this.budget = budget;
  }

  /** The rational by which a form is a multiple of π, or null. */
  @Nullable Quotient multipleOfPi(Form angle) {
    Quotient multiple = partInPi(angle);
    return angle.top().size() == Math.abs(multiple.signum()) ? multiple : null;
  }

  /** The rational coefficient of π among a form's terms. */
  private Quotient partInPi(Form angle) {
    int term = angle.top().bases().indexOf(atoms.pi().form().top().basis(0));
    return term < 0 || angle.kind() == Kind.RATIO ? Quotient.ZERO : angle.coefficient(term, budget);
  }

  /** Takes sin(±y + kπ) to ±sin(y), where y leads with a positive term. */
  Form sin(Real angle) {
    Quotient multiple = partInPi(angle.form());
    Form pi = atoms.pi().form();
    Form rest = angle.form().subtract(pi.multiply(Form.of(multiple), budget), budget);
    if (rest.isZero()) {
      return sinOfPiTimes(multiple);
    }
    boolean mirrored = rest.top().coefficient(0).signum() < 0;
    BigInteger halfTurns = (mirrored ? multiple.negate() : multiple).floor(budget);
    Real reduced = mirrored ? negate(angle) : angle;
    if (halfTurns.signum() != 0) {
      Form count = Form.of(halfTurns.negate());
      Real shift = new Real(Real.Step.PRODUCT, atoms.pi(), Real.of(count));
      shift.withForm(pi.multiply(count, budget));
      reduced =
          new Real(Real.Step.SUM, reduced, shift)
              .withForm(reduced.form().add(shift.form(), budget));
    }
    Form sine = atoms.intern(new Real(Real.Step.SIN, reduced)).form();
    return mirrored == halfTurns.testBit(0) ? sine : sine.negate();
  }

  Form sinOfPiTimes(Quotient multiple) {
    BigInteger halfTurns = multiple.floor(budget);
    Quotient rest = multiple.add(Quotient.of(halfTurns.negate()), budget);
    Quotient acute = rest.compareTo(HALF) <= 0 ? rest : Quotient.ONE.add(rest.negate(), budget);
    Form sine = specialSine(acute);
    sine = sine != null ? sine : atoms.intern(new Real(Real.Step.SIN_OF_PI_TIMES, acute)).form();
    return halfTurns.testBit(0) ? sine.negate() : sine;
  }

  /** The sines from 0 to π/2 that are sums of square roots. */
  private @Nullable Form specialSine(Quotient multiple) {
    Quotient degrees = multiple.multiply(Quotient.of(180, 1), budget);
    return switch (degrees.isInteger() ? degrees.numerator().intValue() : -1) {
      case 0 -> Form.ZERO;
      case 15 -> quarter(sqrt(6).subtract(sqrt(2), budget));
      case 18 -> quarter(sqrt(5).subtract(Form.ONE, budget));
      case 30 -> Form.of(HALF);
      case 45 -> quarter(sqrt(8));
      case 54 -> quarter(sqrt(5).add(Form.ONE, budget));
      case 60 -> quarter(sqrt(12));
      case 75 -> quarter(sqrt(6).add(sqrt(2), budget));
      case 90 -> Form.ONE;
      default -> null;
    };
  }

  Form atan(Real slope) {
    Form form = slope.form();
    if (form.isZero()) {
      return form;
    }
    if (form.isReal() && form.top().size() <= 2 && form.top().bits() <= 2) {
      // tan(a/2) = (1 - cos a)/sin a, which is exact at the multiples of π/6 and π/4.
      for (int twelfths : new int[] {2, 3, 4, 6, 8, 9, 10}) {
        Form versine = Form.ONE.subtract(sinOfPiTimes(Quotient.of(6 - twelfths, 12)), budget);
        Form product = form.multiply(sinOfPiTimes(Quotient.of(twelfths, 12)), budget);
        if (product.equals(versine) || product.negate().equals(versine)) {
          Quotient multiple = Quotient.of(product.equals(versine) ? twelfths : -twelfths, 24);
          return atoms.pi().form().multiply(Form.of(multiple), budget);
        }
      }
    }
    boolean mirrored = form.top().coefficient(0).signum() < 0;
    Form angle = atoms.intern(new Real(Real.Step.ATAN, mirrored ? negate(slope) : slope)).form();
    return mirrored ? angle.negate() : angle;
  }

  private static Real negate(Real real) {
    return new Real(Real.Step.PRODUCT, real, Real.of(Form.of(-1))).withForm(real.form().negate());
  }

  private Form sqrt(long radicand) {
    return requireNonNull(RootExtraction.of(Form.of(radicand), BigInteger.TWO, budget));
  }

  private Form quarter(Form form) {
    return form.multiply(Form.of(Quotient.of(1, 4)), budget);
  }
}
