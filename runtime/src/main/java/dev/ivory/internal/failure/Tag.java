package dev.ivory.internal.failure;

import java.util.Locale;

/** The kinds of error. Their texts are public names, which never change. */
public enum Tag {
  SYNTAX,
  AMBIGUOUS,
  ENCODING,
  UNKNOWN_NAME,
  CYCLE,
  DIVISION_BY_ZERO,
  NOT_INVERTIBLE,
  DOMAIN,
  INEXACT,
  TYPE,
  RANGE,
  MISMATCH,
  ASSERTION,
  UNDECIDED,
  LIMIT,
  NAME_CLASH,
  UNSET,
  PLACEMENT,
  UNCHECKED,
  INCREMENTAL,
  DIMENSION,
  SLIP;

  /** The tag as a message starts with it: {@code [ivory:unknown-name]}. */
  public String label() {
    return "[ivory:" + name().toLowerCase(Locale.ROOT).replace('_', '-') + "]";
  }
}
