package dev.ivory.internal.evaluation;

import static dev.ivory.internal.evaluation.Operation.reserved;

import java.util.List;

/**
 * The names that {@code parse} refuses as working only in annotations. It takes any other function
 * of the processor's for an unknown name, so this list never grows.
 */
final class Reserved implements Family {
  /** What {@code parse} reads. */
  static final Language LANGUAGE = new Language(List.of(), List.of(new Reserved()));

  private Reserved() {}

  @Override
  public List<Operation> operations() {
    return List.of(
        reserved("list []", 0, Operation.MANY),
        reserved("table", 4, 4, Operation.Trait.BINDS),
        reserved("at [k] atan2", 2, 2),
        reserved("π pi PI Pi Math.PI τ Math.TAU e Math.E", 0, 0, Operation.Trait.CONSTANT),
        reserved("sum coefficients ° exp ln log log2 log10 sin cos tan asin acos atan", 1, 1),
        reserved("sinh cosh tanh asinh acosh atanh", 1, 1));
  }
}
