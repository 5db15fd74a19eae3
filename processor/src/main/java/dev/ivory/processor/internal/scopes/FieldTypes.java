package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.FieldType;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * The types of {@code @Ivory} fields, with the constructors that a generated class in one package
 * can call.
 */
final class FieldTypes {
  /** Their numbers are capacities, and no contents. */
  private static final Set<String> CONTAINERS =
      Set.of("java.util.Collection", "java.util.Map", "java.util.BitSet", "java.lang.CharSequence");

  private final Members members;
  private final String packageName;
  private final Map<TypeElement, FieldType.Construction> constructions = new HashMap<>();

  private final Set<FieldType.Construction> unfinished = new HashSet<>();

  FieldTypes(Members members, String packageName) {
    this.members = members;
    this.packageName = packageName;
  }

  FieldType of(TypeMirror mirror) {
    FieldType plain = MoreElements.type(mirror);
    if (plain.isSupported()) {
      return plain;
    }
    if (mirror.getKind() == TypeKind.ARRAY) {
      return of(((ArrayType) mirror).getComponentType()).withDimensions(plain.dimensions());
    }
    if (plain.item() != null) {
      return FieldType.listOf(of(((DeclaredType) mirror).getTypeArguments().get(0)));
    }
    return mirror.getKind() != TypeKind.DECLARED || plain.name().equals(FieldType.LIST)
        ? plain
        : new FieldType(
            plain.name(), 0, null, construction((TypeElement) ((DeclaredType) mirror).asElement()));
  }

  private FieldType.Construction construction(TypeElement type) {
    FieldType.Construction known = constructions.get(type);
    if (known != null) {
      return known;
    }
    FieldType.Construction made =
        new FieldType.Construction(members.packageName(type), obstacle(type));
    constructions.put(type, made);
    unfinished.add(made);
    for (ExecutableElement constructor :
        made.obstacle.isEmpty()
            ? ElementFilter.constructorsIn(type.getEnclosedElements())
            : List.<ExecutableElement>of()) {
      if (isAccessible(constructor)
          && (type.getKind() != ElementKind.RECORD || isCanonical(constructor, type))) {
        add(constructor, type, made);
      }
    }
    unfinished.remove(made);
    Collections.sort(made.signatures);
    made.usable.sort(Comparator.comparingInt(List::size));
    return made;
  }

  private void add(ExecutableElement constructor, TypeElement type, FieldType.Construction made) {
    List<FieldType> parameters =
        constructor.getParameters().stream().map(parameter -> of(parameter.asType())).toList();
    boolean copies =
        parameters.size() == 1
            && !parameters.get(0).hasItems()
            && made.equals(parameters.get(0).made());
    String flaw =
        copies
            ? " (a copy)"
            : members.elements.isDeprecated(constructor) && type.getKind() != ElementKind.RECORD
                ? " (deprecated)"
                : constructor.getThrownTypes().stream().anyMatch(FieldTypes::isChecked)
                    ? " (throws a checked exception)"
                    : parameters.stream().allMatch(this::isGiven)
                        ? ""
                        : " (has a type that Ivory cannot give)";
    made.signatures.add(
        parameters.stream()
            .map(FieldType::simpleName)
            .collect(Collectors.joining(", ", type.getSimpleName() + "(", ")" + flaw)));
    if (flaw.isEmpty()) {
      made.usable.add(parameters);
    }
  }

  /**
   * A class whose constructors are still being listed is among its own parameters, and counts as
   * given.
   */
  private boolean isGiven(FieldType type) {
    FieldType.Construction made = type.element().made();
    return type.isSupported()
        && (made == null || !made.usable.isEmpty() || unfinished.contains(made));
  }

  private static boolean isCanonical(ExecutableElement constructor, TypeElement record) {
    return constructor.getParameters().stream()
        .map(FieldTypes::erased)
        .toList()
        .equals(record.getRecordComponents().stream().map(FieldTypes::erased).toList());
  }

  private static String erased(Element variable) {
    FieldType type = MoreElements.type(variable.asType());
    return type.name() + type.dimensions();
  }

  private String obstacle(TypeElement type) {
    for (TypeElement step = type; step != null; step = MoreElements.enclosing(step)) {
      if (!isAccessible(step)) {
        return step.getModifiers().contains(Modifier.PRIVATE)
            ? "private"
            : "not accessible from the generated class";
      }
    }
    if (hasAncestor(type, CONTAINERS)) {
      return "a container, whose constructors take a capacity; use an array or a List";
    }
    if (type.getKind() == ElementKind.ENUM) {
      return "an enum";
    }
    if (type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT)) {
      return "abstract";
    }
    if (!type.getTypeParameters().isEmpty()) {
      return "generic";
    }
    return type.getKind() == ElementKind.CLASS
            && type.getNestingKind().isNested()
            && !type.getModifiers().contains(Modifier.STATIC)
        ? "an inner class; make it static"
        : "";
  }

  private boolean isAccessible(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE)
            && members.packageName(element).equals(packageName));
  }

  private static boolean isChecked(TypeMirror thrown) {
    return thrown.getKind() != TypeKind.DECLARED
        || !hasAncestor(
            (TypeElement) ((DeclaredType) thrown).asElement(),
            Set.of("java.lang.RuntimeException", "java.lang.Error"));
  }

  private static boolean hasAncestor(TypeElement type, Set<String> names) {
    return names.contains(MoreElements.name(type))
        || MoreElements.parents(type).stream().anyMatch(parent -> hasAncestor(parent, names));
  }
}
