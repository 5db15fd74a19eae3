package dev.ivory.inspector.detection;

import com.sun.source.util.TreePath;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;

/** Finds one kind of slip. It overrides the methods for what it looks at, and keeps no state. */
public interface Detector {
  /** For each literal of four digits or more. */
  default void literal(Numeral numeral, Inspection inspection) {}

  /** For each table of literals alone. */
  default void table(Table table, Inspection inspection) {}

  /** For each variable whose initialiser has a number or a call. */
  default void variable(TreePath path, Inspection inspection) {}

  /**
   * For each binary operation that has a number or such a name among its operands, at any depth.
   */
  default void operation(TreePath path, Inspection inspection) {}

  /** For each use of a name such as {@code WAIT_SECS}. */
  default void namedConstant(TreePath path, Inspection inspection) {}

  /** Once for each file. */
  default void file(Inspection inspection) {}
}
