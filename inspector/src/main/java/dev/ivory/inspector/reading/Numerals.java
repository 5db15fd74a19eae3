package dev.ivory.inspector.reading;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/** The numbers of one file, but for those that are silenced, generated or checked by a build. */
public final class Numerals {
  private static final Set<String> SILENCING =
      Set.of("Ivory", "IvoryCheck", "IvoryGenerated", "Generated");
  private static final Set<String> LIST_MAKERS = Set.of("of", "asList", "newArrayList");

  /** A call with fewer arguments is more often no list. */
  private static final int SHORTEST_LIST = 6;

  private final SourceFile file;
  private final List<Numeral> all = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final IdentityHashMap<Tree, Numeral> operands = new IdentityHashMap<>();
  private final List<TreePath> variables = new ArrayList<>();
  private final List<TreePath> operations = new ArrayList<>();
  private final List<TreePath> namedConstants = new ArrayList<>();

  /** The parameters of each method, and under its class's name of each constructor. */
  private final Map<String, List<List<? extends Tree>>> signatures = new HashMap<>();

  private final Constants constants;
  private int annotated;

  public Numerals(SourceFile file) {
    this.file = file;
    this.constants = new Constants(file);
    if (!file.text().startsWith(Literals.GENERATED_HEADER)) {
      new Reader().scan(file.unit(), null);
    }
  }

  public SourceFile file() {
    return file;
  }

  /** In the order of the source. */
  public List<Numeral> all() {
    return all;
  }

  public List<Table> tables() {
    return tables;
  }

  /** The variables that have an initialiser. */
  public List<TreePath> variables() {
    return variables;
  }

  /**
   * The binary operations with a number or a constant's name among their operands, at any depth.
   */
  public List<TreePath> operations() {
    return operations;
  }

  /** Each use of a name of several words in capitals. */
  public List<TreePath> namedConstants() {
    return namedConstants;
  }

  public Constants constants() {
    return constants;
  }

  /**
   * The parameter that an argument goes to, if the file declares just one method or constructor
   * that the call can mean.
   */
  public @Nullable VariableTree parameter(TreePath call, Tree argument) {
    List<? extends Tree> arguments = arguments(call.getLeaf());
    Tree callee =
        call.getLeaf() instanceof NewClassTree creation
            ? creation.getIdentifier()
            : call.getLeaf() instanceof MethodInvocationTree invocation
                ? invocation.getMethodSelect()
                : null;
    String name = callee instanceof IdentifierTree ? callee.toString() : "";
    List<List<? extends Tree>> fitting =
        signatures.getOrDefault(name.equals("this") ? className(call) : name, List.of()).stream()
            .filter(parameters -> parameters.size() == arguments.size())
            .toList();
    return fitting.size() == 1 && arguments.contains(argument)
        ? (VariableTree) fitting.get(0).get(arguments.indexOf(argument))
        : null;
  }

  /** Those of a call or a {@code new}; any other tree has none. */
  public static List<? extends ExpressionTree> arguments(Tree tree) {
    return tree instanceof NewClassTree creation
        ? creation.getArguments()
        : tree instanceof MethodInvocationTree call ? call.getArguments() : List.of();
  }

  private static String className(TreePath place) {
    return place.getLeaf() instanceof ClassTree type
        ? type.getSimpleName().toString()
        : place.getParentPath() == null ? "" : className(place.getParentPath());
  }

  private void declare(String name, List<? extends Tree> parameters) {
    signatures.computeIfAbsent(name, unused -> new ArrayList<>()).add(parameters);
  }

  /** How many variables have an annotation of Ivory's. */
  public int annotated() {
    return annotated;
  }

  /** The number that an expression is, past parentheses and casts, unless it is a table's entry. */
  public @Nullable Numeral of(Tree expression) {
    return operands.get(bare(expression));
  }

