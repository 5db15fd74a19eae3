package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Java's rules of membership and access, on the compiler's model. */
public final class Members {
  final Elements elements;
  private final Map<TypeElement, Map<String, VariableElement>> declared = new HashMap<>();

  Members(Elements elements) {
    this.elements = elements;
  }

  public static FieldType type(TypeMirror mirror) {
    int dimensions = 0;
    TypeMirror type = mirror;
    for (; type.getKind() == TypeKind.ARRAY; dimensions++) {
      type = ((ArrayType) type).getComponentType();
    }
    if (type.getKind().isPrimitive()) {
      return FieldType.of(type.getKind().name().toLowerCase(Locale.ROOT), dimensions);
    }
    return FieldType.of(
        type.getKind() == TypeKind.DECLARED
            ? name(((DeclaredType) type).asElement())
            : type.toString(),
        dimensions);
  }

  /** The qualified name of a type, which is empty for anything else. */
  public static String name(@Nullable Element type) {
    return type instanceof TypeElement named ? named.getQualifiedName().toString() : "";
  }

  /** The type in which an element stands, or null for a top-level one. */
  public static @Nullable TypeElement enclosing(Element element) {
    Element outer = element.getEnclosingElement();
    while (outer != null && !(outer instanceof TypeElement)) {
      outer = outer.getEnclosingElement();
    }
    return (TypeElement) outer;
  }

  public static TypeElement topLevel(Element element) {
    TypeElement outer = enclosing(element);
    return outer == null ? (TypeElement) element : topLevel(outer);
  }

  String packageName(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  public String module(Element element) {
    ModuleElement module = elements.getModuleOf(element);
    return module == null ? "" : module.getQualifiedName().toString();
  }

  /** The type of a canonical name, as the module of an element sees it. */
  public @Nullable TypeElement named(String name, Element from) {
    ModuleElement module = elements.getModuleOf(from);
    if (!SourceVersion.isName(name)) {
      return null;
    }
    TypeElement type =
        module == null || !isJavac()
            ? elements.getTypeElement(name)
            : elements.getTypeElement(module, name);
    return type == null || type.asType().getKind() == TypeKind.ERROR ? null : type;
  }

  public boolean isJavac() {
    return !elements.getClass().getName().startsWith("org.eclipse.");
  }

  public Map<String, VariableElement> fields(TypeElement type) {
    Map<String, VariableElement> fields = declared.get(type);
    if (fields == null) {
      fields = new TreeMap<>();
      for (Element member : type.getEnclosedElements()) {
        if (member.getKind().isField()) {
          fields.put(member.getSimpleName().toString(), (VariableElement) member);
        }
      }
      declared.put(type, fields);
    }
    return fields;
  }

  /** The fields of a name that a type declares or inherits. Several are ambiguous in Java. */
  Set<Element> field(TypeElement type, String name) {
    return member(type, name, true, new HashSet<>());
  }

  @Nullable TypeElement memberType(TypeElement type, String name) {
    Set<Element> types = member(type, name, false, new HashSet<>());
    return types.isEmpty() ? null : (TypeElement) types.iterator().next();
  }

  private Set<Element> member(
      TypeElement type, String name, boolean isField, Set<TypeElement> seen) {
    Element own = isField ? fields(type).get(name) : declaredType(type, name);
    if (own != null || !seen.add(type)) {
      return own == null ? Set.of() : Set.of(own);
    }
    Set<Element> inherited = new LinkedHashSet<>();
    for (TypeElement parent : parents(type)) {
      for (Element member : member(parent, name, isField, seen)) {
        Set<Modifier> modifiers = member.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC)
            || modifiers.contains(Modifier.PROTECTED)
            || (!modifiers.contains(Modifier.PRIVATE)
                && packageName(member).equals(packageName(type)))) {
          inherited.add(member);
        }
      }
    }
    return inherited;
  }

  public static @Nullable TypeElement declaredType(TypeElement type, String name) {
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      if (member.getSimpleName().contentEquals(name)) {
        return member;
      }
    }
    return null;
  }

  static List<TypeElement> parents(TypeElement type) {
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

  boolean isAccessible(Element member, TypeElement from) {
    Set<Modifier> modifiers = member.getModifiers();
    if (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PRIVATE)) {
      return modifiers.contains(Modifier.PUBLIC) || topLevel(member).equals(topLevel(from));
    }
    for (TypeElement type = from;
        type != null && modifiers.contains(Modifier.PROTECTED);
        type = enclosing(type)) {
      if (extendsType(type, requireNonNull(enclosing(member)))) {
        return true;
      }
    }
    return packageName(member).equals(packageName(from));
  }

  private static boolean extendsType(TypeElement type, TypeElement ancestor) {
    return type.equals(ancestor)
        || (type.getSuperclass().getKind() == TypeKind.DECLARED
            && extendsType(parents(type).get(0), ancestor));
  }

  boolean isInJdk(Element element) {
    return module(element).startsWith("jdk.")
        || module(element).startsWith("java.")
        || packageName(element).startsWith("java.");
  }
}
