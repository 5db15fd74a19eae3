package dev.ivory.inspector;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.ivory.inspector.reading.FolderSurroundings;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Reads Java files with javac's parser, without a class path. */
public final class SourceParser {
  /** With its trees, a larger file would not fit the heap that Ivory promises to work in. */
  private static final int LARGEST_MEGABYTES = 32;

  private static final List<String> OPTIONS =
      List.of("-proc:none", "-Xmaxerrs", Integer.toString(Integer.MAX_VALUE));

  /** A file's text, as {@link SourceFile} describes it. */
  public record Text(
      String name, String text, boolean hasMark, Charset charset, Surroundings surroundings) {}

  private SourceParser() {}

  /**
   * The map keeps the types of folders for all files. The exception says why one cannot be used.
   */
  public static Text read(String name, Path path, ConcurrentMap<Path, Set<String>> typesByFolder)
      throws IOException {
    if (Files.size(path) > (long) LARGEST_MEGABYTES << 20) {
      throw new IOException("it is larger than " + LARGEST_MEGABYTES + " MB");
    }
    byte[] bytes = Files.readAllBytes(path);
    Charset charset = UTF_8;
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(bytes, text.getBytes(charset))) {
      charset = ISO_8859_1;
      text = new String(bytes, charset);
    }
    if (text.substring(0, Math.min(4, text.length())).indexOf('\0') >= 0) {
      throw new IOException("it is UTF-16 or no text; save it as UTF-8");
    }
    boolean hasMark = text.startsWith("\uFEFF");
    return new Text(
        name,
        hasMark ? " " + text.substring(1) : text,
        hasMark,
        charset,
        new FolderSurroundings(path.getParent(), typesByFolder));
  }

  /** Starting javac costs more than parsing a usual file, so this takes many. */
  public static List<SourceFile> parse(List<Text> texts) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IOException("this needs javac's parser, so run it on a JDK");
    }
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      // Else javac would search this program's own class path for plugins, and keep its jars open.
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      return parse(texts, javac, files);
    }
  }

  private static List<SourceFile> parse(List<Text> texts, JavaCompiler javac, JavaFileManager files)
      throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (Text text : texts) {
      sources.add(
          new SimpleJavaFileObject(
              URI.create("Source" + sources.size() + ".java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return text.text;
            }
          });
    }
    Map<URI, String> problems = new HashMap<>();
    DiagnosticListener<JavaFileObject> listener =
        problem -> {
          if (problem.getKind() == Diagnostic.Kind.ERROR && problem.getSource() != null) {
            problems.computeIfAbsent(
                problem.getSource().toUri(),
                first ->
                    "line "
                        + problem.getLineNumber()
                        + " does not parse: "
                        + problem.getMessage(Locale.ROOT).lines().findFirst().orElse(""));
          }
        };
    JavacTask task =
        (JavacTask) javac.getTask(new StringWriter(), files, listener, OPTIONS, null, sources);
    List<SourceFile> parsed = new ArrayList<>();
    try {
      for (CompilationUnitTree unit :
          texts.isEmpty() ? List.<CompilationUnitTree>of() : task.parse()) {
        Text text = texts.get(parsed.size());
        parsed.add(
            new SourceFile(
                text.name,
                text.text,
                text.hasMark,
                text.charset,
                unit,
                Trees.instance(task).getSourcePositions(),
                new SyntaxNames(unit, text.surroundings),
                problems.get(unit.getSourceFile().toUri())));
      }
    } catch (RuntimeException | StackOverflowError | AssertionError failed) {
      throw new IOException("javac cannot parse it", failed);
    }
    return parsed;
  }
}
