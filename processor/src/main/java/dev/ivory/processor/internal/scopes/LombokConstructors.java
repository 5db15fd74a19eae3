package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Lombok adds constructors during the first round, and then forces another. Where it comes after
 * Ivory on the processor path, formulas that need one wait for that round.
 */
public final class LombokConstructors {
  private static final List<String> MAKERS =
      List.of(
          "lombok.AllArgsConstructor",
          "lombok.RequiredArgsConstructor",
          "lombok.Value",
          "lombok.Data");

  private LombokConstructors() {}

  /** For the owners in one top-level type. */
  public static boolean areAwaited(List<Owner> owners, Declarations declarations) {
    if (owners.isEmpty() || declarations.host.trees() == null) {
      return false;
    }
    TypeElement top = MoreElements.topLevel(declarations.type(owners.get(0)));
    for (Owner owner : owners) {
      for (Field field : owner.fields()) {
        for (FieldType leaf :
            field.type().holdsObjects() ? field.type().leaves() : List.<FieldType>of()) {
          TypeElement made = declarations.members.named(leaf.name(), top);
          if (made != null && lacksConstructor(made)) {
            return true;
          }
        }
      }
    }
    for (TypeElement type : Declarations.nested(top)) {
      if (lacksConstructor(type)
          && owners.stream().anyMatch(owner -> mayNeedMembers(owner, type, declarations))) {
        return true;
      }
    }
    return false;
  }

  private static boolean lacksConstructor(TypeElement type) {
    for (String maker : MAKERS) {
      if (Annotations.has(type, maker)) {
        return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .allMatch(constructor -> constructor.getParameters().isEmpty());
      }
    }
    return false;
  }

  private static boolean mayNeedMembers(Owner owner, TypeElement type, Declarations declarations) {
    String texts =
        Stream.of(
                owner.fields().stream().map(Field::formula),
                owner.assertions().stream().map(Owner.Assertion::formula),
                owner.definitions().stream())
            .flatMap(formulas -> formulas.map(Formula::text))
            .collect(Collectors.joining(" "));
    return owner.sharing() != Owner.Sharing.NONE
        || texts.contains(".get")
        || declarations.members.fields(type).keySet().stream()
            .anyMatch(name -> texts.contains("." + name));
  }
}
