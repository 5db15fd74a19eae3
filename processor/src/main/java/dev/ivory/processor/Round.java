package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.Site;
import dev.ivory.engine.Written;
import dev.ivory.processor.internal.scopes.Annotations;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Members;
import dev.ivory.processor.internal.scopes.Owner;
import dev.ivory.processor.internal.scopes.VariableMeanings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** One round of annotation processing: its declarations in, and its generated files out. */
final class Round {
  private final Declarations declarations;
  private final Members members;
  private final Filer filer;
  private boolean isReread;
  private final @Nullable Trees trees;
  private final Map<String, Function<Round, TypeElement>> earlier;

  /** A variable's check, and its value if the compiler shows it. */
  record Checked(Check check, @Nullable Written written, boolean isStub) {}

  /** The map keeps, for each type of an earlier round, the way to its element in a later one. */
  Round(
      ProcessingEnvironment environment,
      @Nullable ProcessingEnvironment javac,
      Map<String, Function<Round, TypeElement>> earlier) {
    this.trees = javac == null ? null : Trees.instance(javac);
    this.filer = environment.getFiler();
    this.declarations = new Declarations(environment.getElementUtils(), trees, filer, false);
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

  /** Reads the types of all earlier rounds again, now that the generated classes are there. */
  private void reread() {
    if (isReread) {
      return;
    }
    isReread = true;
    List<TypeElement> types = new ArrayList<>();
    for (Function<Round, TypeElement> way : earlier.values()) {
      TypeElement type = way.apply(this);
      if (Members.enclosing(type) == null) {
        types.add(type);
      }
    }
    declarations.read(types);
  }

  @Nullable Element element(Site site) {
    Function<Round, TypeElement> way = earlier.get(site.module() + "/" + site.type());
    TypeElement type = way == null ? null : way.apply(this);
    boolean onField = site.kind() == Site.Kind.FIELD || site.kind() == Site.Kind.CHECK;
    Element field = type != null && onField ? members.fields(type).get(site.member()) : null;
    return field != null ? field : type;
  }

  /** The constant value of a field, if it has one. */
  @Nullable Object constant(Site site) {
    return element(site) instanceof VariableElement field ? field.getConstantValue() : null;
  }

  /** A checked {@code @Ivory} field, with its initialiser as fully as that is shown. */
  Checked literal(Site site) {
    reread();
    VariableElement variable = (VariableElement) requireNonNull(element(site));
    Field field = requireNonNull(declarations.field(variable));
    return checked(new Check(field.formula(), field.ulps(), 0, 0), variable, false);
  }

  private Checked checked(Check check, VariableElement variable, boolean mayBePattern) {
    VariableMeanings referents =
        new VariableMeanings(declarations, requireNonNull(Members.enclosing(variable)), false);
    Object value = variable.getConstantValue();
    Written read = value == null ? null : referents.initializer(variable);
    Written written = read;
    if (value != null && !(read instanceof Written.Single single && single.value().equals(value))) {
      written =
          mayBePattern
              ? Written.Single.unseen(value)
              : new Written.Single(value, 10, null, "", Set.of(), -1);
    }
    return new Checked(check, written, referents.isStub(variable));
  }

  /** The checks on fields, in stubs or everywhere, for where no trees will be looked at. */
  List<Checked> checks(boolean everywhere) {
    List<Checked> checks = new ArrayList<>();
    for (Function<Round, TypeElement> way : earlier.values()) {
      TypeElement type = way.apply(this);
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
  boolean isStub(Site site) {
    Element element = element(site);
    return element != null && Annotations.has(Members.topLevel(element), Annotations.KOTLIN);
  }

  /** Ties an owner's source to a class that its formulas use, and gives false if that failed. */
  boolean noteUse(Owner owner, String className) {
    return members.isJavac()
        || (element(new Site(owner.module(), owner.qualifiedName(), Site.Kind.CLASS, ""))
                instanceof TypeElement type
            && EclipseBuilder.noteUse(type, className));
  }

  void write(Owner owner, Supplier<String> source) throws IOException {
    new GeneratedFile(owner, declarations.type(owner), members, filer).write(source);
  }
}
