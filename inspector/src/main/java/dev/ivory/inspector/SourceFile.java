package dev.ivory.inspector;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.ivory.inspector.reading.FolderSurroundings;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * One parsed file.
 *
 * @param text with a space in the place of any byte order mark, which javac does not take
 * @param charset one in which the text gives back the file's bytes
 */
public record SourceFile(
    String name,
    String text,
    boolean hasMark,
    Charset charset,
    CompilationUnitTree unit,
    SourcePositions positions,
    SyntaxNames names) {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES =
      JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);

  /** The exception's message says why a file cannot be used. */
  public static SourceFile read(
      String name, Path path, ConcurrentMap<Path, Set<String>> typesByFolder) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    Charset charset = UTF_8;
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      charset = ISO_8859_1;
      text = new String(bytes, charset);
    }
    if (text.substring(0, Math.min(4, text.length())).indexOf('\0') >= 0) {
      throw new IOException("it is UTF-16 or no text; save it as UTF-8");
    }
    boolean hasMark = text.startsWith("\uFEFF");
    return parse(
        name,
        hasMark ? " " + text.substring(1) : text,
        hasMark,
        charset,
        new FolderSurroundings(path.getParent(), typesByFolder));
  }

  /** Source that stands in no file. */
  public static SourceFile of(String text, Surroundings surroundings) throws IOException {
    return parse("", text, false, UTF_8, surroundings);
  }

  private static SourceFile parse(
      String name, String text, boolean hasMark, Charset charset, Surroundings surroundings)
      throws IOException {
    JavaFileObject file =
        new SimpleJavaFileObject(
            URI.create(name.endsWith("module-info.java") ? "module-info.java" : "Source.java"),
            JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            JAVAC.getTask(
                new StringWriter(), FILES, problems, List.of("-proc:none"), null, List.of(file));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      for (Diagnostic<?> problem : problems.getDiagnostics()) {
        if (problem.getKind() == Diagnostic.Kind.ERROR) {
          throw new IOException(
              "line "
                  + problem.getLineNumber()
                  + " does not parse: "
                  + problem.getMessage(Locale.ROOT).lines().findFirst().orElse(""));
        }
      }
      return new SourceFile(
          name,
          text,
          hasMark,
          charset,
          unit,
          Trees.instance(task).getSourcePositions(),
          new SyntaxNames(unit, surroundings));
    } catch (IllegalStateException | StackOverflowError tooDeep) {
      throw new IOException("javac cannot parse it", tooDeep);
    }
  }

  public int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  public int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  public long line(int position) {
    return unit.getLineMap().getLineNumber(position);
  }

  /** The text of a position's line before it. */
  public String before(int position) {
    return text.substring(
        Math.max(text.lastIndexOf('\n', position - 1), text.lastIndexOf('\r', position - 1)) + 1,
        position);
  }
}
