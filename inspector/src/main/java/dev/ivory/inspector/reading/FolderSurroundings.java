package dev.ivory.inspector.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Surroundings;
import dev.ivory.inspector.SyntaxNames;
import dev.ivory.internal.normal.Kind;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the files beside a source tell of its names, where there is no class path. */
public final class FolderSurroundings implements Surroundings {
  private static final Pattern TOP_LEVEL =
      Pattern.compile(
          "(?m)^(?:[\\w.]+ [\\w.]+; *)*(?:\\w+ +)*?(?:class|interface|enum|record) +(\\w+)");

  public static final Surroundings NONE = new FolderSurroundings(null, new ConcurrentHashMap<>());

  private final Supplier<Set<String>> packageTypes;

  /** The map keeps the types of each folder that was asked about. */
  public FolderSurroundings(@Nullable Path folder, ConcurrentMap<Path, Set<String>> typesByFolder) {
    this.packageTypes =
        () ->
            folder == null
                ? Set.of()
                : typesByFolder.computeIfAbsent(folder, FolderSurroundings::types);
  }

  private static Set<String> types(Path folder) {
    Set<String> types = new HashSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.java")) {
      for (Path file : files) {
        types.add(String.valueOf(file.getFileName()).replace(".java", ""));
        if (Files.isRegularFile(file) && Files.isReadable(file)) {
          TOP_LEVEL
              .matcher(Files.readString(file, ISO_8859_1))
              .results()
              .forEach(type -> types.add(type.group(1)));
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // The types found so far are all that is known.
    }
    return types;
  }

  @Override
  public @Nullable Object constant(String name) {
    return null;
  }

  @Override
  public boolean packageHas(String typeName) {
    return packageTypes.get().contains(typeName);
  }

  /** A parent outside the JDK may declare any variable or method, but hardly a type named Math. */
  @Override
  public boolean mayInherit(TreePath type, Kind kind, String name) {
    ClassTree tree = (ClassTree) type.getLeaf();
    List<Tree> parents = new ArrayList<>(tree.getImplementsClause());
    if (tree.getExtendsClause() != null) {
      parents.add(tree.getExtendsClause());
    }
    if (type.getParentPath().getLeaf() instanceof NewClassTree call) {
      parents.add(call.getIdentifier());
    }
    return kind != Kind.TYPE
        && !parents.stream().allMatch(parent -> isInJdk(parent, type.getCompilationUnit()));
  }

  private boolean isInJdk(Tree parent, CompilationUnitTree unit) {
    String name =
        String.valueOf(
            SyntaxNames.name(
                parent instanceof ParameterizedTypeTree generic ? generic.getType() : parent));
    for (ImportTree line : unit.getImports()) {
      if (SyntaxNames.imported(line).endsWith("." + name)) {
        return SyntaxNames.imported(line).startsWith("java.");
      }
    }
    return name.startsWith("java.")
        || (!packageHas(name) && Object.class.getResource(name + ".class") != null);
  }
}
