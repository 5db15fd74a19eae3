package dev.ivory.internal.evaluation;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The items of a list that is a text: its UTF-16 code units. */
public final class Text extends AbstractList<Value> implements RandomAccess {
  private final String text;

  private Text(String text) {
    this.text = text;
  }

  public static Value.Items of(String text) {
    return new Value.Items(new Text(text), 1);
  }

  /** The string of a text, and null for any other value. */
  public static @Nullable String in(Value value) {
    return value instanceof Value.Items list && list.values() instanceof Text units
        ? units.text
        : null;
  }

  @Override
  public Value get(int index) {
    return Value.Exact.of(text.charAt(index), 1);
  }

  @Override
  public int size() {
    return text.length();
  }
}
