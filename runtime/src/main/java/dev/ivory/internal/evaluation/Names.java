package dev.ivory.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import dev.ivory.internal.syntax.Operator;
import dev.ivory.internal.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names that an expression may use. These are the built-in ones; the processor adds users'. */
public class Names implements Vocabulary {
  /** Longer names are not worth a quadratic comparison. */
  private static final int LONGEST_COMPARED = 100;

  private final Language language;

  public Names(Language language) {
    this.language = language;
  }

  /** What a name in front of arguments means. */
  public @Nullable Operation function(String name) {
    return language.named(name);
  }

  /**
   * What a name in front of two arguments or more means. That is no product, so no variable hides
   * it.
   */
  public @Nullable Operation functionOfSeveral(String name) {
    return function(name);
  }

  /**
   * The meaning of parentheses after a variable that hides a function; see {@link
   * Node#AFTER_HIDDEN}.
   */
  public Operation afterHidden(String name, Span place) {
    return requireNonNull(language.named(Node.GROUP));
  }

  /**
   * What a bare name means to the user, or null to leave it its built-in meaning.
   *
   * @param hasMember whether a member follows it, which nothing built in has
   */
  public @Nullable Operation variable(String name, boolean hasMember) {
    return null;
  }

  /** The operation that takes a member of its argument, where Java's names can be read. */
  public Operation member(String name) {
    throw new UnsupportedOperationException();
  }

  /** The failure for a name that is called, and is no function. */
  public Failure unknownCall(String name) {
    return name.contains(".") && !name.startsWith("Math.")
        ? new Failure(Tag.SYNTAX, "a formula cannot call a Java method")
        : unknownFunction(name);
  }

  Operation measure(Plan place) {
    return language.measure(place);
  }

  @Override
  public boolean readsQuotes() {
    return language.readsQuotes();
  }

  /** The user's names that are worth suggesting. */
  protected SortedSet<String> suggestions() {
    return new TreeSet<>();
  }

  @Override
  public boolean isFunction(String name) {
    Operation operation = function(name);
    return operation != null && !operation.is(Operation.Trait.CONSTANT);
  }

  @Override
  public boolean isFunctionOfSeveral(String name) {
    Operation operation = functionOfSeveral(name);
    return operation != null && !operation.is(Operation.Trait.CONSTANT);
  }

  @Override
  public boolean yieldsToVariables(String function) {
    return language.yieldsToVariables(function);
  }

  @Override
  public boolean isConstant(String name) {
    Operation operation = language.named(name);
    return operation != null && operation.is(Operation.Trait.CONSTANT);
  }

  @Override
  public boolean isField(String name) {
    return false;
  }

  @Override
  public boolean isVariable(String name) {
    return false;
  }

  @Override
  public Binder binder(String function) {
    Operation operation = functionOfSeveral(function);
    return operation == null ? Binder.NONE : operation.binder();
  }

  @Override
  public List<Operator> operators() {
    return language.operators();
  }

  @Override
  public boolean readsJava() {
    return false;
  }

  @Override
  public void checkCarets(Set<String> marks, List<Span> bases) {
    language.checkCarets(marks, bases);
  }

  @Override
  public Failure unknown(String name) {
    Failure unknown = unknownFunction(name);
    String advice = language.advice(name);
    if (!advice.isEmpty()) {
      return unknown.reworded(
          unknown.tag(), Span.all(name).quote() + " is no constant or built-in name; " + advice);
    }
    String message = String.valueOf(unknown.getMessage());
    return name.matches("[a-z]{2}")
        ? unknown.reworded(
            unknown.tag(),
            message
                + (message.endsWith("?") ? "" : ".")
                + " For a product, write "
                + name.charAt(0)
                + "*"
                + name.charAt(1))
        : unknown;
  }

  private Failure unknownFunction(String name) {
    String closest = closest(name);
    return new Failure(
        Tag.UNKNOWN_NAME,
        Span.all(name).quote()
            + " is no constant or built-in name"
            + (closest == null ? "" : "; did you mean " + closest + "?"));
  }

  Failure uncalled(String function) {
    String advice = language.advice(function);
    return new Failure(
        Tag.SYNTAX,
        function
            + " is a function; give it arguments in parentheses"
            + (advice.isEmpty() ? "" : ", or " + advice));
  }

  /** The nearest name that differs in at most a third of the letters; the user's win ties. */
  private @Nullable String closest(String name) {
    List<String> candidates = new ArrayList<>(suggestions());
    candidates.addAll(language.spellings());
    String bare = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String closest = null;
    int least = bare.length() / 3 + 1;
    for (String candidate : candidates) {
      if (Math.max(bare.length(), candidate.length()) <= LONGEST_COMPARED
          && candidate.length() > 1
          && Character.isJavaIdentifierStart(candidate.codePointAt(0))) {
        int distance = distance(bare, candidate.toLowerCase(Locale.ROOT));
        closest = distance < least ? candidate : closest;
        least = Math.min(least, distance);
      }
    }
    return closest;
  }

  /** The edit distance, with a swap of neighbours as one edit (Damerau). */
  public static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        edits[i][j] = i + j;
        if (i > 0 && j > 0) {
          int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
