package dev.ivory.processor.internal.model;

import dev.ivory.engine.Field;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads Ivory's annotations from the compiler's model. */
public final class Annotations {
  public static final String IVORY = "dev.ivory.Ivory";
  public static final String CHECK = "dev.ivory.IvoryCheck";
  public static final String ASSERT = "dev.ivory.IvoryAssert";
  public static final String DEFINE = "dev.ivory.IvoryDefine";
  public static final String CLASS = "dev.ivory.IvoryClass";
  public static final String SHARED = "dev.ivory.IvoryShared";
  public static final String GENERATED = "dev.ivory.IvoryGenerated";

  private static final String LIST = ".List";

  public static final Set<String> ALL =
      Set.of(IVORY, CHECK, ASSERT, ASSERT + LIST, DEFINE, DEFINE + LIST, CLASS, SHARED, GENERATED);

  private Annotations() {}

  public static @Nullable AnnotationMirror on(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().asElement() instanceof TypeElement type
          && type.getQualifiedName().contentEquals(name)) {
        return mirror;
      }
    }
    return null;
  }

  public static boolean has(Element element, String name) {
    return on(element, name) != null;
  }

  /** A repeatable annotation, alone and in its container. */
  public static List<AnnotationMirror> all(Element type, String name) {
    List<AnnotationMirror> all = new ArrayList<>();
    AnnotationMirror single = on(type, name);
    if (single != null) {
      all.add(single);
    }
    AnnotationMirror container = on(type, name + LIST);
    if (container != null && Values.of(container).byName.get("value") instanceof List<?> repeated) {
      for (Object item : repeated) {
        if (((AnnotationValue) item).getValue() instanceof AnnotationMirror mirror) {
          all.add(mirror);
        }
      }
    }
    return all;
  }

  public static @Nullable AnnotationValue member(AnnotationMirror mirror, String name) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> member :
        mirror.getElementValues().entrySet()) {
      if (member.getKey().getSimpleName().contentEquals(name)) {
        return member.getValue();
      }
    }
    return null;
  }

  /**
   * The members that an annotation is given. Compilers build their own map anew for each question.
   */
  public record Values(Map<String, Object> byName) {
    public static Values of(AnnotationMirror mirror) {
      Map<String, Object> byName = new HashMap<>();
      for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> member :
          mirror.getElementValues().entrySet()) {
        byName.put(member.getKey().getSimpleName().toString(), member.getValue().getValue());
      }
      return new Values(byName);
    }

    public Field.Rounding rounding() {
      Object scale = byName.get("scale");
      Object mode = byName.get("rounding");
      if ((scale != null && !(scale instanceof Integer))
          || (mode != null && !(mode instanceof VariableElement))) {
        return new Field.Rounding(-1, null, null);
      }
      return new Field.Rounding(
          number("digits").intValue(),
          scale instanceof Integer places && places != Integer.MIN_VALUE ? places : null,
          mode instanceof VariableElement constant
              ? RoundingMode.valueOf(constant.getSimpleName().toString())
              : null);
    }

    public String text(String name) {
      return byName.get(name) instanceof String text ? text : "";
    }

    /** A member that the compiler has not resolved gives -1, which no declaration may have. */
    public Number number(String name) {
      Object content = byName.get(name);
      if (content == null) {
        return 0;
      }
      return content instanceof Number number ? number : -1;
    }
  }
}
