package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Scope;
import dev.ivory.engine.Site;
import dev.ivory.processor.internal.hosts.ClassSource;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.hosts.SourceView;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotated types from the compiler's model. Elements last only one round, and so does this.
 */
public final class Declarations {
  public final Members members;
  public final Layouts layouts = new Layouts(this);
  public final FieldValues valuesForChecks;
  public final SharedTypes shared;
  final FieldValues valuesForFormulas;
  final SourceView sources;
  final StoredFormulaIndex generatedClasses;

  final Stage stage;
  public final Host host;

  private final Map<TypeElement, Owner> owners = new HashMap<>();
  private final Map<TypeElement, JavaScope> scopes = new HashMap<>();
  private final Set<TypeElement> compiled = new HashSet<>();
  private final Map<String, TypeElement> toGenerate = new HashMap<>();
  private final Map<String, Formula> formulas = new HashMap<>();
  private final Map<Element, Field> fields = new HashMap<>();
  private final Map<String, TypeElement> types = new HashMap<>();
  private final Map<String, FieldTypes> typesByPackage = new HashMap<>();
  private int localTypes;

  /** How far the compiler has come. */
  public enum Stage {
    GENERATING,

    /** All generated classes are there. */
    GENERATED,

    /** The trees of some classes may be gone. */
    ATTRIBUTED
  }

  public Declarations(Host host, Stage stage) {
    this.host = host;
    this.members = new Members(host);
    this.sources = host.sources();
    this.generatedClasses = new StoredFormulaIndex(members, formulas::get);
    this.stage = stage;
    this.valuesForChecks = new FieldValues(this, true);
    this.valuesForFormulas = new FieldValues(this, false);
    this.shared = new SharedTypes(this);
  }

  /** The tree of a type, or null if the compiler shows none with its true initialisers. */
  public @Nullable ClassSource source(TypeElement type) {
    return host.isStub(type) ? null : sources.source(type);
  }

  /** The type of an {@code @Ivory} field. */
  FieldType typeOf(VariableElement field) {
    String packageName = members.packageName(field);
    FieldTypes known = typesByPackage.get(packageName);
    if (known == null) {
      known = new FieldTypes(members, packageName);
      typesByPackage.put(packageName, known);
    }
    return known.of(field.asType());
  }

  boolean isLate() {
    return stage != Stage.GENERATING;
  }

  void noteUse(TypeElement user, TypeElement used) {
    if (isCompiled(user)) {
      host.noteUse(MoreElements.topLevel(user), used);
    }
  }

  /** Whether an {@code @Ivory} field has another initialiser than its generated constant. */
  public boolean hasOwnInitializer(VariableElement field) {
    String text = sources.initializerText(field).replaceAll("\\s", "");
    return !text.isEmpty()
        && !text.endsWith(
            owner(MoreElements.declaring(field)).constant(requireNonNull(field(field))));
  }

  /** How many checks of a top-level type stand in code, where the model does not show them. */
  public int hiddenChecks(TypeElement top) {
    int hidden = sources.checksIn(top);
    for (TypeElement type : hidden == 0 ? List.<TypeElement>of() : nested(top)) {
      for (VariableElement field : members.fields(type).values()) {
        hidden -= Annotations.has(field, Annotations.CHECK) ? 1 : 0;
      }
    }
    return hidden;
  }

  /** The formulas in a generated class as an earlier build left them. */
  public @Nullable StoredFormulas earlierFormulas(TypeElement generated) {
    return new StoredFormulaIndex(members, id -> null).formulasIn(generated);
  }

  /**
   * The qualified name of the class that this compilation generates a formula's field in, or null.
   */
  @Nullable String generatedClassOf(Formula formula) {
    Site site = formula.site();
    TypeElement type =
        site == null || site.kind() != Site.Kind.FIELD
            ? null
            : types.get(site.module() + "/" + site.type());
    return type == null ? null : owner(type).qualifiedGeneratedName();
  }

  /** The owners in each top-level type, each before those inside it, in an order of their own. */
  public List<List<Owner>> read(Collection<TypeElement> topLevelTypes) {
    SortedMap<String, TypeElement> sorted = new TreeMap<>();
    for (TypeElement type : topLevelTypes) {
      if (!Annotations.has(type, Annotations.GENERATED)) {
        sorted.put(members.module(type) + "/" + MoreElements.name(type), type);
        compiled.add(type);
      }
    }
    List<List<Owner>> all = new ArrayList<>();
    for (TypeElement top : sorted.values()) {
      List<Owner> found = new ArrayList<>();
      for (TypeElement type : nested(top)) {
        Owner owner = owner(type);
        if (owner.hasGeneratedClass()) {
          toGenerate.putIfAbsent(owner.module() + "/" + owner.qualifiedGeneratedName(), type);
        }
        if (owner.hasGeneratedClass()
            || !owner.assertions().isEmpty()
            || !owner.definitions().isEmpty()) {
          found.add(owner);
        }
      }
      all.add(found);
    }
    return all;
  }

