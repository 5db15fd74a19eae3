package dev.ivory.inspector;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.initializers.JdkCalls;
import dev.ivory.inspector.reading.DeclaredNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names as Java resolves them (JLS 6.4 and 6.5), before attribution or without a class path. Where
 * it cannot be sure that a name is the JDK's, it says that it is not.
 */
public final class SyntaxNames {
  private static final String STATIC = "static ";
  private static final int FIRST_WITH_MODULE_IMPORTS = 23;

  private final CompilationUnitTree unit;
  private final Surroundings surroundings;
  private final List<String> imports = new ArrayList<>();
  private final DeclaredNames declared = new DeclaredNames();
  private final Map<Tree, Layout> layouts = new HashMap<>();

  public SyntaxNames(CompilationUnitTree unit, Surroundings surroundings) {
    this.unit = unit;
    this.surroundings = surroundings;
    for (ImportTree line : unit.getImports()) {
      imports.add(imported(line));
    }
  }

  /** What an import names: {@code a.B}, {@code a.*}, {@code static a.B.C} or {@code module a}. */
  public static String imported(ImportTree line) {
    if (Runtime.version().feature() < FIRST_WITH_MODULE_IMPORTS) {
      return (line.isStatic() ? STATIC : "") + name(line.getQualifiedIdentifier());
    }
    // By its text, since an import of a module is of a kind that JDK 17 does not know.
    String text = line.toString();
    return text.substring("import ".length(), text.lastIndexOf(';'));
  }

  /** The text of a simple or qualified name, or null for any other expression. */
  public static @Nullable String name(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      String qualifier = name(select.getExpression());
      return qualifier == null ? null : qualifier + "." + select.getIdentifier();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : null;
  }

  /** The names that code sees at a place. */
  public InitializerNames at(TreePath place) {
    return new InitializerNames() {
      @Override
      public @Nullable Object constant(ExpressionTree name) {
        String text =
            name(name instanceof MethodInvocationTree call ? call.getMethodSelect() : name);
        return text == null
            ? null
            : surroundings.constant(name instanceof MethodInvocationTree ? text + "()" : text);
      }

      @Override
      public String declaringClass(Tree name, Surroundings.Kind kind) {
        if (kind == Surroundings.Kind.TYPE) {
          return type(String.valueOf(name(name)), place);
        }
        if (!(name instanceof MemberSelectTree select)) {
          return importer(String.valueOf(name(name)), kind, place);
        }
        String qualifier = String.valueOf(name(select.getExpression()));
        String type = type(qualifier, place);
        return JdkCalls.library(type) != null
                && isDeclared(qualifier, Surroundings.Kind.VARIABLE, place, false)
            ? ""
            : type;
      }

      /** Without a compiler, only the class at hand is known, such as an enum. */
      @Override
      public @Nullable Layout layout(NewClassTree call) {
        String name =
            String.valueOf(
                name(
                    call.getIdentifier() instanceof ParameterizedTypeTree generic
                        ? generic.getType()
                        : call.getIdentifier()));
        Layout layout = surroundings.layout(name);
        TreePath around = place;
        while (around != null && !(around.getLeaf() instanceof ClassTree)) {
          around = around.getParentPath();
        }
        return layout == null
                && around != null
                && ((ClassTree) around.getLeaf()).getSimpleName().contentEquals(name)
            ? layouts.computeIfAbsent(
                around.getLeaf(), type -> Layout.of(TreePath.getPath(unit, type), this))
            : layout;
      }
    };
  }

  /** Whether the code around a place, or what that inherits, declares a name. */
  public boolean hides(String name, Surroundings.Kind kind, TreePath place) {
    return isDeclared(name, kind, place, true);
  }

  /** Whether the code around a place declares a variable of a name, or imports one by that name. */
  public boolean declares(String name, TreePath place) {
    return isDeclared(name, Surroundings.Kind.VARIABLE, place, false)
        || imports.stream()
            .anyMatch(line -> line.endsWith("." + name) && !line.contains("java.lang."));
  }

  /** Whether a static import may bring names that neither the file nor the JDK tells. */
  public boolean importsUnknownNames() {
    return imports.stream()
        .anyMatch(
            line ->
                line.startsWith(STATIC)
                    && line.endsWith(".*")
                    && !line.startsWith(STATIC + "java."));
  }

  /**
   * Whether importing a type would give its simple name just that meaning, everywhere in the file.
   */
  public boolean canImport(String qualifiedName, String text) {
    String name = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    boolean isImported =
        imports.contains(qualifiedName)
            || (imports.contains(qualifiedName.replace(name, "*"))
                && !surroundings.packageHas(name)
                && imports.stream().noneMatch(line -> line.endsWith("." + name)));
    boolean isDeclared =
        Pattern.compile("\\b(class|interface|enum|record)\\s+" + name + "\\b").matcher(text).find();
    return !isDeclared
        && (isImported
            || !(surroundings.packageHas(name)
                || Pattern.compile("(?<!dev\\.ivory\\.)\\b" + name + "\\b").matcher(text).find()));
  }

  private boolean isDeclared(
      String name, Surroundings.Kind kind, TreePath place, boolean orInherited) {
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      if (declared.in(path, kind).contains(name)
          || (orInherited
              && path.getLeaf() instanceof ClassTree
              && surroundings.mayInherit(path, kind, name))) {
        return true;
      }
    }
    return false;
  }

  /** The class from which a static import brings a simple name, or nothing. */
  private String importer(String name, Surroundings.Kind kind, TreePath place) {
    Set<String> byName = new HashSet<>();
    Set<String> onDemand = new HashSet<>();
    for (String line : imports) {
      String type =
          line.startsWith(STATIC) ? line.substring(STATIC.length(), line.lastIndexOf('.')) : "";
      Class<?> library = line.endsWith(".*") ? JdkCalls.library(type) : null;
      if (!type.isEmpty() && line.endsWith("." + name)) {
        byName.add(type);
      } else if (library != null
          && (kind == Surroundings.Kind.VARIABLE
              ? JdkCalls.constant(library, name) != null
              : Arrays.stream(library.getMethods())
                  .anyMatch(method -> method.getName().equals(name)))) {
        onDemand.add(library == StrictMath.class ? "java.lang.Math" : type);
      }
    }
    Set<String> importers = byName.isEmpty() ? onDemand : byName;
    return importers.size() != 1 || hides(name, kind, place) ? "" : importers.iterator().next();
  }

  private String type(String name, TreePath place) {
    if (name.contains(".")) {
      return name;
    }
    String meant = JdkCalls.qualified(name);
    boolean isOnDemand =
        meant.startsWith("java.lang.")
            || name.startsWith("Big")
            || imports.contains(meant.replace(name, "*"))
            || imports.contains("module java.base");
    boolean isImported = false;
    for (String line : imports) {
      if (line.endsWith("." + name)) {
        meant = line.substring(line.lastIndexOf(' ') + 1);
        isImported = true;
      }
    }
    // No other type is told from its namesakes by anyone who asks.
    boolean matters = JdkCalls.library(meant) != null;
    boolean isOwn =
        matters
            && (hides(name, Surroundings.Kind.TYPE, place)
                || (!isImported && (!isOnDemand || surroundings.packageHas(name))));
    return isOwn
        ? name(unit.getPackageName() == null ? unit : unit.getPackageName()) + "." + name
        : meant;
  }
}
