package dev.ivory.engine;

/**
 * The annotation that a message is about. It is held by name, since elements last only one round.
 *
 * @param module empty outside a named one
 * @param type the qualified name of the type that has the annotation or the variable
 * @param member the variable's name, or the position among the type's annotations of its kind
 */
public record Site(String module, String type, Kind kind, String member) {
  /** The annotation. */
  public enum Kind {
    FIELD,
    CHECK,
    ASSERTION,
    DEFINITION,
    CLASS
  }

  /** Tells it from all others, without the start-up cost of a record's own equality. */
  public String id() {
    return module + "/" + type + "/" + kind + "/" + member;
  }
}
