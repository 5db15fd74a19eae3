package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.inspector.Layout;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The constructors of classes, with the members that the formulas and initialisers of one type can
 * follow.
 */
public final class Layouts {
  private final Declarations declarations;
  private final Map<TypeElement, Optional<Layout>> fromSource = new HashMap<>();

  Layouts(Declarations declarations) {
    this.declarations = declarations;
  }

  /** It has members only for a class of the same top-level class, or a shared one. */
  public Layout of(TypeElement type, TypeElement from) {
    Layout layout =
        MoreElements.topLevel(type).equals(MoreElements.topLevel(from))
            ? ofSource(type)
            : declarations.shared.layout(type, from);
    return layout != null
        ? layout
        : new Layout(
            ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .map(
                    constructor ->
                        new Layout.Constructor(
                            constructor.getParameters().stream()
                                .map(Layouts::withoutMembers)
                                .toList(),
                            constructor.isVarArgs()))
                .toList());
  }

  private static Layout.Parameter withoutMembers(VariableElement parameter) {
    FieldType type = MoreElements.type(parameter.asType());
    return new Layout.Parameter(
        type.name().contains(".") || type.isPrimitive() ? type : Layout.OPEN_TYPE,
        false,
        List.of());
  }

  @Nullable Layout ofSource(TypeElement type) {
    return fromSource
        .computeIfAbsent(
            type,
            unused ->
                Optional.ofNullable(declarations.source(type))
                    .map(
                        source ->
                            source
                                .layout(new ModelSurroundings(declarations, type, name -> null))
                                .keeping(member -> !hides(type, member.name()))))
        .orElse(null);
  }

  /**
   * Whether a name would mean another member through a variable of an ancestor's type. Only a
   * method that overrides is the same through all.
   */
  private boolean hides(TypeElement type, String name) {
    for (TypeElement parent : MoreElements.parents(type)) {
      for (Element member : parent.getEnclosedElements()) {
        boolean isNamesake =
            member.getKind().isField()
                ? member.getSimpleName().contentEquals(name)
                : member.getModifiers().contains(Modifier.PRIVATE)
                    && name.equals(member.getSimpleName() + "()");
        if (isNamesake && declarations.members.isAccessible(member, type)) {
          return true;
        }
      }
      if (hides(parent, name)) {
        return true;
      }
    }
    return false;
  }

  /**
   * An {@code @Ivory} field's formula as the formulas of a type see it, so with the members of its
   * objects.
   */
  Formula withMembers(Formula formula, FieldType type, TypeElement from) {
    return type.holdsObjects() ? formula.withMembers(shape(type, from, new HashSet<>())) : formula;
  }

  /** A class inside itself, or inside a class of the JDK, is a plain list. */
  private Formula.Shape shape(FieldType type, TypeElement from, Set<String> around) {
    if (type.hasItems() && type.holdsObjects()) {
      return shape(type.component(), from, around).listed();
    }
    FieldType.Construction made = type.made();
    TypeElement element = made == null ? null : declarations.members.named(type.name(), from);
    if (made == null || element == null || !around.add(type.name())) {
      return Formula.Shape.PLAIN;
    }
    Layout layout = of(element, from);
    List<List<Formula.Shape>> constructors = new ArrayList<>();
    for (List<FieldType> parameters : made.usable) {
      List<Layout.Constructor> same =
          layout.constructors().stream()
              .filter(
                  constructor ->
                      names(constructor.parameters().stream().map(Layout.Parameter::type).toList())
                          .equals(names(parameters)))
              .toList();
      List<Formula.Shape> shapes = new ArrayList<>();
      for (FieldType parameter : parameters) {
        Layout.Parameter stored =
            same.size() == 1 ? same.get(0).parameters().get(shapes.size()) : null;
        List<Layout.Member> members =
            stored == null || (parameter.hasItems() && !stored.isOnlyStored())
                ? List.of()
                : stored.members();
        shapes.add(
            (declarations.members.isInJdk(element)
                    ? Formula.Shape.PLAIN
                    : shape(parameter, from, around))
                .asParameter(members.stream().map(Layout.Member::name).toList()));
      }
      constructors.add(shapes);
    }
    around.remove(type.name());
    return Formula.Shape.ofClass(constructors);
  }

  /** A source shows only the simple names of its types for sure. */
  private static List<String> names(List<FieldType> types) {
    return types.stream()
        .map(type -> FieldType.of(type.name(), type.dimensions()).simpleName())
        .toList();
  }
}
