package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Span;
import dev.ivory.internal.polynomials.Symbols;
import dev.ivory.internal.syntax.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A table of operations. A family is entered only when a name is not found in those before it,
 * since a cold JVM pays for every meaning that it links.
 */
public class Language {
  private final Deque<Family> unentered = new ArrayDeque<>(List.of(new Arithmetic()));
  private final Map<String, Operation> bySpelling = new HashMap<>();

  /**
   * The exact families, with the usual ones of a larger language among them and its rare ones last.
   */
  public Language(List<? extends Family> usual, List<? extends Family> rare) {
    unentered.addAll(usual);
    unentered.add(new ExactFunctions());
    unentered.add(new Comparisons());
    unentered.addAll(rare);
  }

  /** The constant with exactly this spelling, or the function in any case and after "Math.". */
  public final synchronized @Nullable Operation named(String name) {
    Operation entered = bySpelling.get(name);
    if (entered != null) {
      return entered;
    }
    // No letter but these spells an operation, so an indeterminate need not enter every family.
    if (Symbols.parse(name) >= 0) {
      return null;
    }
    String bare = name.startsWith("Math.") ? name.substring("Math.".length()) : name;
    return find(name, bare.toLowerCase(Locale.ROOT));
  }

  private @Nullable Operation find(String name, String folded) {
    while (true) {
      Operation spelled = bySpelling.get(name);
      Operation function = bySpelling.get(folded);
      if (spelled != null || (function != null && !function.is(Operation.Trait.CONSTANT))) {
        return spelled != null ? spelled : function;
      }
      if (unentered.isEmpty()) {
        return null;
      }
      for (Operation operation : unentered.remove().operations()) {
        for (String spelling : operation.spellings()) {
          boolean keepsCase = operation.is(Operation.Trait.CONSTANT);
          bySpelling.put(keepsCase ? spelling : spelling.toLowerCase(Locale.ROOT), operation);
        }
      }
    }
  }

  /** The spellings of all operations. */
  public final synchronized SortedSet<String> spellings() {
    find("", "");
    SortedSet<String> spellings = new TreeSet<>();
    for (Operation operation : bySpelling.values()) {
      spellings.addAll(operation.spellings());
    }
    return spellings;
  }

  /** The operators beyond those of {@code parse}. */
  public List<Operator> operators() {
    return List.of();
  }

  public boolean readsQuotes() {
    return false;
  }

  /** The value of a text in single quotes, for a language that reads those. */
  public Operation measure(Plan place) {
    throw new UnsupportedOperationException();
  }

  /** What else a name that has no meaning where it stands may have been meant as, or nothing. */
  public String advice(String name) {
    return "";
  }

  /**
   * Whether any variable or index hides a function, since name(x) was a product before the function
   * came.
   */
  public boolean yieldsToVariables(String function) {
    return false;
  }

  /** Refuses text that the added operators give two readings. */
  public void checkCarets(Set<String> marks, List<Span> bases) {}

  /** Applies a meaning. A language with lists may do so for each entry. */
  public Value apply(Operation operation, Arguments in) {
    return operation.apply(in);
  }
}
