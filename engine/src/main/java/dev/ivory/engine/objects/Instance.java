package dev.ivory.engine.objects;

import dev.ivory.internal.evaluation.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An enum constant or an object made with {@code new}, of which a formula can take members. It
 * equals only itself.
 */
public final class Instance implements Value {
  private final String name;
  private final @Nullable String key;
  private final Map<String, Value> members;

  Instance(String name, @Nullable String key, Map<String, Value> members) {
    this.name = name;
    this.key = key;
    this.members = members;
  }

  /** The name of its constant, or nothing. */
  public String name() {
    return name;
  }

  Map<String, Value> members() {
    return members;
  }

  @Override
  public @Nullable String key() {
    return key;
  }

  @Override
  public boolean isNumber() {
    return false;
  }

  @Override
  public String noun() {
    return key == null ? "an object" : "an enum constant";
  }
}
