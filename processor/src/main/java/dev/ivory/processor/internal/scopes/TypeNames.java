package dev.ivory.processor.internal.scopes;

import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Resolves qualified names and static imports as Java does inside one type (JLS 6.5). */
final class TypeNames {
  private static final String STATIC = "static ";
  private static final String MODULE = "module ";

  /**
   * The fields that a name means, of which more than one is an ambiguity.
   *
   * @param through the type by which they were named
   * @param generated whether they were named by the class that is to be generated for that type
   */
  record Found(List<VariableElement> fields, TypeElement through, boolean generated) {
    static Found of(Set<Element> fields, TypeElement through) {
      return new Found(fields.stream().map(VariableElement.class::cast).toList(), through, false);
    }
  }

  /** A type, or the class that is to be generated for it. */
  private record Holder(TypeElement type, boolean generated) {}

  private final Declarations declarations;
  private final Members members;
  private final TypeElement from;
  private final List<String> imports;

  TypeNames(Declarations declarations, TypeElement from) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.from = from;
    List<String> shown = declarations.sources.imports(from);
    this.imports = shown == null ? List.of() : shown;
  }

  /** The field of a qualified name, or of a simple one that is imported. */
  @Nullable Found field(String name) {
    int dot = name.lastIndexOf('.');
    if (dot >= 0) {
      return fieldOf(holder(name.substring(0, dot)), name.substring(dot + 1));
    }
    for (String last : List.of(name, "*")) {
      List<VariableElement> fields = new ArrayList<>();
      Found first = null;
      for (String qualifier : imported(last, true)) {
        Holder holder = canonical(qualifier);
        if (holder != null
            && !members.isInJdk(holder.type)
            && !MoreElements.topLevel(holder.type).equals(MoreElements.topLevel(from))) {
          declarations.noteUse(from, holder.type); // It may gain the name, if it lacks it now.
        }
        Found found = fieldOf(holder, name);
        VariableElement field = found == null ? null : found.fields.get(0);
        if (found != null
            && field != null
            && !fields.contains(field)
            && (found.generated
                || (field.getModifiers().contains(Modifier.STATIC)
                    && members.isAccessible(field, from)))) {
          first = first == null ? found : first;
          fields.add(field);
        }
      }
      if (first != null) {
        return new Found(fields, first.through, first.generated);
      }
    }
    return null;
  }

  /** The type of a simple or qualified name, unless that is yet to be generated. */
  @Nullable TypeElement type(String name) {
    Holder holder = holder(name);
    return holder == null || holder.generated ? null : holder.type;
  }

  /** What stands before the last name in each import that ends in it. */
  private List<String> imported(String last, boolean onlyStatic) {
    List<String> qualifiers = new ArrayList<>();
    for (String line : imports) {
      if (line.endsWith("." + last)
          && !line.startsWith(MODULE)
          && (line.startsWith(STATIC) || !onlyStatic)) {
        qualifiers.add(
            line.substring(
                line.startsWith(STATIC) ? STATIC.length() : 0, line.length() - last.length() - 1));
      }
    }
    return qualifiers;
  }

  private @Nullable Found fieldOf(@Nullable Holder holder, String name) {
    if (holder == null) {
      return null;
    }
    if (holder.generated) {
      VariableElement field = members.fields(holder.type).get(name);
      return field == null || declarations.field(field) == null
          ? null
          : new Found(List.of(field), holder.type, true);
    }
    Set<Element> fields = members.field(holder.type, name);
    return fields.isEmpty() ? null : Found.of(fields, holder.type);
  }

  private @Nullable Holder holder(String name) {
    int dot = name.indexOf('.');
    Holder first = simple(dot < 0 ? name : name.substring(0, dot));
    if (first == null) {
      return canonical(name);
    }
    return dot < 0 ? first : inside(first, name.substring(dot + 1));
  }

  private @Nullable Holder inside(Holder outer, String path) {
    TypeElement type = outer.type;
    for (String name : path.split("\\.", -1)) {
      type = type == null ? null : members.memberType(type, name);
    }
    return type == null ? null : new Holder(type, false);
  }

  /** An earlier build's class of the name must not stand in for the one that is to come. */
  private @Nullable Holder canonical(String name) {
    TypeElement owner = declarations.toGenerate(name, from);
    TypeElement type = owner != null ? owner : members.named(name, from);
    return type == null ? null : new Holder(type, owner != null);
  }

  private static void addExports(@Nullable ModuleElement module, List<String> packages) {
    for (ModuleElement.Directive directive :
        module == null ? List.<ModuleElement.Directive>of() : module.getDirectives()) {
      if (directive instanceof ModuleElement.ExportsDirective export
          && export.getTargetModules() == null) {
        packages.add(export.getPackage().getQualifiedName().toString());
      } else if (directive instanceof ModuleElement.RequiresDirective required
          && required.isTransitive()) {
        addExports(required.getDependency(), packages);
      }
    }
  }

  private @Nullable Holder simple(String name) {
    for (TypeElement type = from; type != null; type = MoreElements.enclosing(type)) {
      TypeElement member = members.memberType(type, name);
      if (member != null || type.getSimpleName().contentEquals(name)) {
        return new Holder(member != null ? member : type, false);
      }
    }
    List<String> qualifiers = imported(name, false);
    qualifiers.add(members.packageName(from));
    qualifiers.addAll(imported("*", false));
    qualifiers.add("java.lang");
    for (String line : imports) {
      if (line.startsWith(MODULE)) {
        addExports(members.elements.getModuleElement(line.substring(MODULE.length())), qualifiers);
      }
    }
    for (String qualifier : qualifiers) {
      Holder holder = canonical(qualifier.isEmpty() ? name : qualifier + "." + name);
      if (holder != null && (holder.generated || members.isAccessible(holder.type, from))) {
        return holder;
      }
    }
    return null;
  }
}
