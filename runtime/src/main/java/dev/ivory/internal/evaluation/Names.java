package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names that an expression may use: the built-in ones, and the fields that hide them. */
final class Names implements Vocabulary {
  /** Longer names are not worth a quadratic comparison. */
  private static final int LONGEST_COMPARED = 100;

  private final Set<String> fields;

  Names(Set<String> fields) {
    this.fields = fields;
  }

  @Override
  public boolean isFunction(String name) {
    Operation operation = Operation.named(name);
    return operation != null && !operation.isConstant();
  }

  @Override
  public boolean isConstant(String name) {
    Operation operation = Operation.named(name);
    return operation != null && operation.isConstant();
  }

  @Override
  public boolean isField(String name) {
    return fields.contains(name);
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
    return new Failure(Tag.UNKNOWN_NAME, shown + " is no @Ivory field or built-in name" + hint);
  }

  /** The nearest name that differs in under half its letters; fields win ties. */
  private @Nullable String closest(String name) {
    List<String> candidates = new ArrayList<>(new TreeSet<>(fields));
    for (Operation operation : Operation.values()) {
      candidates.addAll(operation.spellings());
    }
    String bare = name.substring(name.indexOf('.') + 1).toLowerCase(Locale.ROOT);
    String closest = null;
    int least = bare.length() / 2 + 1;
    for (String candidate : candidates) {
      if (Math.max(bare.length(), candidate.length()) <= LONGEST_COMPARED
          && Character.isJavaIdentifierStart(candidate.codePointAt(0))) {
        int distance = distance(bare, candidate.toLowerCase(Locale.ROOT));
        closest = distance < least ? candidate : closest;
        least = Math.min(least, distance);
      }
    }
    return closest;
  }

  /** Levenshtein's edit distance, a row at a time. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, k -> k);
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
