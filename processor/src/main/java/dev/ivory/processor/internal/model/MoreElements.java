package dev.ivory.processor.internal.model;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Questions about elements and types that need no compiler at hand. */
public final class MoreElements {
  private MoreElements() {}

  public static FieldType type(TypeMirror mirror) {
    int dimensions = 0;
    TypeMirror type = mirror;
    for (; type.getKind() == TypeKind.ARRAY; dimensions++) {
      type = ((ArrayType) type).getComponentType();
    }
    if (type.getKind().isPrimitive()) {
      return FieldType.of(type.getKind().name().toLowerCase(Locale.ROOT), dimensions);
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return FieldType.of(type.toString(), dimensions);
    }
    String name = name(((DeclaredType) type).asElement());
    List<? extends TypeMirror> arguments =
        name.equals(FieldType.LIST) ? ((DeclaredType) type).getTypeArguments() : List.of();
    return arguments.size() == 1 && arguments.get(0).getKind() != TypeKind.WILDCARD
        ? FieldType.listOf(type(arguments.get(0))).withDimensions(dimensions)
        : FieldType.of(name, dimensions);
  }

  /** The qualified name of a type, which is empty for anything else. */
  public static String name(@Nullable Element type) {
    return type instanceof TypeElement named ? named.getQualifiedName().toString() : "";
  }

  /** Tells a top-level type from all others, in any round. */
  public static String id(TypeElement type, Elements elements) {
    return elements.getModuleOf(type) + "/" + name(type);
  }

  /** The type in which an element stands, or null for a top-level one. */
  public static @Nullable TypeElement enclosing(Element element) {
    Element outer = element.getEnclosingElement();
    while (outer != null && !(outer instanceof TypeElement)) {
      outer = outer.getEnclosingElement();
    }
    return (TypeElement) outer;
  }

  /** The type that declares a variable. */
  public static TypeElement declaring(Element variable) {
    return requireNonNull(enclosing(variable));
  }

  public static TypeElement topLevel(Element element) {
    TypeElement outer = enclosing(element);
    return outer == null ? (TypeElement) element : topLevel(outer);
  }

  /** The member type of a name that a type declares itself. */
  public static @Nullable TypeElement declaredType(TypeElement type, String name) {
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (member.getSimpleName().contentEquals(name)) {
        return member;
      }
    }
    return null;
  }

  /** The superclass, and then the interfaces. */
  public static List<TypeElement> parents(TypeElement type) {
    List<TypeMirror> mirrors = new ArrayList<>(type.getInterfaces());
    mirrors.add(0, type.getSuperclass());
    List<TypeElement> parents = new ArrayList<>();
    for (TypeMirror mirror : mirrors) {
      if (mirror.getKind() == TypeKind.DECLARED) {
        parents.add((TypeElement) ((DeclaredType) mirror).asElement());
      }
    }
    return parents;
  }
}
