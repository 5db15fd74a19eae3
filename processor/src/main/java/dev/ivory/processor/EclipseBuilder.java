package dev.ivory.processor;

import java.util.Arrays;
import javax.lang.model.element.TypeElement;

/**
 * Eclipse's builder follows the names that a source file looked up, and not bytecode. So after an
 * edit of a class that a formula uses it would compile the generated class again, but not its
 * owner.
 */
final class EclipseBuilder {
  private EclipseBuilder() {}

  /** Looks a class up in the scope of an owner's source, and gives false if ecj has no such way. */
  static boolean noteUse(TypeElement owner, String canonicalName) {
    char[][] parts =
        Arrays.stream(canonicalName.split("\\.", -1))
            .map(String::toCharArray)
            .toArray(char[][]::new);
    try {
      Object binding = owner.getClass().getField("_binding").get(owner);
      Object scope = binding.getClass().getField("scope").get(binding);
      scope
          .getClass()
          .getMethod("getType", char[][].class, int.class)
          .invoke(scope, parts, parts.length);
      return true;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError otherVersion) {
      return false;
    }
  }
}
