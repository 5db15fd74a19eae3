package dev.ivory.inspector.reading;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.ivory.inspector.Surroundings;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a file, a class or a member's body declares. Each is collected once. */
public final class DeclaredNames {
  private final IdentityHashMap<Tree, Map<Surroundings.Kind, Set<String>>> byTree =
      new IdentityHashMap<>();

  /** A local counts for its whole method, which can only make too much hidden. */
  public Set<String> in(TreePath path, Surroundings.Kind kind) {
    Tree tree = path.getLeaf();
    boolean isMember =
        path.getParentPath() != null && path.getParentPath().getLeaf() instanceof ClassTree;
    if (!isMember && !(tree instanceof ClassTree || tree instanceof CompilationUnitTree)) {
      return Set.of();
    }
    Map<Surroundings.Kind, Set<String>> names = byTree.get(tree);
    if (names == null) {
      Collector collector = new Collector();
      if (tree instanceof CompilationUnitTree unit) {
        collector.scan(unit.getTypeDecls(), false);
      } else if (tree instanceof ClassTree type) {
        collector.scan(type.getTypeParameters(), false);
        collector.scan(type.getMembers(), false);
      } else {
        collector.scan(tree, true);
      }
      names = collector.names;
      byTree.put(tree, names);
    }
    return names.getOrDefault(kind, Set.of());
  }

  /** Its parameter says whether to look inside variables, methods and blocks. */
  private static final class Collector extends TreeScanner<@Nullable Void, Boolean> {
    final Map<Surroundings.Kind, Set<String>> names = new EnumMap<>(Surroundings.Kind.class);

    private void add(Surroundings.Kind kind, CharSequence name) {
      names.putIfAbsent(kind, new HashSet<>());
      requireNonNull(names.get(kind)).add(name.toString());
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Boolean inside) {
      add(Surroundings.Kind.TYPE, tree.getSimpleName());
      return null;
    }

    @Override
    public @Nullable Void visitTypeParameter(TypeParameterTree tree, Boolean inside) {
      add(Surroundings.Kind.TYPE, tree.getName());
      return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, Boolean inside) {
      add(Surroundings.Kind.VARIABLE, tree.getName());
      return inside ? super.visitVariable(tree, true) : null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, Boolean inside) {
      add(Surroundings.Kind.METHOD, tree.getName());
      return inside ? super.visitMethod(tree, true) : null;
    }

    @Override
    public @Nullable Void visitBlock(BlockTree tree, Boolean inside) {
      return inside ? super.visitBlock(tree, true) : null;
    }
  }
}
