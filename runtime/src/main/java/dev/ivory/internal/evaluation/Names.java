package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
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

  /** What a bare name means to the user, or null to leave it its built-in meaning. */
  public @Nullable Operation variable(String name) {
    return null;
  }

  Operation measure(Plan place) {
    return language.measure(place);
  }

  @Override
  public boolean readsMeasures() {
    return language.readsMeasures();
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
  public boolean binds(String function) {
    Operation operation = function(function);
    return operation != null && operation.withArguments(4).is(Operation.Trait.BINDS);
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
    String shown = Span.all(name).quote();
    String closest = closest(name);
    String hint = closest == null ? "" : "; did you mean " + closest + "?";
    if (name.matches("[a-z]{2}")) {
      hint += " For a product, write " + name.charAt(0) + "*" + name.charAt(1);
      hint = closest == null ? "." + hint : hint;
    }
    return new Failure(Tag.UNKNOWN_NAME, shown + " is no constant or built-in name" + hint);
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
