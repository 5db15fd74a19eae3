package dev.ivory.processor.internal.hosts;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.Surroundings;
import dev.ivory.inspector.SyntaxNames;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree of one class, from the compiler or from the JDK's parser. No name in it need be
 * resolved.
 */
public final class ClassSource {
  private final TreePath path;
  private final SourcePositions positions;
  private final Map<String, VariableTree> fields = new HashMap<>();

  ClassSource(TreePath path, SourcePositions positions) {
    this.path = path;
    this.positions = positions;
    for (Tree member : tree().getMembers()) {
      if (member instanceof VariableTree variable) {
        fields.put(variable.getName().toString(), variable);
      }
    }
  }

  private ClassTree tree() {
    return (ClassTree) path.getLeaf();
  }

  @Nullable ExpressionTree initializer(VariableElement field) {
    VariableTree variable = fields.get(field.getSimpleName().toString());
    return variable == null ? null : variable.getInitializer();
  }

  /** The value of a field's initialiser, or null. */
  public @Nullable Written read(VariableElement field, Surroundings surroundings) {
    ExpressionTree initializer = initializer(field);
    return initializer == null
        ? null
        : new InitializerReader(path.getCompilationUnit(), positions, names(surroundings))
            .read(initializer, MoreElements.type(field.asType()));
  }

  public Layout layout(Surroundings surroundings) {
    return Layout.of(path, names(surroundings));
  }

  private InitializerNames names(Surroundings surroundings) {
    return new SyntaxNames(path.getCompilationUnit(), surroundings).at(path);
  }

  /** The place of a field among the members, which is the order in which they are initialised. */
  public int position(VariableElement field) {
    return tree().getMembers().indexOf(fields.get(field.getSimpleName().toString()));
  }

  /**
   * Whether this class may, before it has set a field, start to initialise another of its top-level
   * class. That one would then read the field as 0 or null (JLS 12.4.2). It follows names alone,
   * and so errs towards yes.
   *
   * @param triggers the names by which code can start the other's initialisation
   */
  public boolean mayInitializeBefore(VariableElement field, Set<String> triggers) {
    TreePath top = path;
    while (top.getParentPath().getLeaf() instanceof ClassTree) {
      top = top.getParentPath();
    }
    Map<String, List<Tree>> code = new HashMap<>();
    index((ClassTree) top.getLeaf(), code);
    Deque<Tree> pending = new ArrayDeque<>();
    for (Tree member : tree().getMembers().subList(0, position(field) + 1)) {
      if (member instanceof VariableTree variable && variable.getInitializer() != null) {
        pending.add(variable.getInitializer());
      } else if (member instanceof BlockTree) {
        pending.add(member);
      }
    }
    if (tree().getExtendsClause() != null) {
      pending.add(tree().getExtendsClause());
    }
    Set<String> seen = new HashSet<>();
    TreeScanner<@Nullable Void, @Nullable Void> scanner =
        new TreeScanner<>() {
          @Override
          public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            Name name =
                tree instanceof IdentifierTree simple
                    ? simple.getName()
                    : tree instanceof MemberSelectTree select ? select.getIdentifier() : null;
            if (name != null && seen.add(name.toString())) {
              pending.addAll(code.getOrDefault(name.toString(), List.of()));
            }
            return super.scan(tree, null);
          }
        };
    while (!pending.isEmpty()) {
      scanner.scan(pending.remove(), null);
    }
    return !Collections.disjoint(seen, triggers);
  }

  /**
   * The code that the mention of each name can run. This class's own fields run none, since it is
   * being initialised.
   */
  private void index(ClassTree type, Map<String, List<Tree>> code) {
    String own = type.getSimpleName().toString();
    boolean isOther = !type.equals(tree());
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree inner) {
        index(inner, code);
        continue;
      }
      boolean isStaticCode =
          member instanceof BlockTree block
              ? block.isStatic()
              : member instanceof VariableTree variable
                  && (variable.getModifiers().getFlags().contains(Modifier.STATIC)
                      || type.getKind() == Tree.Kind.INTERFACE);
      String name =
          member instanceof MethodTree method && method.getReturnType() != null
              ? method.getName().toString()
              : own;
      if (isOther || !isStaticCode) {
        code.computeIfAbsent(name, unused -> new ArrayList<>()).add(member);
      }
      if (isOther && (isStaticCode || !name.equals(own))) {
        code.computeIfAbsent(
                member instanceof VariableTree variable ? variable.getName().toString() : name,
                unused -> new ArrayList<>())
            .addAll(
                type.getMembers().stream().filter(other -> !(other instanceof ClassTree)).toList());
      }
    }
  }
}
