package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.engine.Site;
import dev.ivory.processor.internal.scopes.Annotations;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Members;
import dev.ivory.processor.internal.scopes.Owner;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The types of a compilation as one round shows them. Elements last no longer than a round. */
final class Round {
  final Declarations declarations;

  private final Members members;
  private final @Nullable Trees trees;
  private final Map<String, Function<Round, TypeElement>> earlier;
  private boolean isReread;

  /** The map keeps, for each type of an earlier round, the way to its element in a later one. */
  Round(Host host, Declarations.Stage stage, Map<String, Function<Round, TypeElement>> earlier) {
    this.trees = host.trees();
    this.declarations = host.declarations(stage);
    this.members = declarations.members;
    this.earlier = earlier;
  }

  /** The owners in each top-level type. */
  List<List<Owner>> read(Collection<TypeElement> topLevelTypes) {
    List<List<Owner>> owners = declarations.read(topLevelTypes);
    for (TypeElement top : topLevelTypes) {
      if (!Annotations.has(top, Annotations.GENERATED)) {
        remember(top, wayTo(top));
      }
    }
    return owners;
  }

  private void remember(TypeElement type, Function<Round, TypeElement> way) {
    earlier.put(members.module(type) + "/" + declarations.owner(type).qualifiedName(), way);
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      String name = member.getSimpleName().toString();
      remember(
          member,
          round ->
              Objects.requireNonNullElse(Members.declaredType(way.apply(round), name), member));
    }
  }

  /**
   * javac keeps a type's element from round to round, unless the class is implicit: no name finds
   * that, and a look at its old element makes javac enter it twice. Its tree has the new one.
   */
  private Function<Round, TypeElement> wayTo(TypeElement top) {
    TreePath path = trees == null ? null : trees.getPath(top);
    return round -> {
      if (path == null && round.members.isJavac()) {
        return top;
      }
      Element now =
          path != null
              ? requireNonNull(round.trees).getElement(path)
              : round.members.named(Members.name(top), top);
      return now instanceof TypeElement type ? type : top;
    };
  }

  /** The types of this round and all earlier ones, with their member types. */
  List<TypeElement> types() {
    List<TypeElement> types = new ArrayList<>();
    for (Function<Round, TypeElement> way : earlier.values()) {
      types.add(way.apply(this));
    }
    return types;
  }

  /** Reads the types of all earlier rounds again, now that the generated classes are there. */
  void reread() {
    if (!isReread) {
      isReread = true;
      declarations.read(types().stream().filter(type -> Members.enclosing(type) == null).toList());
    }
  }

  @Nullable Element element(Site site) {
    Function<Round, TypeElement> way = earlier.get(site.module() + "/" + site.type());
    TypeElement type = way == null ? null : way.apply(this);
    boolean onField = site.kind() == Site.Kind.FIELD || site.kind() == Site.Kind.CHECK;
    Element field = type != null && onField ? members.fields(type).get(site.member()) : null;
    return field != null ? field : type;
  }

  Site site(TypeElement type) {
    return new Site(
        members.module(type), declarations.owner(type).qualifiedName(), Site.Kind.CLASS, "");
  }
}