  /** A type and its member types, at any depth. */
  static List<TypeElement> nested(TypeElement type) {
    SortedMap<String, TypeElement> inside = new TreeMap<>();
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      inside.put(member.getSimpleName().toString(), member);
    }
    List<TypeElement> all = new ArrayList<>(List.of(type));
    for (TypeElement member : inside.values()) {
      all.addAll(nested(member));
    }
    return all;
  }

  boolean isCompiled(Element element) {
    return compiled.contains(MoreElements.topLevel(element));
  }

  /** The owner whose generated class will have a name, as the module of an element sees it. */
  @Nullable TypeElement toGenerate(String name, Element from) {
    return toGenerate.get(members.module(from) + "/" + name);
  }

  /** The type of an owner. */
  public TypeElement type(Owner owner) {
    return requireNonNull(types.get(owner.module() + "/" + owner.qualifiedName()));
  }

  public JavaScope scope(TypeElement type) {
    JavaScope scope = scopes.get(type);
    if (scope == null) {
      TypeElement outer = MoreElements.enclosing(type);
      scope = new JavaScope(this, type, outer == null ? null : scope(outer));
      scopes.put(type, scope);
    }
    return scope;
  }

  /** Lets a local or anonymous class see the variables around it. */
  public void place(TypeElement localType, JavaScope around) {
    scopes.put(localType, new JavaScope(this, localType, around));
  }

  public @Nullable Field field(Element variable) {
    TypeElement type = variable.getKind().isField() ? MoreElements.enclosing(variable) : null;
    if (type != null) {
      owner(type);
    }
    return fields.get(variable);
  }

  public Owner owner(TypeElement type) {
    Owner owner = owners.get(type);
    if (owner == null) {
      owner = readOwner(type);
      owners.put(type, owner);
      types.put(owner.module() + "/" + owner.qualifiedName(), type);
    }
    return owner;
  }

  private Owner readOwner(TypeElement type) {
    TypeElement outer = MoreElements.enclosing(type);
    List<String> nesting = new ArrayList<>(outer == null ? List.of() : owner(outer).nesting());
    boolean local =
        type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.ANONYMOUS;
    nesting.add((local ? String.valueOf(++localTypes) : "") + type.getSimpleName());
    AnnotationMirror named = Annotations.on(type, Annotations.CLASS);
    Owner owner =
        new Owner(
            members.module(type),
            members.packageName(type),
            nesting,
            named == null ? null : Annotations.Values.of(named).text("value"),
            !SharedTypes.isShared(type) || local
                ? Owner.Sharing.NONE
                : type.getModifiers().contains(Modifier.PUBLIC)
                    ? Owner.Sharing.PUBLIC
                    : Owner.Sharing.PACKAGE,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Scope scope = scope(type).view(false);
    for (VariableElement variable : members.fields(type).values()) {
      AnnotationMirror ivory = Annotations.on(variable, Annotations.IVORY);
      if (ivory != null) {
        owner.fields().add(field(variable, Annotations.Values.of(ivory), owner, scope));
      }
    }
    for (AnnotationMirror assertion : Annotations.all(type, Annotations.ASSERT)) {
      Annotations.Values values = Annotations.Values.of(assertion);
      Site site = site(owner, Site.Kind.ASSERTION, Integer.toString(owner.assertions().size()));
      owner
          .assertions()
          .add(
              new Owner.Assertion(
                  Formula.of(site, "", values.text("value"), Formula.Target.EXACT, scope),
                  values.text("message")));
    }
    for (AnnotationMirror definition : Annotations.all(type, Annotations.DEFINE)) {
      Site site = site(owner, Site.Kind.DEFINITION, Integer.toString(owner.definitions().size()));
      owner
          .definitions()
          .add(
              reported(
                  Formula.definition(site, Annotations.Values.of(definition).text("value"), scope),
                  type));
    }
    return owner;
  }

  private static Site site(Owner owner, Site.Kind kind, String member) {
    return new Site(owner.module(), owner.qualifiedName(), kind, member);
  }

  /**
   * A source that the compiler found by itself is not processed, so its errors fall to its users.
   */
  private Formula reported(Formula formula, Element element) {
    return isCompiled(element) ? formula : formula.withoutSite();
  }

  private Field field(
      VariableElement variable, Annotations.Values ivory, Owner owner, Scope scope) {
    String name = variable.getSimpleName().toString();
    FieldType type = typeOf(variable);
    Formula formula =
        reported(
            Formula.of(
                site(owner, Site.Kind.FIELD, name),
                name,
                ivory.text("value"),
                type.target(),
                scope),
            variable);
    Set<Modifier> modifiers = variable.getModifiers();
    boolean isComponent =
        MoreElements.declaring(variable).getKind() == ElementKind.RECORD
            && !modifiers.contains(Modifier.STATIC);
    Field field =
        new Field(
            formula,
            type,
            modifiers.contains(Modifier.PUBLIC),
            modifiers.contains(Modifier.FINAL) && type.allowsConstants() && !isComponent,
            Annotations.has(variable, "java.lang.Deprecated"),
            ivory.rounding(),
            ivory.number("ulps").longValue());
    fields.put(variable, field);
    if (isCompiled(variable)) {
      formulas.put(formula.id(), formula);
    }
    return field;
  }

  /**
   * The check on a field or a local variable, if it has one.
   *
   * @param member tells it from the other variables of its type
   */
  public @Nullable Check check(Element variable, String member, JavaScope scope) {
    AnnotationMirror mirror = Annotations.on(variable, Annotations.CHECK);
    if (mirror == null) {
      return null;
    }
    Annotations.Values check = Annotations.Values.of(mirror);
    Site site = site(owner(MoreElements.declaring(variable)), Site.Kind.CHECK, member);
    // Any object may have a duration among its arguments.
    FieldType element = MoreElements.type(variable.asType()).element();
    Formula formula =
        Formula.of(
            site,
            variable.getSimpleName().toString(),
            check.text("value"),
            element.isSupported() && !element.name().equals("java.lang.Object")
                ? element.target()
                : Formula.Target.TIMED,
            scope.view(true));
    return new Check(
        formula,
        check.number("ulps").longValue(),
        check.number("within").doubleValue(),
        Field.Rounding.NONE);
  }

  public @Nullable Check check(VariableElement field) {
    return check(field, field.getSimpleName().toString(), scope(MoreElements.declaring(field)));
  }
}
