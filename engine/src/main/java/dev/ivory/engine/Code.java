package dev.ivory.engine;

/**
 * A piece of generated Java.
 *
 * @param text an expression, or the braces of an array initialiser
 * @param type a qualified name, with brackets for its dimensions
 * @param size a bound on both its bytes of bytecode and its entries in the constant pool
 */
public record Code(String text, String type, int size) {
  /** No more than a load, a call, and the pool entries for a constant. */
  public static final int ITEM_SIZE = 10;

  /** Lines after the first, one level further in. */
  public static String indented(String text) {
    return text.replace("\n", "\n  ");
  }

  /** Text on lines of its own, to go between brackets. */
  public static String block(String text) {
    return indented("\n" + text) + "\n";
  }
}
