package dev.ivory.cli;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Explained;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SyntaxNames;
import dev.ivory.inspector.Verdict;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The diff that puts checks on one file's constants. All that it adds is ASCII, so the encoding
 * stays.
 */
final class Patch {
  private final SourceFile file;
  private final String newline;
  private final Set<String> defined = new HashSet<>();
  private final SortedMap<Integer, String> insertions = new TreeMap<>();

  private Patch(SourceFile file) {
    this.file = file;
    this.newline =
        Pattern.compile("\r\n|\r|\n")
            .matcher(file.text())
            .results()
            .map(MatchResult::group)
            .findFirst()
            .orElse("\n");
  }

  /** The diff's bytes, which are none if there is nothing to add. */
  static byte[] of(SourceFile file, List<Explained> explained, Consumer<String> notes) {
    Patch patch = new Patch(file);
    Set<String> annotations = new TreeSet<>();
    for (Explained item : explained) {
      if (item.verdict() == Verdict.SLIP) {
        continue;
      }
      String obstacle = patch.obstacle(item);
      if (obstacle != null) {
        notes.accept(
            file.name()
                + ":"
                + file.line(file.start(item.declaration()))
                + ": "
                + item.declaration().getName()
                + " is left out of the patch: "
                + obstacle);
        continue;
      }
      String value = quoted(item.formula());
      patch.annotate(
          item.declaration(),
          "@IvoryCheck("
              + (item.tolerance().isEmpty() ? value : "value = " + value + item.tolerance())
              + ")");
      item.definitions()
          .forEach(
              definition ->
                  patch.annotate(item.topLevel(), "@IvoryDefine(" + quoted(definition) + ")"));
      annotations.addAll(
          item.definitions().isEmpty()
              ? List.of("IvoryCheck")
              : List.of("IvoryCheck", "IvoryDefine"));
    }
    patch.addImports(annotations);
    return UnifiedDiff.of(
        file,
        patch.insertions.entrySet().stream()
            .map(
                insertion ->
                    new UnifiedDiff.Edit(
                        insertion.getKey(), insertion.getKey(), insertion.getValue()))
            .toList());
  }

  private @Nullable String obstacle(Explained item) {
    if (JavaFileFinder.isOutside(file.name())) {
      return "its file is outside this folder, where git apply does not reach";
    }
    if (item.isShared()) {
      return "its declaration has several names";
    }
    for (String definition : item.definitions()) {
      String head = definition.substring(0, definition.indexOf('(') + 1);
      if (!defined.add(head) || file.text().contains('"' + head)) {
        return "the name of its definition is taken";
      }
    }
    return null;
  }

  /** Math's names mean the same whatever constants the class has of its own. */
  private static String quoted(String formula) {
    String safe =
        formula
            .replaceAll("(?<![A-Za-z_.])(pi|PI|Pi)\\b", "Math.PI")
            .replaceAll("(?<![\\w.])e\\b", "Math.E");
    return Literals.ascii('"' + safe.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
  }

  /** On a line of its own, if the declaration starts its line. */
  private void annotate(Tree declaration, String annotation) {
    int start = file.start(declaration);
    String before = file.before(start);
    String indent = file.hasMark() && before.length() == start ? before.substring(1) : before;
    insertions.merge(
        start, annotation + (before.isBlank() ? newline + indent : " "), String::concat);
  }

  private void addImports(Set<String> annotations) {
    List<? extends ImportTree> all = file.unit().getImports();
    List<? extends ImportTree> plain = all.stream().filter(line -> !line.isStatic()).toList();
    List<String> names = plain.stream().map(SyntaxNames::imported).toList();
    List<String> wanted =
        annotations.stream()
            .map("dev.ivory."::concat)
            .filter(name -> !names.contains(name) && !names.contains("dev.ivory.*"))
            .toList();
    for (String name : plain.isEmpty() ? List.<String>of() : wanted) {
      int after =
          IntStream.range(0, names.size())
              .filter(k -> names.get(k).compareTo(name) > 0)
              .findFirst()
              .orElse(names.size());
      if (after < names.size()) {
        insertions.merge(
            file.start(plain.get(after)), "import " + name + ";" + newline, String::concat);
      } else {
        insertions.merge(
            endOfLine(plain.get(after - 1)), newline + "import " + name + ";", String::concat);
      }
    }
    if (plain.isEmpty() && !wanted.isEmpty()) {
      String block =
          wanted.stream().map(name -> "import " + name + ";").collect(Collectors.joining(newline));
      Tree last = all.isEmpty() ? file.unit().getPackage() : all.get(all.size() - 1);
      int top = file.hasMark() ? 1 : 0;
      insertions.merge(
          last == null ? top : endOfLine(last),
          last == null ? block + newline + newline : newline + newline + block,
          (later, first) -> first + later);
    }
  }

  /** After a declaration, and after a comment on its line, but before any code. */
  private int endOfLine(Tree declaration) {
    Matcher rest =
        Pattern.compile("[ \\t]*(//[^\\r\\n]*)?(?=[\\r\\n])")
            .matcher(file.text())
            .region(file.end(declaration), file.text().length());
    return rest.lookingAt() ? rest.end() : file.end(declaration);
  }
}
