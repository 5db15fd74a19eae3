package dev.ivory.processor;

/**
 * Lets the processor and the plugin of one compilation agree on which of them watches the trees.
 * Gradle loads the two with different class loaders, so all they share is the JVM and their thread.
 */
final class Handover {
  private static final String PLUGIN_STARTED = "started";
  private static final String TAKEN = "taken";

  private final String key =
      "dev.ivory.handover." + System.identityHashCode(Thread.currentThread());

  /** The plugin starts before any processor. */
  void announcePlugin() {
    System.setProperty(key, PLUGIN_STARTED);
  }

  /** Tells the plugin, if there is one, that the processor watches. */
  void take() {
    System.getProperties().replace(key, TAKEN);
  }

  /** Leaves the watch and the budget to the plugin, and gives whether there is one. */
  boolean leave(int multiplier) {
    return System.getProperties().replace(key, Integer.toString(multiplier)) != null;
  }

  /** The plugin's multiple of the standard budget, or 0 if it is not to watch. */
  int collect() {
    String word = System.clearProperty(key);
    return word == null || word.equals(PLUGIN_STARTED)
        ? 1
        : word.equals(TAKEN) ? 0 : Integer.parseInt(word);
  }
}
