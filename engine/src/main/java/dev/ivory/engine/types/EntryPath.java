package dev.ivory.engine.types;

import dev.ivory.internal.failure.Failure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;

/** The indices of the entry at hand, in lists of any depth. */
final class EntryPath {
  private final Deque<Integer> indices = new ArrayDeque<>();

  void enter(int index) {
    indices.addLast(index);
  }

  void leave() {
    indices.removeLast();
  }

  void clear() {
    indices.clear();
  }

  /** The failure, saying which entry has it. */
  Failure placed(Failure failure) {
    return indices.isEmpty()
        ? failure
        : failure.reworded(failure.tag(), "at " + this + ", " + failure.getMessage());
  }

  @Override
  public String toString() {
    return indices.stream().map(k -> "[" + k + "]").collect(Collectors.joining());
  }
}
