package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.util.Trees;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Written;
import dev.ivory.inspector.Layout;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * What types with {@code @IvoryShared} offer. It comes from the source where that is at hand, and
 * else from the generated class, which holds the same formulas.
 */
public final class SharedTypes {
  /** The name under which an enum shares its constants. */
  static final String VALUES = "values()";

  private final Declarations declarations;
  private final Members members;

  SharedTypes(Declarations declarations) {
    this.declarations = declarations;
    this.members = declarations.members;
  }

  static boolean isShared(TypeElement type) {
    return Annotations.has(type, Annotations.SHARED);
  }

  /** The definitions and plain constants of a type of this compilation, by name. */
  public SortedMap<String, Formula> offers(Owner owner) {
    TypeElement type = declarations.type(owner);
    SortedMap<String, Formula> offers = new TreeMap<>();
    List<String> names = new ArrayList<>(members.fields(type).keySet());
    owner.definitions().forEach(definition -> names.add(definition.name()));
    names.add(VALUES);
    for (String name : names) {
      Formula formula = fromSource(type, name);
      if (formula != null && !name.isEmpty()) {
        offers.put(name, formula);
      }
    }
    return offers;
  }

  /** The constants that another compiler would share, if this one shows no initialisers. */
  public List<String> unseen(Owner owner) {
    TypeElement type = declarations.type(owner);
    return declarations.source(type) != null
        ? List.of()
        : members.fields(type).values().stream()
            .filter(
                field ->
                    isOffered(field)
                        && (field.getKind() == ElementKind.ENUM_CONSTANT
                            || MoreElements.type(field.asType()).isSupported()))
            .map(field -> field.getSimpleName().toString())
            .toList();
  }

  /** Compile-time constants and {@code @Ivory} fields travel without being shared. */
  private boolean isOffered(VariableElement field) {
    return FieldValues.isStaticFinal(field)
        && !field.getModifiers().contains(Modifier.PRIVATE)
        && field.getConstantValue() == null
        && declarations.field(field) == null;
  }

  private @Nullable Formula fromSource(TypeElement type, String name) {
    Formula definition = declarations.owner(type).definition(name);
    VariableElement field = members.fields(type).get(name);
    if (definition != null || declarations.source(type) == null) {
      return definition;
    }
    Written value =
        field != null && isOffered(field)
            ? declarations.valuesForFormulas.of(field)
            : name.equals(VALUES) && type.getKind() == ElementKind.ENUM
                ? declarations.valuesForFormulas.constants(type)
                : null;
    Referent referent =
        value == null ? null : Referent.ofValue(Referent.Kind.OTHER, name, value, false);
    return referent == null ? null : referent.formula();
  }

  /** After attribution another class's trees may be gone, so its generated class comes first. */
  private boolean usesSource(TypeElement type) {
    Trees trees = declarations.host.trees();
    boolean isAtHand =
        declarations.isCompiled(type) || (trees != null && trees.getPath(type) != null);
    return isAtHand
        && (declarations.stage != Declarations.Stage.ATTRIBUTED
            || declarations.generatedClasses.of(type) == null);
  }

  /** The definition or the constant that a shared type offers under a name, or null. */
  @Nullable Formula find(TypeElement type, String name, UsedClasses used) {
    if (!isShared(type)) {
      return null;
    }
    if (usesSource(type)) {
      used.addGeneratedFor(type);
      return fromSource(type, name);
    }
    StoredFormulas stored = stored(type, used);
    return stored == null ? null : stored.shared(name);
  }

  /** Null for a type that is not shared. */
  @Nullable Layout layout(TypeElement type, TypeElement from) {
    if (!isShared(type)) {
      return null;
    }
    UsedClasses used = new UsedClasses(declarations, from);
    used.add(type);
    if (usesSource(type)) {
      Layout layout = declarations.layouts.ofSource(type);
      return layout == null ? null : StoredLayout.read(StoredLayout.write(layout, ""));
    }
    StoredFormulas stored = stored(type, used);
    return stored == null ? null : stored.layout();
  }

  private @Nullable StoredFormulas stored(TypeElement type, UsedClasses used) {
    TypeElement generated = declarations.generatedClasses.of(type);
    if (generated == null) {
      return null;
    }
    used.add(generated);
    return declarations.generatedClasses.formulasIn(generated);
  }

  /**
   * Why a type offers nothing under a name, as it reads after that name; or nothing if it is shared
   * as it should be.
   */
  String obstacle(TypeElement type) {
    if (!isShared(type)) {
      return "is not offered to other classes; add @IvoryShared to " + type.getSimpleName();
    }
    if (usesSource(type) || declarations.generatedClasses.of(type) != null) {
      return "";
    }
    return requireNonNullElse(
        declarations.generatedClasses.obstacle(type, null),
        "has no value here, since the class that Ivory generates for "
            + type.getSimpleName()
            + " is missing; build that with the processor");
  }
}
