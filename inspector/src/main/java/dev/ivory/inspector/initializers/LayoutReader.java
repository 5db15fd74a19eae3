package dev.ivory.inspector.initializers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.ivory.engine.FieldType;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Layout;
import dev.ivory.inspector.SyntaxNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of a class that plainly hold an argument of its constructor. It needs no
 * attribution.
 */
public final class LayoutReader {
  private final TreePath path;
  private final ClassTree type;
  private final InitializerNames names;
  private final boolean isRecord;
  private final Map<String, VariableTree> finalFields = new LinkedHashMap<>();
  private final List<MethodTree> methods = new ArrayList<>();

  public LayoutReader(TreePath path, InitializerNames names) {
    this.path = path;
    this.type = (ClassTree) path.getLeaf();
    this.names = names;
    this.isRecord = type.getKind() == Tree.Kind.RECORD;
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree field
          && !has(field.getModifiers(), Modifier.STATIC)
          && (isRecord || has(field.getModifiers(), Modifier.FINAL))) {
        finalFields.put(field.getName().toString(), field);
      } else if (member instanceof MethodTree method && method.getBody() != null) {
        methods.add(method);
      }
    }
  }

  private static boolean has(ModifiersTree modifiers, Modifier modifier) {
    return modifiers.getFlags().contains(modifier);
  }

  public Layout read() {
    List<Layout.Constructor> constructors = new ArrayList<>();
    boolean lacksCanonical = isRecord;
    for (MethodTree method : methods) {
      if (method.getReturnType() == null) {
        boolean isCanonical =
            isRecord
                && method.getBody().getStatements().stream().noneMatch(LayoutReader::delegates);
        lacksCanonical &= !isCanonical;
        constructors.add(
            constructor(
                method.getParameters(),
                method.getTypeParameters(),
                method.getBody().getStatements(),
                isCanonical));
      }
    }
    if (lacksCanonical) {
      constructors.add(constructor(List.copyOf(finalFields.values()), List.of(), List.of(), true));
    }
    return new Layout(constructors);
  }

  /** Whether it is a call of another constructor, which from Java 25 on need not come first. */
  private static boolean delegates(StatementTree statement) {
    return statement instanceof ExpressionStatementTree line
        && line.getExpression() instanceof MethodInvocationTree call
        && spelling(call.getMethodSelect()).equals("this");
  }

  private Layout.Constructor constructor(
      List<? extends VariableTree> declared,
      List<? extends TypeParameterTree> variables,
      List<? extends StatementTree> body,
      boolean isCanonical) {
    Uses uses = new Uses();
    uses.scan(body, null);
    declared.forEach(parameter -> uses.declared.add(parameter.getName().toString()));
    List<Layout.Parameter> parameters = new ArrayList<>();
    for (VariableTree parameter : declared) {
      String name = parameter.getName().toString();
      List<String> fields = storedIn(name, body, uses);
      boolean isOnlyStored =
          Collections.frequency(uses.mentioned, name)
              == fields.size() + Collections.frequency(uses.assigned, name);
      if (isCanonical && !uses.assigned.contains("this." + name)) {
        fields.add(name);
      }
      List<Layout.Member> members = new ArrayList<>();
      for (String field : uses.assigned.contains(name) ? List.<String>of() : fields) {
        addMembers(requireNonNull(finalFields.get(field)), members);
      }
      isOnlyStored &=
          fields.stream()
              .allMatch(
                  field ->
                      Collections.frequency(uses.mentioned, "this." + field)
                              + (field.equals(name)
                                  ? 0
                                  : Collections.frequency(uses.mentioned, field))
                          <= 1);
      FieldType given = names.typeOf(parameter.getType());
      parameters.add(
          new Layout.Parameter(
              isTypeVariable(given, variables)
                  ? Layout.OPEN_TYPE.withDimensions(given.dimensions())
                  : given,
              isOnlyStored,
              members));
    }
    return new Layout.Constructor(
        parameters,
        !declared.isEmpty() && declared.get(declared.size() - 1).toString().contains("..."));
  }

  /**
   * Every path through a constructor assigns each final field, so its only assignment always runs.
   */
  private List<String> storedIn(String parameter, List<? extends StatementTree> body, Uses uses) {
    List<String> fields = new ArrayList<>();
    for (StatementTree statement : body) {
      if (statement instanceof ExpressionStatementTree line
          && line.getExpression() instanceof AssignmentTree assignment
          && spelling(assignment.getExpression()).equals(parameter)) {
        String target = spelling(assignment.getVariable());
        String field = target.replaceFirst("^this\\.", "");
        int assignments =
            Collections.frequency(uses.assigned, field)
                + Collections.frequency(uses.assigned, "this." + field);
        if (finalFields.containsKey(field) && !uses.declared.contains(target) && assignments == 1) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private void addMembers(VariableTree field, List<Layout.Member> members) {
    String name = field.getName().toString();
    FieldType held = names.typeOf(field.getType());
    members.add(
        new Layout.Member(name, held, !isRecord && has(field.getModifiers(), Modifier.PRIVATE)));
    boolean hasImplicitAccessor = isRecord;
    for (MethodTree method : methods) {
      if (method.getReturnType() != null && method.getParameters().isEmpty()) {
        hasImplicitAccessor &= !method.getName().contentEquals(name);
        List<? extends StatementTree> body = method.getBody().getStatements();
        FieldType returned = names.typeOf(method.getReturnType());
        if (body.size() == 1
            && body.get(0) instanceof ReturnTree only
            && only.getExpression() != null
            && List.of(name, "this." + name).contains(spelling(only.getExpression()))
            && (!returned.isFloating() || returned.unboxedName().equals(held.unboxedName()))) {
          members.add(
              new Layout.Member(
                  method.getName() + "()", returned, has(method.getModifiers(), Modifier.PRIVATE)));
        }
      }
    }
    if (hasImplicitAccessor) {
      members.add(new Layout.Member(name + "()", held, false));
    }
  }

  private boolean isTypeVariable(FieldType given, List<? extends TypeParameterTree> own) {
    List<TypeParameterTree> variables = new ArrayList<>(own);
    for (Tree around : path) {
      variables.addAll(
          around instanceof ClassTree outer
              ? outer.getTypeParameters()
              : around instanceof MethodTree outer ? outer.getTypeParameters() : List.of());
    }
    return variables.stream().anyMatch(variable -> given.name().endsWith("." + variable.getName()));
  }

  private static String spelling(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree group
        ? spelling(group.getExpression())
        : requireNonNullElse(SyntaxNames.name(tree), "");
  }

  /** The names that some code mentions, assigns and declares. */
  private static final class Uses extends TreeScanner<@Nullable Void, @Nullable Void> {
    private static final Set<Tree.Kind> STEPS =
        Set.of(
            Tree.Kind.PREFIX_INCREMENT,
            Tree.Kind.PREFIX_DECREMENT,
            Tree.Kind.POSTFIX_INCREMENT,
            Tree.Kind.POSTFIX_DECREMENT);

    final List<String> mentioned = new ArrayList<>();
    final List<String> assigned = new ArrayList<>();
    final Set<String> declared = new HashSet<>();

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree instanceof AssignmentTree assignment) {
        assigned.add(spelling(assignment.getVariable()));
      } else if (tree instanceof CompoundAssignmentTree assignment) {
        assigned.add(spelling(assignment.getVariable()));
      } else if (tree instanceof UnaryTree step && STEPS.contains(step.getKind())) {
        assigned.add(spelling(step.getExpression()));
      } else if (tree instanceof VariableTree variable) {
        declared.add(variable.getName().toString());
      } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
        mentioned.add(spelling((ExpressionTree) tree));
      }
      return super.scan(tree, null);
    }
  }
}
