package dev.ivory.inspector;

import com.sun.source.util.TreePath;
import org.jspecify.annotations.Nullable;

/** What a file's names depend on outside that file. */
public interface Surroundings {
  /** Java keeps the names of these apart. */
  enum Kind {
    VARIABLE,
    METHOD,
    TYPE
  }

  /**
   * What {@link InitializerNames#constant} gives for a name as it is written, which for {@code
   * values()} has the parentheses.
   */
  @Nullable Object constant(String name);

  /** That of the class of a name as it is written, if that is known. */
  default @Nullable Layout layout(String typeName) {
    return null;
  }

  /** Whether the file's package has a top-level type of a name. */
  boolean packageHas(String typeName);

  /** Whether a class may inherit a member of a name. */
  boolean mayInherit(TreePath type, Kind kind, String name);
}
