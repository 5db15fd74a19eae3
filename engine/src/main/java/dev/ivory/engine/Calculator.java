package dev.ivory.engine;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.engine.worksheet.DefinitionScope;
import dev.ivory.engine.worksheet.Evaluation;
import dev.ivory.engine.worksheet.Views;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Budget;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Works out text that stands in no class, as a build would. */
public final class Calculator {
  /** A guess is not worth a whole budget. */
  private static final int SHARE_OF_A_GUESS = 200;

  private static final Site NOWHERE = new Site("", "", Site.Kind.CHECK, "");

  /** No text can spell this name, so none refers to its own variable. */
  private static final String VARIABLE = "the variable";

  private final DefinitionScope scope;
  private final Evaluation evaluation;
  private final List<Failure> failures = new ArrayList<>();
  private final List<Failure> warnings = new ArrayList<>();
  private int asked;

  /** One way to write a value, such as its normal form or a decimal. */
  public record View(String label, String text) {}

  public Calculator(List<String> definitions) {
    this(definitions, () -> Budget.times(1));
  }

  public Calculator(List<String> definitions, Supplier<Budget> budgets) {
    this(definitions, budgets, name -> null);
  }

  /** The function gives the value of a library's constant by its qualified name, or null. */
  public Calculator(List<String> definitions, Function<String, @Nullable Object> constants) {
    this(definitions, () -> Budget.times(1), constants);
  }

  private Calculator(
      List<String> definitions,
      Supplier<Budget> budgets,
      Function<String, @Nullable Object> constants) {
    this.scope = new DefinitionScope(definitions, constants);
    this.evaluation =
        new Evaluation(
            new Settings(
                budgets,
                (site, failure, isWarning) -> (isWarning ? warnings : failures).add(failure),
                new HashSet<>()));
    evaluation.define(scope.all());
  }

  /** The errors of the definitions, and of all that was asked so far. */
  public List<Failure> failures() {
    return Collections.unmodifiableList(failures);
  }

  public List<Failure> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  /** The views that a formula's value has. With 0 digits, a decimal is given if it comes cheap. */
  public List<View> describe(String text, int digits) {
    List<View> views = new ArrayList<>();
    evaluation.evaluate(
        formula("", text, Formula.Target.EXACT),
        (value, numbers) -> views.addAll(Views.of(value, digits, numbers)));
    return views;
  }

  /** What a field of a type would get. */
  public Result fit(String text, FieldType type, Field.Rounding rounding) {
    Field field =
        new Field(formula(VARIABLE, text, type.target()), type, false, false, false, rounding, 0);
    evaluation.declare(List.of(field));
    return evaluation.result(field);
  }

  /** What a check without a tolerance would find. */
  public @Nullable Mismatch check(String text, Written written) {
    List<@Nullable Mismatch> found = new ArrayList<>();
    evaluation.check(
        new Check(
            formula(
                VARIABLE,
                text,
                written.singles().stream().anyMatch(single -> single.value() instanceof Duration)
                    ? Formula.Target.TIMED
                    : Formula.Target.ROUNDED),
            0,
            0,
            Field.Rounding.NONE),
        comparison -> found.add(comparison.find(written)));
    return found.isEmpty() ? null : found.get(0);
  }

  private Formula formula(String name, String text, Formula.Target target) {
    return new Formula(Integer.toString(asked++), NOWHERE, name, text, false, target, scope);
  }

  /** A guessed formula's value to so many digits; or null if it is no real number, or is dear. */
  public static @Nullable BigDecimal decimal(String text, int digits) {
    try {
      FullNumbers numbers = FullNumbers.alone(Budget.times(1).share(SHARE_OF_A_GUESS), true);
      Value value = Quantities.pure(FullLanguage.evaluate(text, numbers), "", numbers.budget());
      return numbers.isReal(value) ? numbers.round(value, digits) : null;
    } catch (Failure noFormula) {
      return null;
    }
  }

  /** Whether a word is a built-in function or constant. */
  public static boolean isBuiltIn(String word) {
    return FullLanguage.INSTANCE.named(word) != null;
  }

  /**
   * Whether a variable of any kind, even an inherited or imported one, would hide a built-in
   * function.
   */
  public static boolean yieldsToVariables(String function) {
    return FullLanguage.INSTANCE.yieldsToVariables(function);
  }
}
