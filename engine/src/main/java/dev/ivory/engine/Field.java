package dev.ivory.engine;

/**
 * A field with {@code @Ivory}, as it is declared.
 *
 * @param isChecked whether it is a final primitive or string, whose constant value is compared
 */
public record Field(
    Formula formula,
    FieldType type,
    boolean isPublic,
    boolean isChecked,
    boolean isDeprecated,
    int digits,
    long ulps) {
  public String name() {
    return formula.name();
  }

  public String expression() {
    return formula.text();
  }
}
