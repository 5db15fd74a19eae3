package dev.ivory.engine.worksheet;

import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Scope;
import dev.ivory.engine.Site;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scope of definitions alone, for formulas that stand outside any class. */
public final class DefinitionScope implements Scope {
  private final List<Formula> all = new ArrayList<>();

  public DefinitionScope(List<String> texts) {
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
    return definition == null ? null : Referent.of(Referent.Kind.DEFINITION, definition);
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
