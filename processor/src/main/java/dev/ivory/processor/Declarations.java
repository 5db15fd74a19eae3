package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads annotations from the compiler's model, and finds its elements again by name. */
final class Declarations {
  private static final String IVORY = "dev.ivory.Ivory";
  private static final String ASSERT = "dev.ivory.IvoryAssert";
  private static final String ASSERT_LIST = "dev.ivory.IvoryAssert.List";
  private static final String CLASS = "dev.ivory.IvoryClass";
  static final Set<String> ANNOTATIONS = Set.of(IVORY, ASSERT, ASSERT_LIST, CLASS);

  private final Elements elements;
  private final Map<String, TypeElement> types = new HashMap<>();
  private final Map<String, Map<String, VariableElement>> currentFields = new HashMap<>();

  Declarations(Elements elements) {
    this.elements = elements;
  }

  /** The types with fields or assertions in a top-level type, each before those inside it. */
  List<Owner> read(TypeElement topLevel) {
    List<Owner> owners = new ArrayList<>();
    read(topLevel, List.of(), owners);
    return owners;
  }

  private void read(TypeElement type, List<String> outer, List<Owner> owners) {
    List<String> nesting = new ArrayList<>(outer);
    nesting.add(type.getSimpleName().toString());
    SortedMap<String, Field> fields = new TreeMap<>();
    SortedMap<String, TypeElement> nested = new TreeMap<>();
    for (Element member : type.getEnclosedElements()) {
      AnnotationMirror ivory = member.getKind().isField() ? annotation(member, IVORY) : null;
      if (ivory != null) {
        fields.put(member.getSimpleName().toString(), field(member, ivory));
      } else if (member.getKind().isClass() || member.getKind().isInterface()) {
        nested.put(member.getSimpleName().toString(), (TypeElement) member);
      }
    }
    List<Owner.Assertion> assertions = new ArrayList<>();
    for (AnnotationMirror assertion : assertions(type)) {
      assertions.add(new Owner.Assertion(text(assertion, "value"), text(assertion, "message")));
    }
    if (!fields.isEmpty() || !assertions.isEmpty()) {
      AnnotationMirror named = annotation(type, CLASS);
      Owner owner =
          new Owner(
              elements.getPackageOf(type).getQualifiedName().toString(),
              nesting,
              named == null ? null : text(named, "value"),
              List.copyOf(fields.values()),
              assertions);
      owners.add(owner);
      types.put(owner.qualifiedName(), type);
    }
    for (TypeElement inner : nested.values()) {
      read(inner, nesting, owners);
    }
  }

  private static Field field(Element field, AnnotationMirror ivory) {
    return new Field(
        field.getSimpleName().toString(),
        fieldType(field.asType()),
        field.getModifiers().contains(Modifier.PUBLIC),
        field.getModifiers().contains(Modifier.FINAL),
        text(ivory, "value"),
        (int) number(ivory, "digits"),
        number(ivory, "ulps"));
  }

  private static FieldType fieldType(TypeMirror type) {
    int dimensions = 0;
    for (; type.getKind() == TypeKind.ARRAY; dimensions++) {
      type = ((ArrayType) type).getComponentType();
    }
    String name =
        type.getKind() == TypeKind.DECLARED
            ? ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString()
            : type.getKind().isPrimitive()
                ? type.getKind().name().toLowerCase(Locale.ROOT)
                : type.toString();
    return FieldType.of(name, dimensions);
  }

  /** An owner's element as it was first read. */
  TypeElement type(Owner owner) {
    return requireNonNull(types.get(owner.qualifiedName()));
  }

  /** A site's element in the last round. */
  Element element(Site site) {
    String name = site.owner().qualifiedName();
    Map<String, VariableElement> fields = currentFields.get(name);
    if (fields == null) {
      TypeElement current = elements.getTypeElement(name);
      types.put(name, current == null ? type(site.owner()) : current);
      fields = new HashMap<>();
      for (VariableElement field :
          ElementFilter.fieldsIn(type(site.owner()).getEnclosedElements())) {
        fields.put(field.getSimpleName().toString(), field);
      }
      currentFields.put(name, fields);
    }
    Element field = fields.get(site.field());
    return field == null ? type(site.owner()) : field;
  }

  @Nullable AnnotationMirror annotation(Site site) {
    return site.assertion() >= 0
        ? assertions(element(site)).get(site.assertion())
        : annotation(element(site), site.field() == null ? CLASS : IVORY);
  }

  /** The value of a field's initialiser, if that is a constant. */
  @Nullable Object literal(Site site) {
    return element(site) instanceof VariableElement field ? field.getConstantValue() : null;
  }

  static @Nullable AnnotationMirror annotation(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(name)) {
        return mirror;
      }
    }
    return null;
  }

  private static List<AnnotationMirror> assertions(Element type) {
    List<AnnotationMirror> assertions = new ArrayList<>();
    AnnotationMirror single = annotation(type, ASSERT);
    if (single != null) {
      assertions.add(single);
    }
    AnnotationMirror container = annotation(type, ASSERT_LIST);
    if (container != null && content(container, "value") instanceof List<?> repeated) {
      for (Object item : repeated) {
        if (((AnnotationValue) item).getValue() instanceof AnnotationMirror mirror) {
          assertions.add(mirror);
        }
      }
    }
    return assertions;
  }

  static @Nullable AnnotationValue member(AnnotationMirror mirror, String name) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> member :
        mirror.getElementValues().entrySet()) {
      if (member.getKey().getSimpleName().contentEquals(name)) {
        return member.getValue();
      }
    }
    return null;
  }

  private static @Nullable Object content(AnnotationMirror mirror, String name) {
    AnnotationValue member = member(mirror, name);
    return member == null ? null : member.getValue();
  }

  private static String text(AnnotationMirror mirror, String name) {
    return content(mirror, name) instanceof String text ? text : "";
  }

  /** A member that the compiler has not resolved gives -1, which no declaration may have. */
  private static long number(AnnotationMirror mirror, String name) {
    Object content = content(mirror, name);
    return content == null ? 0 : content instanceof Number number ? number.longValue() : -1;
  }
}
