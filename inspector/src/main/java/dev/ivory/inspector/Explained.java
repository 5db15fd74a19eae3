package dev.ivory.inspector;

import com.sun.source.util.TreePath;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a scan.
 *
 * @param decidesStatus whether a verdict of slip or of nearly right makes the scan's status 1
 * @param annotation null for a slip, and for a literal that is not the whole of a variable
 */
public record Explained(
    Verdict verdict, String line, boolean decidesStatus, @Nullable Annotation annotation) {
  /**
   * The check that a variable could have.
   *
   * @param tolerance the annotation's member that allows what is written, after a comma; or nothing
   */
  public record Annotation(
      TreePath variable, String formula, List<String> definitions, String tolerance) {}
}
