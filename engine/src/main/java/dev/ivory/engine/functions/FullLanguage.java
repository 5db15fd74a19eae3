package dev.ivory.engine.functions;

import dev.ivory.engine.lists.Lists;
import dev.ivory.engine.measures.Measure;
import dev.ivory.engine.measures.Quantities;
import dev.ivory.engine.measures.SpellingAdvice;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Evaluator;
import dev.ivory.internal.evaluation.Expression;
import dev.ivory.internal.evaluation.Language;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Plan;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import dev.ivory.internal.syntax.Operator;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The language of annotations. */
public final class FullLanguage extends Language {
  public static final FullLanguage INSTANCE = new FullLanguage();

  private static final List<Operator> OPERATORS =
      List.of(
          new Operator(">>>", ">>>", Operator.Position.LOOSE, 3),
          new Operator("<<", "<<", Operator.Position.LOOSE, 3),
          new Operator(">>", ">>", Operator.Position.LOOSE, 3),
          new Operator("&&", "&&", Operator.Position.LOOSE, -1),
          new Operator("||", "||", Operator.Position.LOOSE, -2),
          new Operator("&", "&", Operator.Position.LOOSE, 2),
          new Operator("|", "|", Operator.Position.LOOSE, 1),
          new Operator("%", "%", Operator.Position.PRODUCT, 0),
          new Operator("~", "~", Operator.Position.PREFIX, 0),
          new Operator("!", "¬", Operator.Position.PREFIX, 0),
          new Operator("!", "!", Operator.Position.POSTFIX, 0),
          new Operator(Node.LENGTH, Node.LENGTH, Operator.Position.NONE, 0),
          new Operator("?", "?:", Operator.Position.CHOICE, 0),
          new Operator(":", "", Operator.Position.NONE, 0),
          new Operator("{", "", Operator.Position.NONE, 0),
          new Operator("}", "", Operator.Position.NONE, 0));

  private FullLanguage() {
    super(
        List.of(new MeasureSigns(), new Lists(), new Transcendentals(), new Trigonometry()),
        List.of(RareFamily.values()));
  }

  /** The value of a text that uses built-in names alone. */
  public static Value evaluate(String text, FullNumbers numbers) {
    Plan plan = Expression.read(text, List.of(), new Names(INSTANCE), numbers.budget()).plan();
    return new Evaluator(INSTANCE, numbers).evaluate(plan);
  }

  @Override
  public List<Operator> operators() {
    return OPERATORS;
  }

  @Override
  public boolean readsQuotes() {
    return true;
  }

  @Override
  public Operation measure(Plan place) {
    return Operation.constant(Node.MEASURE, new Measure(place, this));
  }

  @Override
  public boolean yieldsToVariables(String name) {
    Operation operation = FunctionAges.yieldsToVariables(name) ? named(name) : null;
    return operation != null && !operation.is(Operation.Trait.CONSTANT);
  }

  @Override
  public String advice(String name) {
    return SpellingAdvice.onBareName(name);
  }

  /** A call's arguments so far, as pure numbers. */
  static Arguments pureArguments(Arguments in) {
    return FullNumbers.of(in).hasQuantities() ? Quantities.pure(in) : in;
  }

  @Override
  public void checkCarets(Set<String> marks, List<Span> bases) {
    if (Collections.disjoint(marks, Bits.MARKS)) {
      return;
    }
    for (Span base : bases) {
      String text = base.quote();
      if (!text.matches("[\\d_]+(\\.[\\d_]*)?")) {
        throw new Failure(
            Tag.AMBIGUOUS,
            "beside a bit operator, this can mean xor(" + text + ", …) or pow(" + text + ", …)",
            base);
      }
    }
  }

  @Override
  public Value apply(Operation operation, Arguments in) {
    try {
      return Entrywise.apply(operation, in);
    } catch (RealNumbers.NotConstant variable) {
      throw RealNumbers.NotConstant.in(in.name());
    }
  }
}
