package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNullElse;

import dev.ivory.engine.Site;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The types of a compilation as one round shows them. Elements last no longer than a round. */
public final class CompiledTypes {
  public final Declarations declarations;
  private final Members members;
  private final Map<String, Supplier<TypeElement>> tracked;
  private boolean isReread;

  /**
   * The map outlives the round. For each type read so far, it gives that type's current element.
   */
  public CompiledTypes(
      Host host, Declarations.Stage stage, Map<String, Supplier<TypeElement>> tracked) {
    this.declarations = new Declarations(host, stage);
    this.members = declarations.members;
    this.tracked = tracked;
  }

  /** The owners in each top-level type. */
  public List<List<Owner>> read(Collection<TypeElement> topLevelTypes) {
    List<List<Owner>> owners = declarations.read(topLevelTypes);
    for (TypeElement top : topLevelTypes) {
      if (!Annotations.has(top, Annotations.GENERATED)) {
        track(top, declarations.host.track(top));
      }
    }
    return owners;
  }

  private void track(TypeElement type, Supplier<TypeElement> current) {
    tracked.put(members.module(type) + "/" + declarations.owner(type).qualifiedName(), current);
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      String name = member.getSimpleName().toString();
      track(
          member, () -> requireNonNullElse(MoreElements.declaredType(current.get(), name), member));
    }
  }

  /** The types of this round and all earlier ones, with their member types. */
  public List<TypeElement> all() {
    List<TypeElement> types = new ArrayList<>();
    for (Supplier<TypeElement> current : tracked.values()) {
      types.add(current.get());
    }
    return types;
  }

  /** Reads the types of all earlier rounds again, now that the generated classes are there. */
  public void reread() {
    if (!isReread) {
      isReread = true;
      declarations.read(
          all().stream().filter(type -> MoreElements.enclosing(type) == null).toList());
    }
  }

  /** The owners in some top-level types of earlier rounds, by their names. */
  public List<List<Owner>> readAgain(Set<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    reread();
    return declarations.read(
        all().stream().filter(type -> names.contains(MoreElements.name(type))).toList());
  }

  /** The field of a site, or else its type. */
  public @Nullable Element element(Site site) {
    Supplier<TypeElement> current = tracked.get(site.module() + "/" + site.type());
    TypeElement type = current == null ? null : current.get();
    boolean onField = site.kind() == Site.Kind.FIELD || site.kind() == Site.Kind.CHECK;
    Element field = type != null && onField ? members.fields(type).get(site.member()) : null;
    return field != null ? field : type;
  }

  public Site site(TypeElement type) {
    return new Site(
        members.module(type), declarations.owner(type).qualifiedName(), Site.Kind.CLASS, "");
  }
}
