package dev.ivory.inspector;

import com.sun.source.tree.Tree;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A likely mistake. It is a proposal: evidence speaks for it, but nothing proves it.
 *
 * @param tree the literal or the operation that it is about
 * @param start where the text that is wrong starts
 * @param replacement the text that mends it, if the evidence tells that
 * @param odds the power of ten by which a mistake explains the evidence better than chance does
 */
public record Slip(
    Rule rule,
    Tree tree,
    int start,
    int end,
    String message,
    @Nullable String replacement,
    double odds) {
  /** The kinds of evidence. Their ids are public names, which never change. */
  public enum Rule {
    KNOWN_VALUE("A literal is one typing error from a well-known value."),
    WORDS("A literal is not the value that its name, its operands or its comment call for."),
    TWIN("A long literal differs by one typing error from another in the same file."),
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
