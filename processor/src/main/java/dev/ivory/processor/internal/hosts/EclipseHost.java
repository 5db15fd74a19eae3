package dev.ivory.processor.internal.hosts;

import com.sun.source.util.Trees;
import dev.ivory.processor.internal.model.MoreElements;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** ecj, alone or in Eclipse's builder. It shows a processor no trees. */
final class EclipseHost extends ProcessingHost {
  private final Map<String, Set<String>> usesByType = new HashMap<>();

  EclipseHost(ProcessingEnvironment environment) {
    super(environment);
  }

  @Override
  public @Nullable Trees trees() {
    return null;
  }

  @Override
  public CheckTime checkTime() {
    return CheckTime.LAST_ROUND_WITHOUT_TREES;
  }

  @Override
  public boolean isLenient() {
    return true;
  }

  @Override
  public boolean needsEveryType() {
    return true;
  }

  @Override
  public @Nullable TypeElement typeNamed(String name, Element from) {
    return elements().getTypeElement(name);
  }

  /** ecj gives a message at an enum constant no file and no line, so that goes to its enum. */
  @Override
  public void print(
      Diagnostic.Kind kind,
      String message,
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value) {
    if (element != null && element.getKind() == ElementKind.ENUM_CONSTANT) {
      super.print(
          kind,
          message.replaceFirst(
              "] ", Matcher.quoteReplacement("] at " + element.getSimpleName() + ", ")),
          element.getEnclosingElement(),
          null,
          null);
    } else {
      super.print(kind, message, element, annotation, value);
    }
  }

  /** ecj may read the sources again between two rounds. */
  @Override
  public Supplier<TypeElement> track(TypeElement top) {
    return () -> {
      TypeElement now = typeNamed(MoreElements.name(top), top);
      return now == null || now.asType().getKind() == TypeKind.ERROR ? top : now;
    };
  }

  @Override
  public JavaFileObject createSource(TypeElement origin, String simpleName, boolean replacing)
      throws IOException {
    try {
      return filer.createSourceFile(qualified(origin, simpleName), origin);
    } catch (FilerException refused) {
      if (!replacing) {
        throw refused;
      }
      // ecj refuses the name of any class on its class path. This is no class's name, and yet gives
      // the same file, which then takes the place of the earlier build's class.
      return filer.createSourceFile(packageName(origin) + "\\" + simpleName, origin);
    }
  }

  @Override
  public FileObject output(StandardLocation location, TypeElement neighbour, String fileName)
      throws IOException {
    return filer.getResource(location, packageName(neighbour), fileName);
  }

  @Override
  public void noteUse(TypeElement user, TypeElement used) {
    noteUseOfGenerated(user, MoreElements.name(used));
  }

  @Override
  public void noteUseOfGenerated(TypeElement user, String used) {
    usesByType.computeIfAbsent(MoreElements.name(user), name -> new TreeSet<>()).add(used);
  }

  /**
   * Eclipse's builder follows the names that a source file looked up, and not bytecode. So after an
   * edit of a class that a formula uses it would compile the generated class again, but not its
   * owner.
   */
  @Override
  public List<String> finishUses(TypeElement type, List<String> generatedUses) {
    for (String used : usesByType.getOrDefault(MoreElements.name(type), Set.of())) {
      lookUp(type, used);
    }
    return generatedUses.stream().filter(used -> !lookUp(type, used)).toList();
  }

  /** In Eclipse's builder a file's name is a path in the workspace, and its text may be unsaved. */
  @Override
  @Nullable String compiledText(TypeElement type) {
    try {
      Object scope = scope(type);
      Object declaration = scope.getClass().getMethod("referenceCompilationUnit").invoke(scope);
      Object result = declaration.getClass().getField("compilationResult").get(declaration);
      Field unit = result.getClass().getField("compilationUnit");
      return new String((char[]) unit.getType().getMethod("getContents").invoke(unit.get(result)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError noSource) {
      return null;
    }
  }

  /** ecj's scope of a type's source. A type from a class file has none. */
  private static Object scope(TypeElement type) throws ReflectiveOperationException {
    Object binding = type.getClass().getField("_binding").get(type);
    return binding.getClass().getField("scope").get(binding);
  }

  /** Looks a class up in the scope of a type's source, and gives false if ecj has no such way. */
  private static boolean lookUp(TypeElement type, String canonicalName) {
    char[][] parts =
        Arrays.stream(canonicalName.split("\\.", -1))
            .map(String::toCharArray)
            .toArray(char[][]::new);
    try {
      Object scope = scope(type);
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
