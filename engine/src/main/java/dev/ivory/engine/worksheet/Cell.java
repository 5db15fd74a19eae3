package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.functions.DefinitionCall;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.syntax.Encoding;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One formula on its way to a value. */
final class Cell {
  final Formula formula;

  /** Gives its value, or for a definition calls it. */
  final Operation operation;

  private @Nullable Reading reading;
  private @Nullable Value value;
  private @Nullable Failure unreported;
  private long weight;

  /** Its text as a plan, and the names in that. */
  private record Reading(Expression expression, UserNames names) {}

  Cell(Formula formula) {
    this.formula = formula;
    DefinitionHead head = formula.isDefinition() ? DefinitionHead.of(formula.text()) : null;
    if (head == null) {
      this.operation = Operation.constant("field", this::value);
    } else {
      int count = head.parameters().size();
      this.operation =
          Operation.form(
              "definition",
              count,
              count,
              new DefinitionCall(head.name(), () -> reading == null ? null : plan()));
    }
  }

  private Value value(Arguments in) {
    if (formula.target() == Formula.Target.TIMED) {
      FullNumbers.of(in).admitQuantities();
    }
    return requireNonNull(value);
  }

  /** Reads its text, unless that is done or it has failed. */
  void read(
      Function<Formula, Operation> operations,
      BiConsumer<Formula, Failure> warnings,
      Budget budget) {
    if (reading != null || hasFailed()) {
      return;
    }
    String text = formula.text();
    if (text.equals(Formula.UNRESOLVED)) {
      throw new Failure(
          Tag.SYNTAX, "the expression must be a constant string that needs no generated class");
    }
    DefinitionHead head = formula.isDefinition() ? DefinitionHead.of(text) : null;
    if (formula.isDefinition() && head == null) {
      Encoding.check(text);
      throw new Failure(Tag.SYNTAX, "a definition is name = formula, or name(a, b) = formula");
    }
    List<String> parameters = head == null ? List.of() : head.parameters();
    if (parameters.size() > 1 && new HashSet<>(parameters).size() < parameters.size()) {
      throw new Failure(Tag.NAME_CLASH, "two parameters have one name");
    }
    UserNames names =
        new UserNames(
            formula, parameters, operations, warning -> warnings.accept(formula, warning));
    Span body = new Span(text, head == null ? 0 : head.length(), text.length());
    reading = new Reading(Expression.read(body, parameters, names, budget), names);
  }

  Plan plan() {
    return requireNonNull(reading).expression.plan();
  }

  /** The user's names that it uses. */
  Map<String, Referent> used() {
    return reading == null ? Map.of() : reading.names.used();
  }

  /** The names in it that stand for indeterminates or for units of the algebra. */
  Set<String> letters() {
    return reading == null ? Set.of() : reading.expression.letters();
  }

  /** Whether a letter stands after a number and a space, as a unit of measure would. */
  boolean followsANumber(String letter) {
    return Pattern.compile("\\d\\h" + Pattern.quote(letter) + "\\b").matcher(formula.text()).find();
  }

  /** The spelling of a variable that such a letter does not stand for. */
  @Nullable String namesake(String letter) {
    return requireNonNull(reading).names.namesake(letter);
  }

  /** The place where it first uses another formula, or else all of it. */
  Span placeOf(Cell other) {
    Span place = reading == null ? null : reading.expression.operations().get(other.operation);
    return place == null ? Span.all(formula.text()) : place;
  }

  /** Whether it has a value or has failed. */
  boolean isSettled() {
    return value != null;
  }

  boolean hasFailed() {
    return value == Value.Missing.VALUE;
  }

  /** The memory that its value holds, with that of the values that it uses. */
  long weight() {
    return weight;
  }

  void settle(Value outcome, long bytes) {
    value = outcome;
    weight = bytes;
  }

  /** Gives the value's memory back. It is worked out again on demand. */
  void forget() {
    if (!hasFailed()) {
      value = null;
      weight = 0;
    }
  }

  /** A failure that is not reported where the formula stands falls to each of its users. */
  void fail(@Nullable Failure forUsers) {
    settle(Value.Missing.VALUE, 0);
    unreported = forUsers == null ? unreported : forUsers;
  }

  /** Throws its unreported failure, if it has one, as that of a user. */
  void passFailureTo(Cell user) {
    if (unreported != null) {
      throw unreported
          .reworded(
              unreported.tag(),
              formula.name() + " cannot be worked out: " + unreported.getMessage())
          .movedTo(user.placeOf(this));
    }
  }
}
