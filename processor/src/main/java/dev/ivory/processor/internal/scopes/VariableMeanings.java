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
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Says what a Java variable, or another type's definition, stands for in the formulas of one type.
 */
final class VariableMeanings {
  private static final String NO_CONSTANT = "is no compile-time constant";

  private final Declarations declarations;
  private final Members members;
  private final TypeElement from;
  private final boolean forCheck;
  private final UsedClasses used;

  /** For one name. */
  VariableMeanings(Declarations declarations, TypeElement from, boolean forCheck) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.from = from;
    this.forCheck = forCheck;
    this.used = new UsedClasses(declarations, from);
  }

  static String spelling(Element field) {
    return MoreElements.declaring(field).getSimpleName() + "." + field.getSimpleName();
  }

  private boolean isOwn(Element element) {
    return MoreElements.topLevel(element).equals(MoreElements.topLevel(from));
  }

  Referent ofLocal(VariableElement local, @Nullable Check check) {
    String name = local.getSimpleName().toString();
    if (check != null) {
      return Referent.of(Referent.Kind.CHECKED, check.formula());
    }
    Object value = local.getConstantValue();
    return value == null
        ? Referent.refused(
            Referent.Kind.OTHER, name, NO_CONSTANT + "; @IvoryCheck on it gives it a formula")
        : Referent.ofConstant(Referent.Kind.NUMBER, name, value);
  }

  /** An {@code @Ivory} field of the type, or of one around it. */
  Referent ofOwn(Field field) {
    return Referent.of(Referent.Kind.FIELD, withMembers(field.formula(), field.type()))
        .from(used.sources);
  }

  private Formula withMembers(Formula formula, FieldType type) {
    for (FieldType leaf : type.holdsObjects() ? type.leaves() : List.<FieldType>of()) {
      TypeElement objectClass = leaf.made() == null ? null : members.named(leaf.name(), from);
      if (objectClass != null) {
        used.add(objectClass);
      }
    }
    return declarations.layouts.withMembers(formula, type, from);
  }

  /** Null unless it is a definition that the type offers here. */
  @Nullable Referent ofDefinition(TypeElement holder, String name) {
    boolean isAround = false;
    for (TypeElement around = from; around != null; around = MoreElements.enclosing(around)) {
      isAround |= around.equals(holder);
    }
    // Also where it offers nothing, so that an edit which shares it clears the error.
    used.add(holder);
    Formula definition =
        isAround
            ? declarations.owner(holder).definition(name)
            : members.isAccessible(holder, from)
                ? declarations.shared.find(holder, name, used)
                : null;
    return definition == null || !definition.isDefinition()
        ? null
        : Referent.of(Referent.Kind.DEFINITION, definition).from(used.sources);
  }

  /** An enum's {@code values()}. */
  Referent ofConstants(TypeElement enumType) {
    String spelling = enumType.getSimpleName() + "." + SharedTypes.VALUES;
    used.add(enumType);
    if (!isOwn(enumType)) {
      return shared(enumType, SharedTypes.VALUES, Referent.Kind.OTHER, spelling).from(used.sources);
    }
    return declarations.source(enumType) == null
        ? unseen(spelling)
        : readable(
            declarations.valuesForFormulas.constants(enumType), Referent.Kind.OTHER, spelling);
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
    used.add(found.through());
    used.add(field);
    return value(field, type, kind).from(used.sources);
  }

  private static boolean isOfMath(VariableElement field) {
    return Set.of("java.lang.Math", "java.lang.StrictMath")
        .contains(MoreElements.name(field.getEnclosingElement()));
  }

  private Referent value(VariableElement field, FieldType type, Referent.Kind kind) {
    String spelling = spelling(field);
    if (isOfMath(field)) {
      return Referent.of(Referent.Kind.OTHER, Formula.builtIn("Math." + field.getSimpleName()));
    }
    Formula formula = formula(field);
    if (formula != null) {
      return new Referent(
          kind,
          spelling,
          withMembers(formula, declarations.typeOf(field)),
          null,
          "",
          "",
          List.of());
    }
    String obstacle =
        declarations.isCompiled(field)
            ? null
            : declarations.generatedClasses.obstacle(field, field.getSimpleName().toString());
    if (obstacle != null) {
      return Referent.refused(kind, spelling, obstacle);
    }
    Check check = forCheck && isOwn(field) ? declarations.check(field) : null;
    if (check != null) {
      return Referent.of(Referent.Kind.CHECKED, check.formula());
    }
    Referent plain = plain(field, type, kind);
    boolean isUnread = plain.formula() == null && plain.value() == null;
    return (isUnread || field.getConstantValue() != null)
            && field.getModifiers().contains(Modifier.FINAL)
            && declarations.valuesForFormulas.reachesGenerated(field)
        ? Referent.refused(
            kind,
            spelling,
            "comes from a class that this build generates, so it is not known in time; put @Ivory on it")
        : plain;
  }

  /** What a field without a formula holds. */
  private Referent plain(VariableElement field, FieldType type, Referent.Kind kind) {
    String spelling = spelling(field);
    Object constant = field.getConstantValue();
    // A compiled Kotlin class has the same mark as its stub, but its true values.
    boolean isPlaceholder =
        declarations.isCompiled(field)
            && declarations.host.isStub(field)
            && (constant instanceof Number number
                ? number.doubleValue() == 0
                : "".equals(constant) || Boolean.FALSE.equals(constant));
    if (constant != null && !isPlaceholder) {
      return Referent.ofConstant(kind, spelling, constant);
    }
    TypeElement owner = MoreElements.declaring(field);
    if (!FieldValues.isStaticFinal(field) || isPlaceholder || members.isInJdk(field)) {
      return Referent.refused(kind, spelling, NO_CONSTANT + "; @Ivory on it gives it a formula");
    }
    if (!isOwn(field)) {
      return shared(owner, field.getSimpleName().toString(), kind, spelling);
    }
    if (declarations.source(owner) == null) {
      return kind == Referent.Kind.NUMBER
          ? Referent.refused(kind, spelling, unseen(spelling).refusal())
          : unseen(spelling);
    }
    Written written = declarations.valuesForFormulas.of(field);
    // Releases before 0.4.0 read just these, which therefore hide more functions than the others
    // do.
    boolean isTable =
        type.isPrimitiveNumber()
            && written instanceof Written.Items
            && written.singles().stream()
                .allMatch(
                    entry ->
                        !entry.has(Written.Mark.CALLED) && entry.exact(Budget.UNLIMITED) != null);
    return isTable
        ? new Referent(kind, spelling, null, written, "", "", List.of())
        : readable(written, kind, spelling);
  }

  private static Referent unseen(String spelling) {
    return Referent.refused(
        Referent.Kind.UNSEEN, spelling, "has an initialiser that this compiler does not show");
  }

  private static Referent readable(@Nullable Written written, Referent.Kind kind, String spelling) {
    Referent referent = written == null ? null : Referent.ofValue(kind, spelling, written, true);
    boolean isOpen =
        written != null
            && written.singles().stream().anyMatch(entry -> entry.has(Written.Mark.OPEN));
    return referent != null
        ? referent
        : Referent.refused(
            kind,
            spelling,
            NO_CONSTANT
                + (isOpen
                    ? ", and Java leaves the result of a call in it open"
                    : ", and its initialiser is none that Ivory reads")
                + "; @Ivory on it gives it a formula");
  }

  private Referent shared(TypeElement owner, String name, Referent.Kind kind, String spelling) {
    Formula formula = declarations.shared.find(owner, name, used);
    if (formula != null) {
      return new Referent(kind, spelling, formula, null, "", "", List.of());
    }
    String obstacle = declarations.shared.obstacle(owner);
    return obstacle.isEmpty()
        ? readable(null, kind, spelling)
        : Referent.refused(kind, spelling, NO_CONSTANT + ", and " + obstacle);
  }

  /** After attribution another class's trees may be gone, so its stored formulas come first. */
  private @Nullable Formula formula(VariableElement field) {
    Field declared = declarations.field(field);
    TypeElement owner = MoreElements.declaring(field);
    if (declared != null && (isOwn(field) || declarations.stage != Declarations.Stage.ATTRIBUTED)) {
      used.addGeneratedFor(owner);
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
      used.add(generated);
    }
    return stored != null || declared == null ? stored : declared.formula();
  }
}
