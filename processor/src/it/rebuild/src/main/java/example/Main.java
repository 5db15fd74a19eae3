package example;

/** Never changes, and inlines the constant. */
public final class Main {
  public static void main(String[] arguments) {
    String found = IvoryOwner.SIZE + ":" + IvoryOwner.class.getDeclaredFields().length;
    if (!found.equals(arguments[0])) {
      throw new AssertionError(found);
    }
  }
}
