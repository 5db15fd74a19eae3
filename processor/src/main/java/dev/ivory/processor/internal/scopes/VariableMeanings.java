package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Written;
import dev.ivory.internal.integers.Budget;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Says what a Java variable stands for in the formulas of one type. */
public final class VariableMeanings {
  private static final String NO_CONSTANT =
      "is no compile-time constant; @Ivory on it gives it a formula";

  private final Declarations declarations;
  private final Members members;
  private final TypeElement from;
  private final boolean forCheck;

  public VariableMeanings(Declarations declarations, TypeElement from, boolean forCheck) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.from = from;
    this.forCheck = forCheck;
  }

  static String spelling(Element field) {
    return MoreElements.declaring(field).getSimpleName() + "." + field.getSimpleName();
  }

  Referent ofLocal(VariableElement local, @Nullable Check check) {
    String name = local.getSimpleName().toString();
    if (check != null) {
      return Referent.of(Referent.Kind.CHECKED, check.formula());
    }
    Object value = local.getConstantValue();
    return value == null
        ? Referent.refused(
            Referent.Kind.OTHER,
            name,
            "is no compile-time constant; @IvoryCheck on it gives it a formula")
        : Referent.ofConstant(Referent.Kind.NUMBER, name, value);
  }

  Referent of(TypeNames.Found found) {
    VariableElement field = found.fields().get(0);
    FieldType type = MoreElements.type(field.asType());
    boolean isStatic = found.generated() || field.getModifiers().contains(Modifier.STATIC);

    Referent.Kind kind =
        (isStatic && type.isNumber()) || declarations.field(field) != null
            ? Referent.Kind.NUMBER
            : Referent.Kind.OTHER;
    if (found.fields().size() > 1
        && !found.fields().stream().allMatch(VariableMeanings::isOfMath)) {
      return Referent.refused(
          kind,
          field.getSimpleName().toString(),
          "can be "
              + spelling(field)
              + " or "
              + spelling(found.fields().get(1))
              + "; write the one that you mean");
    }
    boolean accessible =
        found.generated()
            ? field.getModifiers().contains(Modifier.PUBLIC)
                || members.packageName(field).equals(members.packageName(from))
            : members.isAccessible(field, from) && members.isAccessible(found.through(), from);
    if (!accessible) {
      return Referent.refused(kind, spelling(field), "is not accessible from here");
    }
    List<Referent.Source> sources = new ArrayList<>();
    addSource(found.through(), sources);
    addSource(field, sources);
    return value(field, type, kind, sources).from(sources);
  }

  private static boolean isOfMath(VariableElement field) {
    return Set.of("java.lang.Math", "java.lang.StrictMath")
        .contains(MoreElements.name(field.getEnclosingElement()));
  }

  private Referent value(
      VariableElement field, FieldType type, Referent.Kind kind, List<Referent.Source> sources) {
    String spelling = spelling(field);
    if (isOfMath(field)) {

      return Referent.of(Referent.Kind.OTHER, Formula.builtIn("Math." + field.getSimpleName()));
    }
    boolean own = MoreElements.topLevel(field).equals(MoreElements.topLevel(from));
    Formula formula = formula(field, own, sources);
    if (formula != null) {
      return new Referent(kind, spelling, formula, null, "", "", List.of());
    }
    String obstacle =
        declarations.isCompiled(field) ? null : declarations.generatedClasses.obstacle(field);
    if (obstacle != null) {
      return Referent.refused(kind, spelling, obstacle);
    }
    Check check = forCheck && own ? declarations.check(field) : null;
    if (check != null) {
      return Referent.of(Referent.Kind.CHECKED, check.formula());
    }
    Set<Modifier> modifiers = field.getModifiers();
    if (!modifiers.contains(Modifier.FINAL)
        || !(type.isPrimitiveNumber() || type.allowsConstants())) {
      return Referent.refused(kind, spelling, NO_CONSTANT);
    }
    if (reachesGenerated(field)) {
      return Referent.refused(
          kind,
          spelling,
          "comes from a class that this build generates, so it is not known in time; put @Ivory on it");
    }
    if (type.dimensions() > 0) {
      return own && modifiers.contains(Modifier.STATIC)
          ? array(field)
          : Referent.refused(
              kind,
              spelling,
              "is an array, which only its own class's formulas see, and only if it is static and final");
    }
    Object value = field.getConstantValue();
    boolean placeholder =
        isStub(field) && value instanceof Number number && number.doubleValue() == 0;
    return value == null || placeholder
        ? Referent.refused(kind, spelling, NO_CONSTANT)
        : Referent.ofConstant(kind, spelling, value);
  }

  /** A compiled Kotlin class has the same mark as its stub, but its true values. */
  private boolean isStub(Element field) {
    return declarations.isCompiled(field) && declarations.host.isStub(field);
  }

  /** After attribution another class's trees may be gone, so its stored formulas come first. */
  private @Nullable Formula formula(
      VariableElement field, boolean own, List<Referent.Source> sources) {
    Field declared = declarations.field(field);
    TypeElement owner = MoreElements.declaring(field);
    if (declared != null && (own || declarations.stage != Declarations.Stage.ATTRIBUTED)) {
      Owner holder = declarations.owner(owner);
      boolean isPublic = holder.fields().stream().anyMatch(Field::isPublic);
      if (!own) {
        sources.add(
            new Referent.Source(
                holder.packageName(),
                holder.qualifiedGeneratedName(),
                declarations.isCompiled(field)
                    && (isPublic || holder.packageName().equals(members.packageName(from)))));
      }
      return declared.formula();
    }
    if (members.isInJdk(field) || (declared == null && declarations.isCompiled(field))) {
      return null;
    }
    TypeElement generated =
        Annotations.has(owner, Annotations.GENERATED)
            ? owner
            : declarations.generatedClasses.of(owner);
    Formula stored =
        generated == null ? null : declarations.generatedClasses.formula(field, generated);
    if (generated != null && stored != null) {
      addSource(generated, sources);
    }
    return stored != null || declared == null ? stored : declared.formula();
  }

  private void addSource(Element element, List<Referent.Source> sources) {
    TypeElement top = MoreElements.topLevel(element);
    if (top.equals(MoreElements.topLevel(from)) || members.isInJdk(top)) {
      return;
    }

    // A member type is a class file of its own, which changes without the one around it.
    TypeElement type =
        element instanceof TypeElement itself ? itself : MoreElements.declaring(element);
    declarations.noteUse(from, type);
    boolean accessible = members.packageName(from).isEmpty() || !members.packageName(top).isEmpty();
    for (TypeElement step = type; step != null; step = MoreElements.enclosing(step)) {
      Set<Modifier> modifiers = step.getModifiers();
      accessible &=
          modifiers.contains(Modifier.PUBLIC)
              || (!modifiers.contains(Modifier.PRIVATE)
                  && members.packageName(step).equals(members.packageName(from)));
    }
    sources.add(
        new Referent.Source(
            members.packageName(type),
            MoreElements.name(type),
            accessible && members.named(MoreElements.name(type), from) != null));
  }

  private Referent array(VariableElement field) {
    if (!declarations.sources.showsInitializers() || isStub(field)) {
      return Referent.refused(
          Referent.Kind.UNSEEN,
          spelling(field),
          "is an array, whose initialiser this compiler does not show");
    }
    Written written = initializer(field);
    boolean constant =
        written instanceof Written.Items
            && written.singles().stream()
                .allMatch(
                    entry ->
                        !entry.has(Written.Mark.CALLED) && entry.exact(Budget.UNLIMITED) != null);
    return constant
        ? new Referent(Referent.Kind.OTHER, spelling(field), null, written, "", "", List.of())
        : Referent.refused(
            Referent.Kind.OTHER,
            spelling(field),
            "is not a list of finite compile-time constants; @Ivory on it gives it a formula");
  }

  /** A field's initialiser, read before attribution. */
  public @Nullable Written initializer(VariableElement field) {
    TypeElement type = MoreElements.declaring(field);
    JavaScope scope = declarations.scope(type);
    return declarations.sources.initializer(
        field,
        new ModelSurroundings(
            members,
            type,
            name -> {
              TypeNames.Found found = scope.field(name);
              return found == null ? null : constant(found);
            }));
  }

  /** A class that is to be generated has no constants yet. */
  private @Nullable Object constant(TypeNames.Found found) {
    VariableElement field = found.fields().get(0);
    if (!found.generated()) {
      return field.getConstantValue();
    }
    TypeElement generated =
        declarations.isLate()
            ? members.named(declarations.owner(found.through()).qualifiedGeneratedName(), from)
            : null;
    VariableElement constant =
        generated == null ? null : members.fields(generated).get(field.getSimpleName().toString());
    return constant == null ? null : constant.getConstantValue();
  }

  /**
   * Whether an initialiser leads to a generated class, whose constants would be absent or stale.
   */
  private boolean reachesGenerated(VariableElement start) {
    Deque<VariableElement> pending = new ArrayDeque<>(List.of(start));
    Set<VariableElement> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      VariableElement field = pending.pop();
      JavaScope scope = declarations.scope(MoreElements.declaring(field));
      for (String name :
          declarations.isCompiled(field)
              ? declarations.sources.namesIn(field)
              : List.<String>of()) {
        TypeNames.Found found = scope.field(name);
        if (found != null && found.generated()) {
          return true;
        }
        if (found != null && seen.add(found.fields().get(0))) {
          pending.push(found.fields().get(0));
        }
      }
    }
    return false;
  }
}
