package dev.ivory.processor.internal.hosts;

import dev.ivory.generator.StoredText;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * javac under Gradle, whose incremental builds follow bytecode, where a formula leaves no trace.
 */
final class GradleHost extends JavacHost {

  private final Predicate<TypeElement> isCompiled;
  private final Map<String, Set<String>> usesByType = new HashMap<>();

  GradleHost(ProcessingEnvironment environment, Predicate<TypeElement> isCompiled) {
    super(environment);
    this.isCompiled = isCompiled;
  }

  @Override
  public void noteUse(TypeElement user, TypeElement used) {
    try {
      if (usesByType.isEmpty()) {
        giveUpIsolation(user, used);
      }
      Set<String> uses =
          usesByType.computeIfAbsent(MoreElements.name(user), name -> new HashSet<>());
      if (uses.add(MoreElements.name(used)) && !isInThisProject(used)) {
        refer(user, used, uses.size());
      }
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /**
   * Once an isolating processor has given any output two originating types, Gradle's next build
   * compiles everything. That build comes here again, for as long as a formula uses another class.
   */
  private void giveUpIsolation(TypeElement user, TypeElement used) throws IOException {
    try (Writer file =
        filer
            .createResource(StandardLocation.SOURCE_OUTPUT, "", "ivory-uses.txt", user, used)
            .openWriter()) {
      file.write(
          "A formula uses another class, so Gradle compiles this project whole after an edit.\n");
    }
  }

  private boolean isInThisProject(TypeElement type) {
    if (isCompiled.test(MoreElements.topLevel(type))) {
      return true;
    }
    try {
      filer
          .getResource(StandardLocation.CLASS_OUTPUT, "", path(type) + ".class")
          .openInputStream()
          .close();
      return true;
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * On the class path, Gradle looks only at the classes that some class file of the project names.
   * So this writes an empty class whose constant pool names the one that is used. It cannot be a
   * source, since a local's check is read after the last round.
   */
  private void refer(TypeElement user, TypeElement used, int number) throws IOException {
    String own = path(user) + "$Ivory$Uses" + number;
    // When a plain constant gains @Ivory and keeps its literal, only the generated class changes.
    String folder = path(used).substring(0, path(used).lastIndexOf('/') + 1);
    String generated =
        Annotations.has(used, Annotations.GENERATED)
            ? path(used)
            : folder + "Ivory" + path(used).substring(folder.length()).replace('$', '_');
    EmptyClassFile.writeReferring(
        classFile(own, user),
        own,
        List.of(path(used), generated, generated + "$" + StoredText.HOLDER));
  }

  /**
   * Gradle passes over a class that is new on a class path, as a first generated class is, unless
   * it is an annotation that is retained only in source. Then it compiles everything. A generated
   * source would have that effect on this project too, after each edit of the owner.
   */
  @Override
  public void noteKeptLiterals(TypeElement owner, Supplier<List<String>> fields)
      throws IOException {
    List<String> names = fields.get();
    if (!names.isEmpty()) {
      String own = path(owner) + "$Ivory$Literals";
      EmptyClassFile.writeSourceAnnotation(
          classFile(own, MoreElements.topLevel(owner)), own, names);
    }
  }

  private OutputStream classFile(String path, TypeElement origin) throws IOException {
    return filer
        .createResource(StandardLocation.CLASS_OUTPUT, "", path + ".class", origin)
        .openOutputStream();
  }

  private String path(TypeElement type) {
    return elements().getBinaryName(type).toString().replace('.', '/');
  }
}
