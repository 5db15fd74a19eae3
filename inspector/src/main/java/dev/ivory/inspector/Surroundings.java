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

  /** The value of the user's constant of a name as it is written, if that is known. */
  @Nullable Object constant(String name);

  /** Whether the file's package has a top-level type of a name. */
  boolean packageHas(String typeName);

  /** Whether a class may inherit a member of a name. */
  boolean mayInherit(TreePath type, Kind kind, String name);
}
