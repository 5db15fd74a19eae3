package dev.ivory.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.ivory.inspector.Explained;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.SyntaxNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private final Set<String> annotations = new TreeSet<>();
  private final Map<Tree, Map<Integer, Integer>> namesAtStart = new HashMap<>();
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
  static UnifiedDiff of(SourceFile file, List<Explained> explained, Consumer<String> notes) {
    Patch patch = new Patch(file);
    for (Explained item : explained) {
      Explained.Annotation check = item.annotation();
      String obstacle = check == null ? null : patch.obstacle(check);
      if (check != null && obstacle != null) {
        VariableTree variable = (VariableTree) check.variable().getLeaf();
        notes.accept(
            file.name()
                + ":"
                + file.line(file.start(variable.getInitializer()))
                + ": "
                + variable.getName()
                + " is left out of the patch: "
                + obstacle);
      } else if (check != null) {
        patch.add(check);
      }
    }
    patch.addImports();
    return UnifiedDiff.of(
        file,
        patch.insertions.entrySet().stream()
            .map(
                insertion ->
                    new UnifiedDiff.Edit(
                        insertion.getKey(), insertion.getKey(), insertion.getValue()))
            .toList());
  }

  private void add(Explained.Annotation check) {
    CheckText text = new CheckText(file, check.variable());
    String value = text.quoted(check.formula());

    annotate(
        check.variable().getLeaf(),
        spelling("IvoryCheck")
            + "("
            + (check.tolerance().isEmpty() ? value : "value = " + value + check.tolerance())
            + ")");
    ClassTree top = topLevel(check.variable());
    for (String definition : check.definitions()) {
      // A definition's name tells all that it does, so one that is there already serves again.
      String head = definition.substring(0, definition.indexOf('(') + 1);
      if (!top.getModifiers().toString().contains('"' + head)
          && defined.add(top.getSimpleName() + "." + head)) {
        annotate(top, spelling("IvoryDefine") + "(" + text.quoted(definition) + ")");
      }
    }
  }

  /** An annotation is imported, unless the project has a type of its own of that name. */
  private String spelling(String annotation) {
    if (!annotations.contains(annotation)
        && !file.names().canImport("dev.ivory." + annotation, file.text())) {
      return "@dev.ivory." + annotation;
    }
    annotations.add(annotation);
    return "@" + annotation;
  }

  private static ClassTree topLevel(TreePath member) {
    return member.getParentPath().getLeaf() instanceof CompilationUnitTree
        ? (ClassTree) member.getLeaf()
        : topLevel(member.getParentPath());
  }

  private @Nullable String obstacle(Explained.Annotation check) {
    VariableTree variable = (VariableTree) check.variable().getLeaf();
    if (JavaFileFinder.isOutside(file.name())) {
      return "its file is outside this folder, where git apply does not reach";
    }
    if (file.problem() != null) {
      return "its file does not parse";
    }
    if (file.start(variable) < 0
        || (variable.getType() == null
            && !file.text().startsWith("var", file.start(variable))
            && variable.getModifiers().getFlags().isEmpty())) {
      return "javac does not tell where its declaration starts";
    }
    if (isShared(check.variable())) {
      return "its declaration has several names";
    }
    if (!new CheckText(file, check.variable()).isSafe(check.formula())) {
      return "a name in its formula may be hidden here";
    }
    boolean isDeclared =
        Pattern.compile(
                "\\b(class|interface|enum|record)\\s+"
                    + Pattern.quote(topLevel(check.variable()).getSimpleName().toString()))
            .matcher(file.text())
            .find();
    return check.definitions().isEmpty() || isDeclared
        ? null
        : "its formula needs definitions, and a compact source file has no class to put them on";
  }

  /** An annotation would reach the other names too. All of them start where the first does. */
  private boolean isShared(TreePath variable) {
    Map<Integer, Integer> names =
        namesAtStart.computeIfAbsent(
            variable.getParentPath().getLeaf(),
            parent -> {
              Map<Integer, Integer> counts = new HashMap<>();
              parent.accept(
                  new TreeScanner<@Nullable Void, @Nullable Void>() {
                    @Override
                    public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                      if (child instanceof VariableTree) {
                        counts.merge(file.start(child), 1, Integer::sum);
                      }
                      return null;
                    }
                  },
                  null);
              return counts;
            });
    return names.getOrDefault(file.start(variable.getLeaf()), 1) > 1;
  }

  /** On a line of its own, if the declaration starts its line. */
  private void annotate(Tree declaration, String annotation) {
    int start = file.start(declaration);
    String before = file.before(start);
    String indent = file.hasMark() && before.length() == start ? before.substring(1) : before;
    insertions.merge(
        start, annotation + (before.isBlank() ? newline + indent : " "), String::concat);
  }

  private void addImports() {
    List<? extends ImportTree> all = file.unit().getImports();
    List<? extends ImportTree> plain =
        all.stream().filter(line -> !SyntaxNames.imported(line).contains(" ")).toList();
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
