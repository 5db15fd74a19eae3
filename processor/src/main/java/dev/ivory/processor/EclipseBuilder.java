package dev.ivory.processor;

import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.output.GeneratedContent;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.element.TypeElement;

/**
 * Eclipse's builder follows the names that a source file looked up, and not bytecode. So after an
 * edit of a class that a formula uses it would compile the generated class again, but not its
 * owner.
 */
final class EclipseBuilder {
  private EclipseBuilder() {}

  /** For the last round, since ecj may read the sources again before it. */
  static void noteUses(
      Round round, List<GeneratedContent> classes, Dependencies dependencies, Reporter reporter) {
    for (GeneratedContent generated : classes) {
      Site site = generated.owner().generatedSite();
      for (String used : generated.classes()) {
        if (!(round.element(new Site(site.module(), site.type(), Site.Kind.CLASS, ""))
                instanceof TypeElement owner
            && noteUse(owner, used))) {
          reporter.add(
              site,
              new Failure(
                  Tag.UNCHECKED,
                  "this compiler cannot be told that the formulas here use "
                      + used
                      + "; build clean after an edit of that class"));
        }
      }
    }
    for (TypeElement type : round.types()) {
      for (String used : dependencies.of(type)) {
        noteUse(type, used);
      }
    }
  }

  /** Looks a class up in the scope of an owner's source, and gives false if ecj has no such way. */
  private static boolean noteUse(TypeElement owner, String canonicalName) {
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
