package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Formula;
import dev.ivory.generator.StoredText;
import dev.ivory.internal.failure.Failure;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the classes that Ivory has generated or is about to, and the formulas stored in them. */
final class StoredFormulaIndex {
  private final Members members;
  private final Function<String, @Nullable Formula> current;
  private final Map<TypeElement, Optional<StoredFormulas>> stored = new HashMap<>();
  private final Map<TypeElement, Failure> unreadable = new LinkedHashMap<>();
  private final Map<TypeElement, Optional<TypeElement>> byOwner = new HashMap<>();

  /** The function gives the formula of an id, if this compilation holds it. */
  StoredFormulaIndex(Members members, Function<String, @Nullable Formula> current) {
    this.members = members;
    this.current = current;
  }

  /** Null for a class that has none, and for one whose formulas cannot be read. */
  @Nullable StoredFormulas formulasIn(TypeElement generated) {
    Optional<StoredFormulas> known = stored.get(generated);
    if (known == null) {
      TypeElement holder =
          Annotations.has(generated, Annotations.GENERATED)
              ? MoreElements.declaredType(generated, StoredText.HOLDER)
              : null;
      try {
        known =
            holder == null
                ? Optional.empty()
                : Optional.of(StoredFormulas.read(textIn(holder), others(generated)));
      } catch (Failure failure) {
        unreadable.put(generated, failure);
        known = Optional.empty();
      }
      stored.put(generated, known);
    }
    return known.orElse(null);
  }

  private StoredText textIn(TypeElement holder) {
    Map<String, VariableElement> parts = members.fields(holder);
    SortedMap<String, String> texts = new TreeMap<>();
    for (String name : StoredText.NAMES) {
      for (int part = 0; parts.containsKey(name + part); part++) {
        texts.merge(
            name,
            String.valueOf(requireNonNull(parts.get(name + part)).getConstantValue()),
            String::concat);
      }
    }
    return new StoredText(texts);
  }

  private StoredFormulas.Others others(TypeElement from) {
    return new StoredFormulas.Others() {
      @Override
      public @Nullable Formula current(String id) {
        return current.apply(id);
      }

      @Override
      public @Nullable StoredFormulas in(String generatedClass) {
        TypeElement linked = members.named(generatedClass, from);
        return linked == null ? null : formulasIn(linked);
      }
    };
  }

  /**
   * Why a field that has no stored formula may yet have an exact value, or null. A class that
   * cannot be read does not tell its owner, so any of the package counts, if it has a constant of
   * any name that is given.
   */
  @Nullable String obstacle(Element member, @Nullable String name) {
    for (Map.Entry<TypeElement, Failure> entry : unreadable.entrySet()) {
      if (members.packageName(entry.getKey()).equals(members.packageName(member))
          && (name == null || hasConstant(entry.getKey(), name))) {
        return "has no value here, since "
            + MoreElements.name(entry.getKey())
            + " "
            + entry.getValue().getMessage();
      }
    }
    return null;
  }

  private boolean hasConstant(TypeElement generated, String name) {
    return members.fields(generated).containsKey(name)
        || ElementFilter.methodsIn(generated.getEnclosedElements()).stream()
            .anyMatch(
                method ->
                    method.getParameters().isEmpty() && method.getSimpleName().contentEquals(name));
  }

  /** The class generated for an owner. Its class file has lost any {@code @IvoryClass}. */
  @Nullable TypeElement of(TypeElement owner) {
    Optional<TypeElement> known = byOwner.get(owner);
    if (known == null) {
      String packageName = members.packageName(owner);
      String prefix = packageName.isEmpty() ? "" : packageName + ".";
      TypeElement usual =
          members.named(
              prefix
                  + "Ivory"
                  + MoreElements.name(owner).substring(prefix.length()).replace('.', '_'),
              owner);
      known =
          usual != null && belongsTo(usual, owner)
              ? Optional.of(usual)
              : ElementFilter.typesIn(members.elements.getPackageOf(owner).getEnclosedElements())
                  .stream()
                  .filter(type -> belongsTo(type, owner))
                  .min(Comparator.comparing(MoreElements::name));
      byOwner.put(owner, known);
    }
    return known.orElse(null);
  }

  private boolean belongsTo(TypeElement generated, TypeElement owner) {
    StoredFormulas formulas = formulasIn(generated);
    return formulas != null && formulas.owner().equals(MoreElements.name(owner));
  }

  /**
   * The formula of a field in a class file, unless the stored one is left from an earlier build.
   */
  @Nullable Formula formula(VariableElement field, TypeElement generated) {
    String name = field.getSimpleName().toString();
    StoredFormulas formulas = formulasIn(generated);
    Formula formula = formulas == null ? null : formulas.field(name);
    VariableElement constant = members.fields(generated).get(name);
    if (formulas == null || formula == null || constant == null) {
      return hasConstant(generated, name) ? formula : null;
    }
    Object value = field.getConstantValue();
    boolean alike =
        value == null
            || value.equals(constant.getConstantValue())
            || (value instanceof Number a
                && constant.getConstantValue() instanceof Number b
                && a.doubleValue() == 0
                && b.doubleValue() == 0);
    return alike || formulas.isTolerant(name) ? formula : null;
  }
}
