package dev.ivory.internal.syntax;

/**
 * An operator that a language adds to those of {@code parse}. In an s-expression it heads a list.
 *
 * @param operation the spelling of the operation that it stands for
 * @param level for a {@link Position#LOOSE} one, how tightly it binds: comparisons are at 0
 */
public record Operator(String mark, String operation, Position position, int level) {
  /** Where it stands in infix. */
  public enum Position {
    /** With the signs. */
    PREFIX,
    /** With superscripts. */
    POSTFIX,
    /** With the division sign. */
    PRODUCT,
    /** Between sums. */
    LOOSE,
    /** The question mark of {@code c ? a : b}, which is loosest. */
    CHOICE,
    /** A mark that is no operator by itself, such as the colon. */
    NONE
  }
}
