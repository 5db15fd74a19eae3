package dev.ivory;

import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A value that is not real. Its class only records its narrowest type. This class is not itself
 * serializable and has no plain constructor, so no stream can make an instance directly.
 */
abstract class FormValue {
  private final Form form;

  private FormValue(Form form) {
    this.form = form;
  }

  /** Wraps a form that is not real. */
  static Ratio of(Form form) {
    Kind kind = form.kind();
    if (Kind.GEOMETRIC.holds(kind)) {
      return kind == Kind.COMPLEX ? new OfComplex(form) : new OfGeometric(form);
    }
    return kind == Kind.POLYNOMIAL ? new OfPolynomial(form) : new OfRatio(form);
  }

  final Form form() {
    return form;
  }

  final Object writeReplace() {
    return new SerialForm(form);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof FormValue that && form.equals(that.form);
  }

  @Override
  public final int hashCode() {
    return form.hashCode();
  }

  @Override
  public final String toString() {
    return form.toString();
  }

  @SuppressWarnings("serial") // Written through SerialForm.
  static final class OfComplex extends FormValue implements Complex {
    private OfComplex(Form form) {
      super(form);
    }
  }

  @SuppressWarnings("serial")
  static final class OfGeometric extends FormValue implements Geometric {
    private OfGeometric(Form form) {
      super(form);
    }
  }

  @SuppressWarnings("serial")
  static final class OfPolynomial extends FormValue implements Polynomial {
    private OfPolynomial(Form form) {
      super(form);
    }
  }

  @SuppressWarnings("serial")
  static final class OfRatio extends FormValue implements Ratio {
    private OfRatio(Form form) {
      super(form);
    }
  }
}
