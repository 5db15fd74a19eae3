package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Expr;
import java.util.List;

/**
 * A formula, and the definitions that it needs.
 *
 * @param isMathematical whether it is of the kinds whose being nearly right decides a scan's status
 */
public record ProposedFormula(
    Expr formula, List<Definition> definitions, boolean isMathematical, String remark) {
  /** A function, as its call on its parameters and its body. */
  public record Definition(Expr head, Expr body) {
    @Override
    public String toString() {
      return head + " = " + body;
    }
  }

  public static ProposedFormula mathematical(Expr formula) {
    return new ProposedFormula(formula, List.of(), true, "");
  }

  /** For an entry of the catalogue, with what else there is to say of it. */
  public static ProposedFormula known(Expr formula, String remark) {
    return new ProposedFormula(formula, List.of(), false, remark);
  }

  static ProposedFormula ofBits(Expr formula, List<Definition> definitions, Entries entries) {
    return new ProposedFormula(entries.wrapped(formula), definitions, false, "");
  }

  /** The table of a term in the index. */
  static ProposedFormula table(Expr body, Entries entries) {
    return mathematical(body.table(Expr.K, entries.count()));
  }

  public List<String> definitionTexts() {
    return definitions.stream().map(Definition::toString).toList();
  }
}
