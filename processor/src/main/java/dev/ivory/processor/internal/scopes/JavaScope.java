package dev.ivory.processor.internal.scopes;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Check;
import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The names that Java code sees at one place: a type's members, or one local, and then those
 * around.
 */
public final class JavaScope {
  private final Declarations declarations;
  private final Members members;
  private final TypeElement type;
  private final @Nullable JavaScope outer;
  private final @Nullable VariableElement local;
  private final @Nullable Check localCheck;
  private final View inChecks = new View(true);
  private final View inFields = new View(false);
  private @Nullable TypeNames typeNames;

  JavaScope(Declarations declarations, TypeElement type, @Nullable JavaScope outer) {
    this(declarations, type, outer, null, null);
  }

  private JavaScope(
      Declarations declarations,
      TypeElement type,
      @Nullable JavaScope outer,
      @Nullable VariableElement local,
      @Nullable Check localCheck) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.type = type;
    this.outer = outer;
    this.local = local;
    this.localCheck = localCheck;
  }

  public JavaScope with(VariableElement variable, @Nullable Check check) {
    return new JavaScope(declarations, type, this, variable, check);
  }

  /** The names as a formula sees them, which differ for a check. */
  Scope view(boolean forCheck) {
    return forCheck ? inChecks : inFields;
  }

  private TypeNames typeNames() {
    if (local != null) {
      return declarations.scope(type).typeNames();
    }
    if (typeNames == null) {
      typeNames = new TypeNames(declarations, type);
    }
    return typeNames;
  }

  /** The field that a simple or qualified name means in an initialiser here. */
  TypeNames.@Nullable Found field(String name) {
    for (JavaScope scope = this; scope != null && !name.contains("."); scope = scope.outer) {
      Set<Element> fields = scope.local == null ? members.field(scope.type, name) : Set.of();
      if (!fields.isEmpty()) {
        return TypeNames.Found.of(fields, scope.type);
      }
    }
    return typeNames().field(name);
  }

  private @Nullable Formula ownDefinition(String name) {
    return local == null ? declarations.owner(type).definition(name) : null;
  }

  @Nullable TypeElement type(String name) {
    return typeNames().type(name);
  }

  /** The type before the last dot of a name, or null. */
  private @Nullable TypeElement qualifier(String name) {
    return name.contains(".") ? type(name.substring(0, name.lastIndexOf('.'))) : null;
  }

  /** The enum whose constants a name such as {@code Plan.values()} means here, or null. */
  @Nullable TypeElement enumOfValues(String name) {
    TypeElement meant =
        name.endsWith("." + SharedTypes.VALUES)
            ? qualifier(name)
            : name.equals(SharedTypes.VALUES) ? type : null;
    while (meant != null
        && !name.contains(".")
        && !members.hasMethod(meant, "values")
        && meant.getKind() != ElementKind.ENUM) {
      meant = MoreElements.enclosing(meant);
    }
    return meant != null && meant.getKind() == ElementKind.ENUM ? meant : null;
  }

  private final class View implements Scope {
    private final boolean forCheck;
    private final Map<String, Optional<Referent>> found = new HashMap<>();

    View(boolean forCheck) {
      this.forCheck = forCheck;
    }

    @Override
    public @Nullable Referent find(String name) {
      Optional<Referent> known = found.get(name);
      if (known == null) {
        known = Optional.ofNullable(search(name));
        found.put(name, known);
      }
      return known.orElse(null);
    }

    private @Nullable Referent search(String name) {
      VariableMeanings referents = new VariableMeanings(declarations, type, forCheck);
      TypeElement enumType = enumOfValues(name);
      if (enumType != null) {
        return referents.ofConstants(enumType);
      }
      for (JavaScope scope = JavaScope.this;
          scope != null && !name.contains(".");
          scope = scope.outer) {
        if (scope.local != null) {
          if (scope.local.getSimpleName().contentEquals(name)) {
            return referents.ofLocal(scope.local, scope.localCheck);
          }
          continue;
        }
        VariableElement own = members.fields(scope.type).get(name);
        Field field = own == null ? null : declarations.field(own);
        Formula definition = own == null ? scope.ownDefinition(name) : null;
        if (field != null || definition != null) {
          return field != null
              ? referents.ofOwn(field)
              : Referent.of(Referent.Kind.DEFINITION, requireNonNull(definition));
        }
        Set<Element> fields = members.field(scope.type, name);
        if (!fields.isEmpty()) {
          Referent referent = referents.of(TypeNames.Found.of(fields, scope.type));
          return referent.kind() == Referent.Kind.CHECKED
              ? referent
              : referent.hiding(hiddenField(scope, name, fields));
        }
      }
      TypeNames.Found elsewhere =
          typeNames().field(name.endsWith("()") ? name.substring(0, name.length() - 2) : name);
      if (elsewhere != null && (elsewhere.generated() || !name.endsWith("()"))) {
        return referents.of(elsewhere);
      }
      TypeElement holder = qualifier(name);
      return holder == null
          ? null
          : referents.ofDefinition(holder, name.substring(name.lastIndexOf('.') + 1));
    }

    /** The spelling of another {@code @Ivory} field of a name further out, or nothing. */
    private String hiddenField(JavaScope inner, String name, Set<Element> fields) {
      for (JavaScope scope = inner.outer; scope != null; scope = scope.outer) {
        VariableElement field = members.fields(scope.type).get(name);
        if (field != null && declarations.field(field) != null) {
          return fields.contains(field) ? "" : VariableMeanings.spelling(field);
        }
      }
      return "";
    }

    @Override
    public @Nullable Formula definition(String name) {
      if (name.contains(".")) {
        Referent shared = find(name);
        return shared != null && shared.kind() == Referent.Kind.DEFINITION
            ? shared.formula()
            : null;
      }
      Formula definition = null;
      for (JavaScope scope = JavaScope.this;
          scope != null && definition == null;
          scope = scope.outer) {
        definition = scope.ownDefinition(name);
      }
      return definition;
    }

    @Override
    public Collection<String> names() {
      List<String> names = new ArrayList<>();
      for (JavaScope scope = JavaScope.this; scope != null; scope = scope.outer) {
        if (scope.local != null) {
          names.add(scope.local.getSimpleName().toString());
          continue;
        }
        declarations
            .owner(scope.type)
            .definitions()
            .forEach(definition -> names.add(definition.name()));
        members
            .fields(scope.type)
            .forEach(
                (name, field) -> {
                  if (declarations.field(field) != null
                      || MoreElements.type(field.asType()).isPrimitiveNumber()) {
                    names.add(name);
                  }
                });
      }
      return names;
    }

    @Override
    public String obstacleToCall(String name) {
      TypeElement holder = qualifier(name);
      String last = name.substring(name.lastIndexOf('.') + 1);
      if (holder == null
          || members.isInJdk(holder)
          || (members.hasMethod(holder, last)
              && declarations.owner(holder).definition(last) == null)) {
        return "";
      }
      String obstacle = declarations.shared.obstacle(holder);
      return !members.isAccessible(holder, type)
          ? "is not accessible from here"
          : obstacle.isEmpty() ? "is nothing that " + holder.getSimpleName() + " shares" : obstacle;
    }

    @Override
    public String hint(String name) {
      String obstacle = obstacleToCall(name);
      if (!obstacle.isEmpty()) {
        return ". As a definition, it " + obstacle;
      }
      return declarations.sources.imports(type) == null
          ? ". This compiler hides imports, so write an imported name in full"
          : "";
    }
  }
}
