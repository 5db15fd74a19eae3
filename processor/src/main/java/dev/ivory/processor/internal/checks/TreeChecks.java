package dev.ivory.processor.internal.checks;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.JavaScope;
import dev.ivory.processor.internal.scopes.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Finds the initialisers to check in one attributed top-level class, among its fields and its
 * locals.
 */
public final class TreeChecks extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private static final Set<String> NEED_A_PROCESSOR =
      Set.of(
          Annotations.IVORY,
          Annotations.ASSERT,
          Annotations.ASSERT + ".List",
          Annotations.CLASS,
          Annotations.SHARED);

  private final Trees trees;
  private final CheckContext context;
  private final Declarations declarations;
  private final Worksheet worksheet;

  /** Errors of formulas, which wait until all the places are known. */
  private final List<Consumer<Tree>> errors = new ArrayList<>();

  private final Map<String, Tree> places = new HashMap<>();

  private JavaScope scope;
  private int localDepth;

  public TreeChecks(CheckContext context, TypeElement type) {
    this.trees = requireNonNull(context.host().trees());
    this.context = context;
    this.declarations = new Declarations(context.host(), Declarations.Stage.ATTRIBUTED);
    declarations.read(List.of(type));
    this.scope = declarations.scope(type);
    this.worksheet = Worksheet.of(context.settings(this::reportLater));
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    if (!(trees.getElement(getCurrentPath()) instanceof TypeElement type)) {
      return null;
    }
    JavaScope around = scope;
    boolean local =
        type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.ANONYMOUS;
    if (local) {
      declarations.place(type, around);
    }
    localDepth += local ? 1 : 0;
    scope = declarations.scope(type);
    List<Formula> definitions = declarations.owner(type).definitions();
    for (Formula definition : definitions) {
      places.put(definition.id(), tree.getModifiers());
    }
    if (localDepth > 0) {
      worksheet.define(definitions);
    }
    super.visitClass(tree, null);
    localDepth -= local ? 1 : 0;
    scope = around;
    if (type.getNestingKind() == NestingKind.TOP_LEVEL) {
      errors.forEach(error -> error.accept(tree));
    }
    return null;
  }

  private void reportLater(Site site, Failure failure, boolean isWarning) {
    Diagnostic.Kind gravest =
        isWarning || site.kind() == Site.Kind.FIELD
            ? Diagnostic.Kind.WARNING
            : Diagnostic.Kind.ERROR;
    errors.add(topLevel -> report(failure, places.getOrDefault(site.id(), topLevel), gravest));
  }

  /** A local variable is seen to the end of the tree that holds its declaration. */
  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    JavaScope before = scope;
    super.scan(tree, null);
    scope = tree instanceof VariableTree || tree instanceof CaseTree ? scope : before;
    return null;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    if (localDepth > 0 && NEED_A_PROCESSOR.contains(nameOf(tree))) {
      report(
          new Failure(
              Tag.PLACEMENT,
              "no processor sees a local or anonymous class; move this to a top-level or member type"),
          tree,
          context.severityOfMisuse());
    }
    return null;
  }

  private String nameOf(AnnotationTree annotation) {
    return MoreElements.name(
        trees.getElement(new TreePath(getCurrentPath(), annotation.getAnnotationType())));
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    if (!(trees.getElement(getCurrentPath()) instanceof VariableElement variable)) {
      return null;
    }
    boolean isField = variable.getKind().isField();
    Check check = null;
    for (AnnotationTree annotation : tree.getModifiers().getAnnotations()) {
      String name = nameOf(annotation);
      if (name.equals(Annotations.CHECK) && variable.getKind() != ElementKind.PARAMETER) {
        check =
            isField
                ? declarations.check(variable)
                : declarations.check(
                    variable, variable.getSimpleName() + "@" + places.size(), scope);
        if (check != null) {
          places.put(check.formula().id(), annotation);
          check(check, tree, variable, annotation);
        }
      } else if (name.equals(Annotations.IVORY) && isField && localDepth == 0) {
        checkOwnInitializer(tree, variable, annotation);
      }
    }
    super.visitVariable(tree, null);
    if (!isField) {
      scope = scope.with(variable, check);
    }
    return null;
  }

  private void check(
      Check check, VariableTree tree, VariableElement variable, AnnotationTree annotation) {
    if (tree.getInitializer() == null) {
      report(
          new Failure(
              Tag.PLACEMENT,
              "@IvoryCheck needs a variable with an initialiser; to have a value generated, use @Ivory"),
          annotation,
          Diagnostic.Kind.ERROR);
    } else if (InitializerCheck.run(check, initializer(variable), worksheet)
        == InitializerCheck.Outcome.UNREAD) {
      report(
          new Failure(Tag.UNCHECKED, InitializerCheck.UNREADABLE),
          tree.getInitializer(),
          Diagnostic.Kind.WARNING);
    }
  }

  /** A constant initialiser of a final primitive or string was compared during processing. */
  private void checkOwnInitializer(
      VariableTree tree, VariableElement variable, AnnotationTree annotation) {
    Field field = declarations.field(variable);
    ExpressionTree initializer = tree.getInitializer();
    if (field == null
        || (initializer == null && !field.isChecked())
        || (field.isChecked() && variable.getConstantValue() != null)) {
      return;
    }
    Owner owner = declarations.owner(MoreElements.declaring(variable));
    if (initializer != null && isGeneratedConstant(initializer, field, owner)) {
      return;
    }
    places.put(field.formula().id(), annotation);
    if (initializer == null
        || InitializerCheck.run(field, initializer(variable), worksheet)
            == InitializerCheck.Outcome.UNREAD) {
      report(
          new Failure(
              Tag.UNCHECKED,
              "the initialiser cannot be read, so it is not checked; write "
                  + owner.constant(field)),
          initializer == null ? annotation : initializer,
          Diagnostic.Kind.WARNING);
    }
  }

  private boolean isGeneratedConstant(ExpressionTree initializer, Field field, Owner owner) {
    ExpressionTree bare = initializer;
    while (bare instanceof ParenthesizedTree
        || (bare instanceof TypeCastTree any && keepsValue(any, field))) {
      bare =
          bare instanceof TypeCastTree cast
              ? cast.getExpression()
              : ((ParenthesizedTree) bare).getExpression();
    }
    bare = bare instanceof MethodInvocationTree call ? call.getMethodSelect() : bare;
    Element used = trees.getElement(new TreePath(getCurrentPath(), bare));
    if (used == null || used.asType().getKind() == TypeKind.ERROR) {
      return bare instanceof MemberSelectTree
          && bare.toString().endsWith(owner.generatedName() + "." + field.name());
    }
    return used.getSimpleName().contentEquals(field.name())
        && MoreElements.name(used.getEnclosingElement()).equals(owner.qualifiedGeneratedName());
  }

  private boolean keepsValue(TypeCastTree cast, Field field) {
    FieldType target =
        MoreElements.type(trees.getTypeMirror(new TreePath(getCurrentPath(), cast.getType())));
    return !target.isPrimitive() || target.name().equals(field.type().unboxedName());
  }

  private Initializer initializer(VariableElement variable) {
    InitializerReader reader =
        new InitializerReader(
            getCurrentPath().getCompilationUnit(),
            trees.getSourcePositions(),
            new AttributedNames(trees, getCurrentPath(), variable, declarations));
    return new TreeInitializer(variable, getCurrentPath(), reader, context);
  }

  private void report(Failure failure, Tree tree, Diagnostic.Kind gravest) {
    context.print(failure, gravest, tree, getCurrentPath());
  }
}
