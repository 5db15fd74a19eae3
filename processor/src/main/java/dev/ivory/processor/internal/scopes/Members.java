package dev.ivory.processor.internal.scopes;

import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Java's rules of membership and access, on the compiler's model. */
public final class Members {
  final Elements elements;
  private final Host host;
  private final Map<TypeElement, Map<String, VariableElement>> declared = new HashMap<>();

  Members(Host host) {
    this.host = host;
    this.elements = host.elements();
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
    TypeElement type = SourceVersion.isName(name) ? host.typeNamed(name, from) : null;
    return type == null || type.asType().getKind() == TypeKind.ERROR ? null : type;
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

  boolean hasMethod(TypeElement type, String name) {
    return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
        .anyMatch(method -> method.getSimpleName().contentEquals(name));
  }

  @Nullable TypeElement memberType(TypeElement type, String name) {
    Set<Element> types = member(type, name, false, new HashSet<>());
    return types.isEmpty() ? null : (TypeElement) types.iterator().next();
  }

  private Set<Element> member(
      TypeElement type, String name, boolean isField, Set<TypeElement> seen) {
    Element own = isField ? fields(type).get(name) : MoreElements.declaredType(type, name);
    if (own != null || !seen.add(type)) {
      return own == null ? Set.of() : Set.of(own);
    }
    Set<Element> inherited = new LinkedHashSet<>();
    for (TypeElement parent : MoreElements.parents(type)) {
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

  boolean isAccessible(Element member, TypeElement from) {
    Set<Modifier> modifiers = member.getModifiers();
    if (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PRIVATE)) {
      return modifiers.contains(Modifier.PUBLIC)
          || MoreElements.topLevel(member).equals(MoreElements.topLevel(from));
    }
    for (TypeElement type = from;
        type != null && modifiers.contains(Modifier.PROTECTED);
        type = MoreElements.enclosing(type)) {
      if (extendsType(type, MoreElements.declaring(member))) {
        return true;
      }
    }
    return packageName(member).equals(packageName(from));
  }

  private static boolean extendsType(TypeElement type, TypeElement ancestor) {
    return type.equals(ancestor)
        || (type.getSuperclass().getKind() == TypeKind.DECLARED
            && extendsType(MoreElements.parents(type).get(0), ancestor));
  }

  boolean isInJdk(Element element) {
    return module(element).startsWith("jdk.")
        || module(element).startsWith("java.")
        || packageName(element).startsWith("java.");
  }
}
