package dev.ivory.engine.objects;

import dev.ivory.internal.evaluation.Value;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;

/**
 * The items of a list that is the constant of an {@code @Ivory} object, and that has its members
 * too.
 */
final class Components extends AbstractList<Value> implements RandomAccess {
  private final List<Value> items;
  final Map<String, Value> members;

  Components(List<Value> items, Map<String, Value> members) {
    this.items = items;
    this.members = members;
  }

  @Override
  public Value get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }
}
