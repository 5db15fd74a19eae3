package dev.ivory.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import dev.ivory.inspector.reading.FolderSurroundings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One parsed file.
 *
 * @param text with a space in the place of any byte order mark, which javac does not take
 * @param charset one in which the text gives back the file's bytes
 * @param problem the first syntax error, past which the tree is only as good as javac's recovery
 */
public record SourceFile(
    String name,
    String text,
    boolean hasMark,
    Charset charset,
    CompilationUnitTree unit,
    SourcePositions positions,
    SyntaxNames names,
    @Nullable String problem) {
  /** Source that stands in no file. */
  public static SourceFile of(String text) throws IOException {
    return SourceParser.parse(
            List.of(new SourceParser.Text("", text, false, UTF_8, FolderSurroundings.NONE)))
        .get(0);
  }

  /** A file that a compiler has parsed. */
  public static SourceFile of(CompilationUnitTree unit, SourcePositions positions)
      throws IOException {
    String text = unit.getSourceFile().getCharContent(true).toString();
    return new SourceFile(
        "",
        text,
        false,
        UTF_8,
        unit,
        positions,
        new SyntaxNames(unit, FolderSurroundings.NONE),
        null);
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

  /** Counts UTF-16 units from 1, and a tab as one. */
  public int column(int position) {
    long line = line(position);
    return position
        - (int) unit.getLineMap().getStartPosition(line)
        + (hasMark && line == 1 ? 0 : 1);
  }

  /** The text of a position's line before it. */
  public String before(int position) {
    return text.substring((int) unit.getLineMap().getStartPosition(line(position)), position);
  }

  /** Just as it was read. */
  public String original() {
    return hasMark ? "\uFEFF" + text.substring(1) : text;
  }
}