  /** The first number at or after a place. */
  public @Nullable Numeral firstFrom(int place) {
    int low = 0;
    for (int high = all.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (all.get(middle).start() < place) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < all.size() ? all.get(low) : null;
  }

  /** An expression without the parentheses and casts around it. */
  public static Tree bare(Tree expression) {
    Tree tree = expression;
    while (tree instanceof ParenthesizedTree || tree instanceof TypeCastTree) {
      tree =
          tree instanceof TypeCastTree cast
              ? cast.getExpression()
              : ((ParenthesizedTree) tree).getExpression();
    }
    return tree;
  }

  /** The nearest tree around an expression that is no parenthesis, cast or sign. */
  public static TreePath user(TreePath expression) {
    TreePath path = expression.getParentPath();
    while (path.getLeaf() instanceof ParenthesizedTree
        || path.getLeaf() instanceof TypeCastTree
        || path.getLeaf().getKind() == Tree.Kind.UNARY_MINUS
        || path.getLeaf().getKind() == Tree.Kind.UNARY_PLUS) {
      path = path.getParentPath();
    }
    return path;
  }

  /** The last name in an identifier, a selection, a call or an indexing; or nothing. */
  public static String lastName(Tree expression) {
    Tree tree = bare(expression);
    if (tree instanceof MethodInvocationTree call) {
      return lastName(call.getMethodSelect());
    }
    if (tree instanceof ArrayAccessTree item) {
      return lastName(item.getExpression());
    }
    if (tree instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return tree instanceof IdentifierTree name ? name.getName().toString() : "";
  }

  private boolean isSilenced(ModifiersTree modifiers) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      String name = lastName(annotation.getAnnotationType());
      annotated += name.equals("Ivory") || name.equals("IvoryCheck") ? 1 : 0;
      if (SILENCING.contains(name)
          || (name.equals("SuppressWarnings") && annotation.toString().contains("\"ivory\""))) {
        return true;
      }
    }
    return false;
  }

  /** Its parameter is the table at hand. */
  private final class Reader extends TreePathScanner<@Nullable Void, @Nullable Table> {
    /** javac keeps one object for each name, and makes its text anew for each question. */
    private final Map<Name, Boolean> isConstantName = new HashMap<>();

    @Override
    public @Nullable Void visitImport(ImportTree tree, @Nullable Table table) {
      return null;
    }

    @Override
    public @Nullable Void visitErroneous(ErroneousTree tree, @Nullable Table table) {
      return scan(tree.getErrorTrees(), null);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Table table) {
      if (tree.getKind() == Tree.Kind.RECORD
          && tree.getMembers().stream()
              .noneMatch(
                  member ->
                      member instanceof MethodTree method && method.getReturnType() == null)) {
        declare(
            tree.getSimpleName().toString(),
            tree.getMembers().stream()
                .filter(
                    member ->
                        member instanceof VariableTree field
                            && !field.getModifiers().getFlags().contains(Modifier.STATIC))
                .toList());
      }
      return isSilenced(tree.getModifiers()) ? null : super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Table table) {
      return noteName(tree.getName());
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Table table) {
      super.visitMemberSelect(tree, table);
      return noteName(tree.getIdentifier());
    }

    private @Nullable Void noteName(Name name) {
      if (isConstantName.computeIfAbsent(
          name, word -> Words.isCapitalised(word) && word.toString().contains("_"))) {
        namedConstants.add(getCurrentPath());
      }
      return null;
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Table table) {
      declare(
          tree.getReturnType() == null ? className(getCurrentPath()) : tree.getName().toString(),
          tree.getParameters());
      return isSilenced(tree.getModifiers()) ? null : super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Table table) {
      if (isSilenced(tree.getModifiers()) || tree.getInitializer() == null) {
        return null;
      }
      int before = all.size();
      scan(tree.getInitializer(), null);
      if (all.size() > before && tree.getName().contentEquals("serialVersionUID")) {
        all.subList(before, all.size()).clear();
      } else if (all.size() > before
          || tree.getInitializer() instanceof NewClassTree
          || tree.getInitializer() instanceof MethodInvocationTree) {
        variables.add(getCurrentPath());
      }
      return null;
    }

    @Override
    public @Nullable Void visitBinary(BinaryTree tree, @Nullable Table table) {
      int before = all.size() + namedConstants.size();
      super.visitBinary(tree, table);
      if (all.size() + namedConstants.size() > before) {
        operations.add(getCurrentPath());
      }
      return null;
    }

    @Override
    public @Nullable Void visitNewArray(NewArrayTree tree, @Nullable Table outer) {
      return super.visitNewArray(
          tree,
          tree.getInitializers() == null ? outer : table(outer, tree.getInitializers().size()));
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Table outer) {
      boolean isList =
          tree.getArguments().size() >= SHORTEST_LIST
              && LIST_MAKERS.contains(lastName(tree))
              && tree.getMethodSelect().toString().matches("(?s).*(List|Stream|Arrays|Set).*");
      return super.visitMethodInvocation(
          tree, isList ? table(outer, tree.getArguments().size()) : outer);
    }

    private Table table(@Nullable Table outer, int length) {
      Table table = new Table(getCurrentPath(), outer, length);
      tables.add(table);
      return table;
    }

    @Override
    public @Nullable Void visitLiteral(LiteralTree tree, @Nullable Table table) {
      Numeral numeral = Numeral.at(getCurrentPath(), file, table);
      if (numeral != null) {
        all.add(numeral);
        if (table != null && user(getCurrentPath()).getLeaf().equals(table.path().getLeaf())) {
          table.add(numeral);
        } else {
          operands.put(tree, numeral);
        }
      }
      return null;
    }
  }
}
