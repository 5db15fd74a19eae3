package dev.ivory.inspector.reading;

import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array initialiser, or the arguments of a call that makes a list. */
public final class Table {
  private final TreePath path;
  private final @Nullable Table outer;
  private final int length;
  private final List<Numeral> entries = new ArrayList<>();
  private int total;

  Table(TreePath path, @Nullable Table outer, int length) {
    this.path = path;
    this.outer = outer;
    this.length = length;
  }

  void add(Numeral entry) {
    entries.add(entry);
    outermost().total++;
  }

  private Table outermost() {
    return outer == null ? this : outer.outermost();
  }

  public TreePath path() {
    return path;
  }

  /** Those of its own entries that are literals, perhaps with a sign or a cast. */
  public List<Numeral> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Whether it has nothing else. */
  public boolean isPlain() {
    return length > 0 && entries.size() == length;
  }

  /** How many literals it has together with the other rows of its matrix. */
  public int total() {
    return outermost().total;
  }
}
