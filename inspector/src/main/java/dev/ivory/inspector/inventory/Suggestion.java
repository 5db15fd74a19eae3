package dev.ivory.inspector.inventory;

import dev.ivory.inspector.formulas.Term;
import dev.ivory.inspector.laws.Law;

/**
 * What is proposed for a variable or a literal.
 *
 * @param remark what else there is to say of it, or nothing
 * @param isMathematical whether it is of the kinds whose being nearly right decides a scan's status
 */
record Suggestion(Law law, String remark, boolean isMathematical) {
  static Suggestion mathematical(Term formula) {
    return new Suggestion(Law.of(formula), "", true);
  }
}
