package dev.ivory.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.Ivory;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** Sources on disk, which can be built again and again into one folder of classes. */
public final class Project {
  private static final Pattern ECLIPSE_PROBLEM =
      Pattern.compile(
          "(?s)(ERROR|WARNING|INFO)(?: in \\S+ \\(at line (\\d+)\\)\n.*?\\^\n|: )(.*?)\n-{10}");

  private final Path folder;
  private final List<String> classPath = new ArrayList<>(List.of(location(Ivory.class)));

  /** What a compiler said of a line. */
  public record Message(String kind, long line, String text) {
    @Override
    public String toString() {
      return kind + ": " + Build.tag(text);
    }
  }

  public Project(Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(classes());
    Files.createDirectories(generated());
  }

  /** The jar or the folder that holds a class. */
  public static String location(Class<?> type) {
    return Path.of(
            java.net.URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  public Path classes() {
    return folder.resolve("classes");
  }

  public Path generated() {
    return folder.resolve("generated");
  }

  /**
   * Puts a project's classes on the class path. Its own are there only for an incremental build.
   */
  public Project using(Project other) {
    classPath.add(other.classes().toString());
    return this;
  }

  /** Writes the source of a class, with its package line and an import of Ivory's types. */
  public Path write(String name, String source) throws IOException {
    String head =
        name.contains(".") ? "package " + name.substring(0, name.lastIndexOf('.')) + "; " : "";
    return writeFile(name.replace('.', '/') + ".java", head + "import dev.ivory.*; " + source);
  }

  public Path writeFile(String name, String text) throws IOException {
    Path file = folder.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /**
   * Builds with "javac" or "ecj". A path among the arguments is a source, and all else an option.
   */
  public List<Message> build(String compiler, Object... arguments) throws IOException {
    return compiler.equals("ecj") ? ecj(arguments) : javac(null, arguments);
  }

  /** Without a processor given, javac finds Ivory's and its plugin by itself. */
  public List<Message> javac(Processor processor, Object... arguments) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(said, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              said,
              options(arguments),
              null,
              files.getJavaFileObjectsFromPaths(only(Path.class, arguments)));
      if (processor != null) {
        task.setProcessors(List.of(processor));
      }
      task.call();
    }
    return said.getDiagnostics().stream()
        .filter(
            message ->
                message.getKind() != Diagnostic.Kind.NOTE
                    || message.getMessage(Locale.ROOT).startsWith("[ivory:"))
        .map(
            message ->
                new Message(
                    message.getKind().name().replace("MANDATORY_", "").toLowerCase(Locale.ROOT),
                    message.getLineNumber(),
                    message.getMessage(Locale.ROOT)))
        .toList();
  }

  private List<Message> ecj(Object... arguments) {
    List<String> all = options(arguments);
    all.addAll(
        List.of(
            "-17",
            "-warn:-unused",
            "-encoding",
            "UTF-8",
            "-processor",
            IvoryProcessor.class.getName()));
    only(Path.class, arguments).forEach(file -> all.add(file.toString()));
    StringWriter said = new StringWriter();
    BatchCompiler.compile(
        all.toArray(String[]::new), new PrintWriter(said), new PrintWriter(said), null);
    List<Message> messages =
        ECLIPSE_PROBLEM
            .matcher(said + "----------")
            .results()
            .map(
                found ->
                    new Message(
                        found.group(1).replace("INFO", "NOTE").toLowerCase(Locale.ROOT),
                        found.group(2) == null ? -1 : Long.parseLong(found.group(2)),
                        found.group(3)))
            .toList();
    assertEquals(said.toString().isEmpty(), messages.isEmpty(), said::toString);
    return messages;
  }

  private List<String> options(Object... arguments) {
    List<String> options =
        new ArrayList<>(
            List.of(
                "-d",
                classes().toString(),
                "-s",
                generated().toString(),
                "-cp",
                String.join(File.pathSeparator, classPath),
                "-processorpath",
                location(IvoryProcessor.class)));
    options.addAll(only(String.class, arguments));
    return options;
  }

  private static <T> List<T> only(Class<T> type, Object... arguments) {
    return Arrays.stream(arguments).filter(type::isInstance).map(type::cast).toList();
  }

  public Object value(String className, String field) throws IOException, ClassNotFoundException {
    List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
    for (String entry : classPath) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), Project.class.getClassLoader())) {
      return Build.value(loader.loadClass(className), field);
    }
  }

  /** What a class's {@code main} prints in a JVM of its own. */
  public String run(String className) throws IOException {
    String path = classes() + File.pathSeparator + String.join(File.pathSeparator, classPath);
    return new String(
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                path,
                className)
            .redirectErrorStream(true)
            .start()
            .getInputStream()
            .readAllBytes(),
        UTF_8);
  }

  /** Each class file, with its bytes as characters. */
  public Map<String, String> classFiles() throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(classes())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(
            classes().relativize(file).toString(),
            Files.readString(file, java.nio.charset.StandardCharsets.ISO_8859_1));
      }
    }
    return all;
  }
}
