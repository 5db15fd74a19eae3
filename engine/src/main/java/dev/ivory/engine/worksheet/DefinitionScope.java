package dev.ivory.engine.worksheet;

import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.engine.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A scope of definitions and libraries' constants, for formulas that stand outside any class. */
public final class DefinitionScope implements Scope {
  private final List<Formula> all = new ArrayList<>();

  private final Function<String, @Nullable Object> constants;

  /** The function gives the value of a library's constant by its qualified name, or null. */
  public DefinitionScope(List<String> texts, Function<String, @Nullable Object> constants) {
    this.constants = constants;
    for (String text : texts) {
      all.add(
          Formula.definition(
              new Site("", "", Site.Kind.DEFINITION, Integer.toString(all.size())), text, this));
    }
  }

  public List<Formula> all() {
    return Collections.unmodifiableList(all);
  }

  @Override
  public @Nullable Referent find(String name) {
    Formula definition = definition(name);
    if (definition != null) {
      return Referent.of(Referent.Kind.DEFINITION, definition);
    }
    Object value = name.contains(".") ? constants.apply(name) : null;
    if (value == null) {
      return null;
    }
    String exact = name.replaceFirst("^(java\\.lang\\.)?(Strict)?Math\\.", "Math.");
    return exact.startsWith("Math.")
        ? Referent.of(Referent.Kind.OTHER, Formula.builtIn(exact))
        : Referent.ofConstant(Referent.Kind.NUMBER, name, value);
  }

  @Override
  public @Nullable Formula definition(String name) {
    return all.stream().filter(formula -> formula.name().equals(name)).findFirst().orElse(null);
  }

  @Override
  public Collection<String> names() {
    return all.stream().map(Formula::name).toList();
  }
}
