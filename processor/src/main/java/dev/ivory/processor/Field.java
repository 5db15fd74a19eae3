package dev.ivory.processor;

/** A field with {@code @Ivory}, as it is declared. */
record Field(
    String name,
    FieldType type,
    boolean isPublic,
    boolean isFinal,
    String expression,
    int digits,
    long ulps) {
  /** Whether its own initialiser is compared with the value. */
  boolean isChecked() {
    return isFinal && type.allowsConstants();
  }
}
