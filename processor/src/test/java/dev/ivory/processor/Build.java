package dev.ivory.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.ivory.Ivory;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** One run of javac with the real processor, and what came of it. */
public record Build(com.google.testing.compile.Compilation compilation) {
  /** Everything that a generated class must be clean under; the test sources have no Javadoc. */
  public static final List<String> STRICT =
      List.of("-Xlint:all", "-Werror", "-Xdoclint:all,-missing");

  private static final String IMPORTS = "import dev.ivory.*; import java.math.*; ";
  private static final Pattern TAG = Pattern.compile("^\\[ivory:([a-z-]+)]");
  private static final Pattern NAMES =
      Pattern.compile(
          "(?:package (\\S+);)?.*?(?:class|interface|enum|record) ([^\\s<({]+)", Pattern.DOTALL);

  /** Compiles sources, which see Ivory's types and {@code java.math} without imports. */
  public static Build of(String... sources) {
    return with(List.of(), sources);
  }

  public static Build with(List<String> options, String... sources) {
    return with(new IvoryProcessor(), options, sources);
  }

  public static Build with(Processor processor, List<String> options, String... sources) {
    return new Build(
        Compiler.javac()
            .withProcessors(processor)
            .withClasspath(List.of(new File(Project.location(Ivory.class))))
            .withOptions(Stream.concat(Stream.of("-Xmaxerrs", "9999"), options.stream()).toList())
            .compile(Arrays.stream(sources).map(Build::file).toList()));
  }

  private static JavaFileObject file(String source) {
    Matcher names = NAMES.matcher(source);
    assertTrue(names.lookingAt(), source);
    return names.group(1) == null
        ? JavaFileObjects.forSourceString(names.group(2), IMPORTS + source)
        : JavaFileObjects.forSourceString(
            names.group(1) + "." + names.group(2), source.replaceFirst(";", ";" + IMPORTS));
  }

  /** A class A with one field V. */
  public static Build ofField(String type, String expression) {
    return of("class A { " + field(type, "V", expression) + " }");
  }

  public static String field(String type, String name, String expression) {
    return "@Ivory(" + quote(expression) + ") static " + type + " " + name + ";\n";
  }

  public static String define(String... definitions) {
    return Arrays.stream(definitions)
        .map(text -> "@IvoryDefine(" + quote(text) + ") ")
        .collect(Collectors.joining());
  }

  /** The tag of each warning. */
  public List<String> warningTags() {
    return warnings().stream().map(Build::tag).toList();
  }

  /** The Java literal for a text. */
  public static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r") + '"';
  }

  public List<String> errors() {
    return compilation.errors().stream().map(error -> error.getMessage(Locale.ROOT)).toList();
  }

  public List<String> warnings() {
    return compilation.warnings().stream().map(warning -> warning.getMessage(Locale.ROOT)).toList();
  }

  /** The tag of each error, or its whole text if it is not Ivory's. */
  public List<String> tags() {
    return errors().stream().map(Build::tag).toList();
  }

  public static String tag(String message) {
    Matcher tag = TAG.matcher(message);
    return tag.find() ? tag.group(1) : message;
  }

  public String generated(String className) {
    assertEquals(List.of(), errors());
    try {
      return compilation
          .generatedSourceFile(className)
          .orElseThrow()
          .getCharContent(true)
          .toString();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  public Object value() {
    return value("IvoryA", "V");
  }

  public Object value(String className, String fieldName) {
    return value(load(className), fieldName);
  }

  public static Object value(Class<?> type, String fieldName) {
    try {
      java.lang.reflect.Field field = type.getDeclaredField(fieldName);
      field.setAccessible(true);
      return field.get(null);
    } catch (ReflectiveOperationException cause) {
      throw new LinkageError(fieldName, cause);
    }
  }

  public Class<?> load(String className) {
    assertEquals(List.of(), errors());
    ClassLoader loader =
        new ClassLoader(Build.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            JavaFileObject file =
                compilation
                    .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                    .orElseThrow(() -> new ClassNotFoundException(name));
            try (InputStream in = file.openInputStream()) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException cause) {
              throw new ClassNotFoundException(name, cause);
            }
          }
        };
    try {
      return loader.loadClass(className);
    } catch (ClassNotFoundException cause) {
      throw new LinkageError(className, cause);
    }
  }
}
