package dev.ivory.engine.objects;

import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Tag;

/** NaN or an infinity, which can be the value of a floating field, and takes no arithmetic. */
public record NonFinite(double value) implements Value {
  @Override
  public boolean isNumber() {
    return false;
  }

  @Override
  public String noun() {
    return Double.isNaN(value) ? "NaN" : "an infinity";
  }

  @Override
  public Tag misuse() {
    return Tag.DOMAIN;
  }
}
