package dev.ivory.processor.internal.hosts;

import dev.ivory.generator.StoredText;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * javac under Gradle, whose incremental builds follow bytecode, where a formula leaves no trace.
 */
final class GradleHost extends JavacHost {
  private static final int JAVA_8 = 52;
  private static final int UTF8_ENTRY = 1;
  private static final int CLASS_ENTRY = 7;
  private static final int FINAL_SUPER_SYNTHETIC = 0x1030;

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
   * So this writes an empty class (JVMS 4.1) whose constant pool names the one that is used. It
   * cannot be a source, since a local's check is read after the last round.
   */
  private void refer(TypeElement user, TypeElement used, int number) throws IOException {
    String own = path(user) + "$Ivory$Uses" + number;
    List<String> names = new ArrayList<>(List.of(own, "java/lang/Object", path(used)));
    // A plain constant that gains @Ivory and keeps its literal changes only the class that is then
    // generated.
    String folder = path(used).substring(0, path(used).lastIndexOf('/') + 1);
    String generated =
        Annotations.has(used, Annotations.GENERATED)
            ? path(used)
            : folder + "Ivory" + path(used).substring(folder.length()).replace('$', '_');
    names.addAll(List.of(generated, generated + "$" + StoredText.HOLDER));
    try (DataOutputStream out =
        new DataOutputStream(
            filer
                .createResource(StandardLocation.CLASS_OUTPUT, "", own + ".class", user)
                .openOutputStream())) {
      out.writeInt(0xCAFEBABE);
      out.writeInt(JAVA_8);
      out.writeShort(2 * names.size() + 1);
      for (int k = 0; k < names.size(); k++) {
        out.writeByte(UTF8_ENTRY);
        out.writeUTF(names.get(k));
        out.writeByte(CLASS_ENTRY);
        out.writeShort(2 * k + 1);
      }
      // The class and its parent; then no interfaces, fields, methods or attributes.
      for (int item : new int[] {FINAL_SUPER_SYNTHETIC, 2, 4, 0, 0, 0, 0}) {
        out.writeShort(item);
      }
    }
  }

  private String path(TypeElement type) {
    return elements().getBinaryName(type).toString().replace('.', '/');
  }
}
