package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Written;
import dev.ivory.processor.internal.hosts.ClassSource;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The values that Java's fields hold, as far as their initialisers can be read and follow only each
 * other.
 */
public final class FieldValues {
  /**
   * A longer chain of fields is read from its far end first, so that no result depends on the
   * stack's size.
   */
  private static final int LONGEST_CHAIN = 40;

  private final Declarations declarations;
  private final Members members;
  private final boolean seesGenerated;
  private final Map<VariableElement, Optional<Written>> known = new HashMap<>();
  private final Set<VariableElement> underWay = new HashSet<>();
  private int depth;

  private static final class LongChain extends RuntimeException {
    private static final long serialVersionUID = 1;
    final transient VariableElement end;

    LongChain(VariableElement end) {
      super(null, null, false, false);
      this.end = end;
    }
  }

  /** A check can see the constants that this build generates, which come too late for a formula. */
  FieldValues(Declarations declarations, boolean seesGenerated) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.seesGenerated = seesGenerated;
  }

  /** The value of a field's own initialiser, or null. */
  public @Nullable Written of(VariableElement field) {
    if (depth > 0) {
      return read(field);
    }
    Deque<VariableElement> pending = new ArrayDeque<>(List.of(field));
    while (true) {
      try {
        underWay.remove(pending.element());
        Written value = read(pending.element());
        pending.pop();
        if (pending.isEmpty()) {
          return value;
        }
      } catch (LongChain chain) {
        underWay.add(pending.element());
        pending.push(chain.end);
      }
    }
  }

  private @Nullable Written read(VariableElement field) {
    Optional<Written> value = known.get(field);
    if (value != null || underWay.contains(field)) {
      return value == null ? null : value.orElse(null);
    }
    if (depth == LONGEST_CHAIN) {
      throw new LongChain(field);
    }
    TypeElement type = MoreElements.declaring(field);
    ClassSource source = declarations.sources.source(type);
    underWay.add(field);
    depth++;
    try {
      Written written =
          source == null
              ? null
              : source.read(
                  field, new ModelSurroundings(declarations, type, name -> seenAs(name, field)));
      if (written instanceof Written.Instance object && object.name().isEmpty()) {
        String name = field.getSimpleName().toString();
        written =
            new Written.Instance(
                name,
                field.getKind() == ElementKind.ENUM_CONSTANT
                    ? MoreElements.name(type) + "." + name
                    : "",
                object.numeric(),
                object.arguments(),
                object.members(),
                object.place());
      }
      known.put(field, Optional.ofNullable(written));
      return written;
    } finally {
      depth--;
      underWay.remove(field);
    }
  }

  private @Nullable Object seenAs(String name, VariableElement reader) {
    JavaScope scope = declarations.scope(MoreElements.declaring(reader));
    TypeElement enumType = scope.enumOfValues(name);
    if (enumType != null) {
      return constantsSeenBy(enumType, reader);
    }
    TypeNames.Found found = scope.field(name);
    if (found == null || found.fields().size() > 1) {
      return null;
    }
    VariableElement field = found.fields().get(0);
    if (!found.generated()) {
      return seenBy(field, reader);
    }
    TypeElement generated =
        seesGenerated && declarations.isLate()
            ? members.named(declarations.owner(found.through()).qualifiedGeneratedName(), reader)
            : null;
    VariableElement constant =
        generated == null ? null : members.fields(generated).get(field.getSimpleName().toString());
    return constant == null ? null : constant.getConstantValue();
  }

  /**
   * What the initialiser of one variable gets from a field: a compile-time constant's value, a
   * {@link Written}, or null.
   */
  public @Nullable Object seenBy(VariableElement field, VariableElement reader) {
    Object constant = field.getConstantValue();
    if (constant != null) {
      return seesGenerated || !reachesGenerated(field) ? constant : null;
    }
    return isStaticFinal(field)
            && MoreElements.topLevel(field).equals(MoreElements.topLevel(reader))
            && isSetBefore(field, reader)
        ? of(field)
        : null;
  }

  /** The same for {@code values()}. */
  public @Nullable Written constantsSeenBy(TypeElement enumType, VariableElement reader) {
    boolean areSet =
        MoreElements.topLevel(enumType).equals(MoreElements.topLevel(reader))
            && enumConstants(enumType).stream().allMatch(constant -> isSetBefore(constant, reader));
    return areSet ? constants(enumType) : null;
  }

  /** An enum's constants in their order, or null. */
  @Nullable Written constants(TypeElement enumType) {
    ClassSource source = declarations.sources.source(enumType);
    List<Written> values = new ArrayList<>();
    for (VariableElement constant :
        source == null
            ? List.<VariableElement>of()
            : enumConstants(enumType).stream()
                .sorted(Comparator.comparingInt(source::position))
                .toList()) {
      Written value = of(constant);
      if (value == null) {
        return null;
      }
      values.add(value);
    }
    return source == null ? null : new Written.Items(values, true, -1);
  }

  private List<VariableElement> enumConstants(TypeElement type) {
    return members.fields(type).values().stream()
        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  static boolean isStaticFinal(Element field) {
    return field.getKind().isField()
        && field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
  }

  /**
   * A static initialiser that runs too early reads 0 or null, whatever the field is going to hold.
   */
  private boolean isSetBefore(VariableElement field, VariableElement reader) {
    TypeElement type = MoreElements.declaring(field);
    TypeElement readerType = MoreElements.declaring(reader);
    ClassSource source = declarations.sources.source(type);
    if (source == null || !reader.getModifiers().contains(Modifier.STATIC)) {
      return source != null;
    }
    if (type.equals(readerType)) {
      return source.position(field) < source.position(reader);
    }
    Set<String> triggers = new HashSet<>(Set.of(readerType.getSimpleName().toString()));
    for (Element member : readerType.getEnclosedElements()) {
      boolean runsNoCode =
          member instanceof TypeElement
              || (member instanceof VariableElement variable
                  && variable.getConstantValue() != null);
      if (member.getModifiers().contains(Modifier.STATIC)
          && !runsNoCode
          && !members.fields(type).containsKey(member.getSimpleName().toString())) {
        triggers.add(member.getSimpleName().toString());
      }
    }
    return !source.mayInitializeBefore(field, triggers);
  }

  /**
   * Whether an initialiser leads to a generated class, whose constants would be absent or stale.
   */
  boolean reachesGenerated(VariableElement start) {
    Deque<VariableElement> pending = new ArrayDeque<>(List.of(start));
    Set<VariableElement> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      VariableElement field = pending.pop();
      JavaScope scope = declarations.scope(MoreElements.declaring(field));
      for (String name :
          declarations.isCompiled(field)
              ? declarations.sources.namesIn(field)
              : List.<String>of()) {
        TypeNames.Found found = scope.field(name);
        if (found != null && found.generated()) {
          return true;
        }
        if (found != null && seen.add(found.fields().get(0))) {
          pending.push(found.fields().get(0));
        }
      }
    }
    return false;
  }
}
