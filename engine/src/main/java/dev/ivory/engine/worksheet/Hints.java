package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Written;
import dev.ivory.engine.measures.SpellingAdvice;
import dev.ivory.engine.types.ValueType;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Symbols;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a failure's message gains from knowing the declaration. */
final class Hints {
  private Hints() {}

  /** The users are the formula's cell and its definitions. */
  static Failure explained(Failure failure, @Nullable Field field, List<Cell> users) {
    String message = String.valueOf(failure.getMessage());
    ValueType type = field == null ? null : ValueType.of(field.type());
    boolean wantsNormalForm = type != null && type.needsNormalForm();
    if (failure.tag() == Tag.INEXACT && !wantsNormalForm) {
      return failure.reworded(
          Tag.TYPE,
          message + ", and only real numbers can do without one" + onLetters(users, true));
    }
    boolean fromLetters =
        List.of(Tag.TYPE, Tag.DOMAIN, Tag.INEXACT, Tag.ASSERTION).contains(failure.tag());
    return fromLetters
        ? failure.reworded(failure.tag(), message + onLetters(users, failure.tag() == Tag.TYPE))
        : failure;
  }

  /** Says which letters were indeterminates, where they may have been meant as something else. */
  private static String onLetters(List<Cell> users, boolean all) {
    SortedMap<String, String> hints = new TreeMap<>();
    for (Cell user : users) {
      for (String letter : user.letters()) {
        boolean unit = Symbols.isUnit(Symbols.parse(letter));
        String variable = user.namesake(letter);
        String instead =
            variable != null
                ? " (for the variable, write " + variable + ")"
                : switch (letter) {
                  case "φ", "ϕ" -> " (for the number, write GoldenRatio)";
                  case "γ" -> " (for the number, write EulerGamma)";
                  case "ζ" -> " (for the function, write zeta)";
                  default ->
                      !user.followsANumber(letter) || SpellingAdvice.onBareName(letter).isEmpty()
                          ? ""
                          : " (" + SpellingAdvice.onBareName(letter) + ")";
                };
        if (!instead.isEmpty() || (!unit && all)) {
          hints.put(letter, letter + (unit ? " is a unit" : " is an indeterminate") + instead);
        }
      }
    }
    return hints.isEmpty()
        ? ""
        : hints.values().stream().limit(4).collect(Collectors.joining(", ", "; here ", ""));
  }

  /** For a mismatch: that a plain constant stands for its rounded value. */
  static String onPlainConstants(List<Cell> users) {
    for (Cell user : users) {
      for (Referent referent : user.used().values()) {
        Written value = referent.value();
        for (Written.Single single : value == null ? List.<Written.Single>of() : value.singles()) {
          if (!requireNonNull(single.exact(Budget.UNLIMITED)).isInteger()) {
            return ". "
                + referent.spelling()
                + " stands for the rounded value that Java holds; @Ivory on it makes it exact";
          }
        }
      }
    }
    return "";
  }
}
