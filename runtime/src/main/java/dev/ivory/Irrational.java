package dev.ivory;

import dev.ivory.internal.normal.Form;
import org.jspecify.annotations.Nullable;

/** A radical that has a root. */
final class Irrational extends Radical {
  private static final long serialVersionUID = 1;

  private final transient Form form;

  Irrational(Form form) {
    this.form = form;
  }

  @Override
  Form form() {
    return form;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Irrational that && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return form.hashCode();
  }
}
