package dev.ivory.processor.internal.source;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.Trees;
import dev.ivory.processor.internal.model.Check;
import dev.ivory.processor.internal.model.Field;
import dev.ivory.processor.internal.model.Owner;
import dev.ivory.processor.internal.model.Site;
import dev.ivory.processor.internal.model.Written;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** One round of annotation processing: its declarations in, and its generated files out. */
public final class Round {
  private final Declarations declarations;
  private final Members members;
  private final Filer filer;
  private boolean isReread;
  private final Map<String, TypeElement> earlier;

  /** A variable's check, and its value if the compiler shows it. */
  public record Checked(Check check, @Nullable Written written, boolean isStub) {}

  /** The map keeps the types of earlier rounds, for those that cannot be found again by name. */
  public Round(
      ProcessingEnvironment environment,
      @Nullable ProcessingEnvironment javac,
      Map<String, TypeElement> earlier) {
    this.filer = environment.getFiler();
    this.declarations =
        new Declarations(
            environment.getElementUtils(),
            javac == null ? null : Trees.instance(javac),
            filer,
            false);
    this.members = declarations.members;
    this.earlier = earlier;
  }

  /** The owners in each top-level type. */
  public List<List<Owner>> read(Collection<TypeElement> topLevelTypes) {
    List<List<Owner>> owners = declarations.read(topLevelTypes);
    for (TypeElement top : topLevelTypes) {
      for (TypeElement type :
          Annotations.has(top, Annotations.GENERATED)
              ? List.<TypeElement>of()
              : Declarations.nested(top)) {
        earlier.put(members.module(type) + "/" + declarations.owner(type).qualifiedName(), type);
      }
    }
    return owners;
  }

  /** Reads the types of all earlier rounds again, now that the generated classes are there. */
  private void reread() {
    if (isReread) {
      return;
    }
    isReread = true;
    List<TypeElement> types = new ArrayList<>();
    for (TypeElement type : earlier.values()) {
      if (Members.enclosing(type) == null) {
        types.add(current(type));
      }
    }
    declarations.read(types);
  }

  private TypeElement current(TypeElement old) {
    // javac keeps a type's element from round to round.
    TypeElement current = members.isJavac() ? old : members.named(Members.name(old), old);
    return current == null ? old : current;
  }

  @Nullable Element element(Site site) {
    TypeElement old = earlier.get(site.module() + "/" + site.type());
    TypeElement type = old == null ? null : current(old);
    boolean onField = site.kind() == Site.Kind.FIELD || site.kind() == Site.Kind.CHECK;
    Element field = type != null && onField ? members.fields(type).get(site.member()) : null;
    return field != null ? field : type;
  }

  /** The constant value of a field, if it has one. */
  public @Nullable Object constant(Site site) {
    return element(site) instanceof VariableElement field ? field.getConstantValue() : null;
  }

  /** A checked {@code @Ivory} field, with its initialiser as fully as that is shown. */
  public Checked literal(Site site) {
    reread();
    VariableElement variable = (VariableElement) requireNonNull(element(site));
    Field field = requireNonNull(declarations.field(variable));
    return checked(new Check(field.formula(), field.ulps(), 0, 0), variable, false);
  }

  private Checked checked(Check check, VariableElement variable, boolean mayBePattern) {
    Referents referents =
        new Referents(declarations, requireNonNull(Members.enclosing(variable)), false);
    Object value = variable.getConstantValue();
    Written read = value == null ? null : referents.initializer(variable);
    Written written =
        read instanceof Written.Single single && single.value().equals(value)
            ? read
            : value == null
                ? null
                : mayBePattern
                    ? Written.Single.unseen(value)
                    : new Written.Single(value, 10, null, "", Set.of(), -1);
    return new Checked(check, written, referents.isStub(variable));
  }

  /** The checks on fields, in stubs or everywhere, for where no trees will be looked at. */
  public List<Checked> checks(boolean everywhere) {
    List<Checked> checks = new ArrayList<>();
    for (TypeElement old : earlier.values()) {
      TypeElement type = current(old);
      if (everywhere || Annotations.has(Members.topLevel(type), Annotations.KOTLIN)) {
        reread();
        for (VariableElement field : members.fields(type).values()) {
          Check check = declarations.check(field);
          if (check != null) {
            checks.add(checked(check, field, true));
          }
        }
      }
    }
    return checks;
  }

  /** Whether a site is in a stub of Kotlin's, which is never attributed. */
  public boolean isStub(Site site) {
    Element element = element(site);
    return element != null && Annotations.has(Members.topLevel(element), Annotations.KOTLIN);
  }

  public void write(Owner owner, Supplier<String> source) throws IOException {
    new GeneratedFile(owner, declarations.type(owner), members, filer).write(source);
  }
}
