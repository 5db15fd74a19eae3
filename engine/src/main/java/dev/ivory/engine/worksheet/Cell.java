package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import dev.ivory.engine.functions.DefinitionCall;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.syntax.Encoding;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One formula on its way to a value. */
public final class Cell {
  public final Formula formula;

  /** Gives its value, or for a definition calls it. */
  public final Operation operation;

  /** Null until it is read, and if that failed. */
  public @Nullable Expression expression;

  @Nullable UserNames names;

  /** Null until it is worked out, and once its memory is given back. */
  public @Nullable Value value;

  /** The memory that the value took, with that of the values that it uses. */
  public long weight;

  /** The field to fit it to, if it is one of the class at hand, and then the result. */
  public @Nullable Field field;

  public @Nullable Result result;

  /** Its error, if it is not reported where the formula stands. */
  public @Nullable Failure unreported;

  public boolean isRead;
  public boolean isUnderWay;

  public Cell(Formula formula) {
    this.formula = formula;
    DefinitionHead head = formula.isDefinition() ? DefinitionHead.of(formula.text()) : null;
    if (head == null) {
      this.operation = Operation.constant("field", in -> requireNonNull(value));
    } else {
      int count = head.parameters().size();
      this.operation =
          Operation.form(
              "definition",
              count,
              count,
              new DefinitionCall(head.name(), () -> expression == null ? null : expression.plan()));
    }
  }

  /** The user's names that it uses. */
  public Map<String, Referent> used() {
    return names == null || expression == null ? Map.of() : names.used;
  }

  public void read(Function<Formula, Operation> operations, Budget budget) {
    isRead = true;
    String text = formula.text();
    if (text.equals(Fitter.UNRESOLVED)) {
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
    names = new UserNames(formula, parameters, operations);
    expression =
        Expression.read(
            new Span(text, head == null ? 0 : head.length(), text.length()),
            parameters,
            names,
            budget);
  }

  /** The place where it first uses another formula, or else all of it. */
  public Span placeOf(Cell other) {
    Span place = expression == null ? null : expression.operations().get(other.operation);
    return place == null ? Span.all(formula.text()) : place;
  }
}
