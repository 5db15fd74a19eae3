package dev.ivory.inspector;

import com.sun.source.tree.Tree;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.reading.Numeral;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A likely mistake. It is a proposal: evidence speaks for it, but nothing proves it.
 *
 * @param tree the literal or the operation that it is about
 * @param start where the text that is wrong starts
 * @param replacement the text that mends it, if the evidence tells that
 * @param evidence on the scale of {@link Evidence}
 */
public record Finding(
    Rule rule,
    Tree tree,
    int start,
    int end,
    String message,
    @Nullable String replacement,
    double evidence) {
  /**
   * For a literal that stands for another magnitude.
   *
   * @param what the formula that gives that, or nothing
   */
  public static Finding of(
      Rule rule, Numeral numeral, BigDecimal meant, String what, String reason, double evidence) {
    String replacement = numeral.restyled(meant);
    String message =
        numeral.text()
            + " is likely a slip for "
            + (replacement == null ? Literals.decimal(meant) : replacement)
            + (what.isEmpty() ? "" : ", " + what)
            + ": "
            + reason;
    return new Finding(
        rule,
        numeral.path().getLeaf(),
        numeral.start(),
        numeral.end(),
        message,
        replacement,
        evidence);
  }

  /** For a literal where the evidence does not tell how to mend it. */
  public static Finding of(Rule rule, Numeral numeral, String reason, double evidence) {
    return new Finding(
        rule,
        numeral.path().getLeaf(),
        numeral.start(),
        numeral.end(),
        numeral.text() + " is likely a slip: " + reason,
        null,
        evidence);
  }

  /**
   * For an expression that plainly disagrees with something else, where either may be what is
   * wrong.
   */
  public static Finding of(Rule rule, Tree tree, SourceFile file, String reason) {
    return new Finding(
        rule,
        tree,
        file.start(tree),
        Math.max(file.start(tree), file.end(tree)),
        tree + " " + reason,
        null,
        Evidence.PLAIN);
  }

  public Finding mendedBy(@Nullable String text) {
    boolean isSuffixed = text != null && replacement != null;
    return new Finding(
        rule,
        tree,
        start,
        end,
        isSuffixed ? message.replace("slip for " + replacement, "slip for " + text) : message,
        text,
        evidence);
  }

  /** The kinds of evidence. Their ids are public names, which never change. */
  public enum Rule {
    KNOWN_VALUE("A literal is one typing error from a well-known value."),
    WORDS("A literal is not the value that its name, its operands or its comment call for."),
    TWIN("Two bounds that their names pair differ by one typing error."),
    TABLE("One entry breaks the structure of its table."),
    ARITHMETIC(
        "Java's arithmetic gives a constant expression a value that cannot have been meant.");

    private final String description;

    Rule(String description) {
      this.description = description;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
      return description;
    }
  }
}
