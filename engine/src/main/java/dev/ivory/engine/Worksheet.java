package dev.ivory.engine;

import dev.ivory.engine.worksheet.Evaluation;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Works out the formulas of one top-level type, each after those that it refers to. It works out
 * those of other types again, so no result depends on what else is compiled. An error of a formula
 * goes to the {@link Settings}, once.
 */
public interface Worksheet {
  static Worksheet of(Settings settings) {
    return new Evaluation(settings);
  }

  /** Announces fields, so that each is fitted to its type as soon as another uses it. */
  void declare(List<Field> fields);

  /** Reads the definitions of one type, without working them out. */
  void define(List<Formula> definitions);

  /** What is generated for a declared field. */
  Result result(Field field);

  /** Fails a formula that is not true, with the user's message unless that is blank. */
  void assertTrue(Formula formula, String message);

  /** Works out the formula of a check, and hands its value to a use unless it has an error. */
  void check(Check check, Consumer<Comparison> use);

  /** The user's names in a formula that has been worked out, in the order of their first use. */
  Map<String, Referent> uses(Formula formula);

  /** The other classes that such a formula or its definitions name. */
  List<Referent.Source> sources(Formula formula);
}
