package dev.ivory.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One unit or named constant.
 *
 * @param symbols the spellings that take a prefix's symbol
 * @param names all other spellings, which for a unit take a prefix's name
 * @param definition a formula in terms of other entries
 * @param prefixes "SI", "large", the names of some prefixes, or nothing
 * @param units for a constant, the units in which programs write it; empty for a pure number
 * @param phrases for a constant, the sets of words by which programs call it
 */
public record CatalogueEntry(
    String shelf,
    List<String> symbols,
    List<String> names,
    String definition,
    String prefixes,
    List<String> units,
    List<String> phrases,
    String source) {
  /** The spelling that messages use. */
  public String name() {
    return symbols.isEmpty() ? names.get(0) : symbols.get(0);
  }

  public List<String> spellings() {
    Set<String> spellings = new LinkedHashSet<>(symbols);
    spellings.addAll(names);
    return new ArrayList<>(spellings);
  }
}
