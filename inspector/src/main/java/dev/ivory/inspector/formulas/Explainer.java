package dev.ivory.inspector.formulas;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Literals;
import dev.ivory.engine.Written;
import dev.ivory.inspector.Explained;
import dev.ivory.inspector.Proposal;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Verdict;
import dev.ivory.inspector.reading.Comments;
import dev.ivory.inspector.reading.Variable;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the formula of each variable: its own, one nearby, a law, or one that its digits give.
 */
public final class Explainer {
  /** A project has thousands of numbers, and a false alarm costs more than a miss. */
  private static final double MARGIN = Identifier.MARGIN + 0.6;

  /** A table with more entries is explained by a law or not at all. */
  private static final int MOST_LISTED = 150;

  private final Identifier identifier;
  private final Map<WrittenNumber, List<Proposal>> searched = new HashMap<>();

  private int annotated;

  public Explainer(Identifier identifier) {
    this.identifier = identifier;
  }

  /** How many variables were passed over so far, since a build checks or generates them. */
  public int annotated() {
    return annotated;
  }

  public List<Explained> explain(SourceFile file) {
    List<Explained> explained = new ArrayList<>();
    for (Variable variable :
        file.text().startsWith(Literals.GENERATED_HEADER)
            ? List.<Variable>of()
            : Variable.in(file, () -> annotated++)) {
      Explanation explanation =
          variable.written() instanceof Written.Single single
              ? ofSingle(variable, single, file)
              : ofTable(variable, file);
      if (explanation != null) {
        explained.add(explanation.report(file));
      }
    }
    return explained;
  }

  private @Nullable Explanation ofSingle(
      Variable variable, Written.Single written, SourceFile file) {
    Supplier<List<String>> hints =
        () ->
            Stream.concat(
                    Comments.formulasNear(variable.tree(), file).stream(),
                    NameFormulas.of(variable.name()).stream())
                .toList();
    String own = ownFormula(written);
    if (own != null) {
      Explanation explanation = Explanation.of(variable, Law.of(own), true);
      boolean hasCause =
          written.has(Written.Mark.INTEGER_DIVISION) || written.has(Written.Mark.OVERFLOW);
      return explanation != null && (explanation.verdict != Verdict.SLIP || hasCause)
          ? explanation
          : null;
    }
    if (isInteger(written)) {
      return ofInteger(variable, written, hints);
    }
    Proposal proposal = propose(written, hints);
    return proposal == null ? null : Explanation.of(variable, Law.of(proposal.formula()), false);
  }

  private static boolean isInteger(Written.Single written) {
    return written.value() instanceof Integer
        || written.value() instanceof Long
        || written.value() instanceof BigInteger;
  }

  /** An initialiser's own text, if it is a formula that Java may have rounded or cut. */
  private static @Nullable String ownFormula(Written.Single written) {
    String text = written.meant();
    if (!written.has(Written.Mark.ARITHMETIC)
        || written.has(Written.Mark.NAMED)
        || written.has(Written.Mark.BITS)
        || text.matches(".*([?<>&|~]|\\*\\*).*")) {
      return null;
    }
    boolean floating = written.value() instanceof Double || written.value() instanceof Float;
    boolean worthIt =
        floating
            ? written.has(Written.Mark.CALLED)
                || text.contains("Math.")
                || (written.has(Written.Mark.INTEGER_DIVISION) && !text.contains("."))
            : written.value() instanceof Long
                && written.radix() == 10
                && written.has(Written.Mark.OVERFLOW)
                && !written.has(Written.Mark.NARROWED)
                && text.matches("[\\d*() ]+");
    return worthIt ? text.replace("Math.PI", "pi").replace("Math.E", "e") : null;
  }

  /**
   * An integer counts only if a formula gives it exactly, since seeds are often changed on purpose.
   */
  private @Nullable Explanation ofInteger(
      Variable variable, Written.Single written, Supplier<List<String>> hints) {
    int width = written.value() instanceof Integer ? Integer.SIZE : Long.SIZE;
    BigInteger value = requireNonNull(written.exact(Budget.UNLIMITED)).numerator();
    if (written.has(Written.Mark.ARITHMETIC)
        || written.has(Written.Mark.NAMED)
        || value.abs().bitLength() < 17
        || value.toString().matches("-?\\d{1,3}0*")) {
      return null;
    }
    List<String> formulas = new ArrayList<>();
    hints
        .get()
        .forEach(
            hint -> formulas.addAll(List.of(hint, "floor(" + hint + ")", "round(" + hint + ")")));
    if (written.radix() == 16 && !(written.value() instanceof BigInteger)) {
      identifier
          .scaled(value.mod(BigInteger.ONE.shiftLeft(width)), width)
          .forEach(proposal -> formulas.add(proposal.formula()));
    }
    return formulas.stream()
        .map(formula -> Explanation.of(variable, Law.of(formula), false))
        .filter(explanation -> explanation != null && explanation.verdict == Verdict.RIGHT)
        .findFirst()
        .orElse(null);
  }

  /** The digits of a literal that is long enough to be worth a check, or null. */
  private static @Nullable WrittenNumber digits(Written.Single written) {
    if (!(written.value() instanceof Double
            || written.value() instanceof Float
            || written.value() instanceof BigDecimal)
        || written.has(Written.Mark.ARITHMETIC)
        || written.has(Written.Mark.NAMED)
        || written.meant().startsWith("Math.")
        || written.meant().startsWith("-Math.")) {
      return null;
    }
    double value = ((Number) written.value()).doubleValue();
    boolean single = written.value() instanceof Float || written.has(Written.Mark.WIDENED_FLOAT);
    BigDecimal literal = written.digits();
    WrittenNumber digits =
        literal != null
            ? new WrittenNumber(literal, single)
            : Double.isFinite(value) && value != Math.rint(value)
                ? WrittenNumber.ofBinary(value, single)
                : null;
    return digits == null
            || digits.written().stripTrailingZeros().precision() < 4
            || (literal == null && new BigDecimal(value).precision() < 12)
        ? null
        : digits;
  }

  private @Nullable Proposal propose(Written.Single written, Supplier<List<String>> hints) {
    WrittenNumber digits = digits(written);
    if (digits == null) {
      return null;
    }
    List<String> nearby = hints.get();
    List<Proposal> proposals =
        nearby.isEmpty()
            ? searched.computeIfAbsent(
                digits, unused -> identifier.propose(digits, List.of(), MARGIN))
            : identifier.propose(digits, nearby, MARGIN);
    // The high part of a split constant, and a float printed as a double, end in many zero bits.
    boolean isSplit =
        written.value() instanceof Double value
            && !digits.single()
            && Long.numberOfTrailingZeros(Double.doubleToLongBits(value)) >= 12;
    return proposals.isEmpty() || (isSplit && proposals.get(0).isSlip()) ? null : proposals.get(0);
  }

  private @Nullable Explanation ofTable(Variable variable, SourceFile file) {
    List<Written.Single> entries = variable.written().singles();
    if (entries.isEmpty()
        || !entries.stream()
            .allMatch(
                entry -> entry.value() instanceof Number || entry.value() instanceof Character)) {
      return null;
    }
    boolean flat =
        ((Written.Items) variable.written())
            .items().stream().allMatch(Written.Single.class::isInstance);
    List<Law> laws = new ArrayList<>();
    if (flat) {
      laws.addAll(BitLaws.of(variable.name(), entries));
      laws.addAll(new TableLaws(entries, identifier).find());
    }
    Explanation best = null;
    for (Law law : laws) {
      Explanation explanation = Explanation.of(variable, law, false);
      // A named entry, such as MAX_VALUE, is a sentinel and no slip.
      boolean fits =
          explanation != null
              && explanation.slips.size() * 4 <= entries.size()
              && (explanation.verdict != Verdict.SLIP || !explanation.slips.isEmpty())
              && explanation.slips.stream()
                  .noneMatch(slip -> slip.written().has(Written.Mark.NAMED));
      best =
          fits && (best == null || requireNonNull(explanation).slips.size() < best.slips.size())
              ? explanation
              : best;
    }
    return best != null ? best : entryByEntry(variable, file);
  }

  /**
   * A list of formulas, if most entries that need one have one. The others stand for themselves.
   */
  private @Nullable Explanation entryByEntry(Variable variable, SourceFile file) {
    int[] counts = new int[2];
    String list = list(variable.written(), variable, file, counts);
    return list != null && counts[0] > 0 && counts[0] >= counts[1]
        ? Explanation.of(variable, Law.of(list), false)
        : null;
  }

  /** Counts the entries that were explained, and those that were not. */
  private @Nullable String list(Written written, Variable variable, SourceFile file, int[] counts) {
    if (written instanceof Written.Items row) {
      List<Written.Single> entries = row.singles();
      if (written.place() != 0 && entries.size() == row.items().size()) {
        Optional<Law> law = new TableLaws(entries, identifier).find().stream().findFirst();
        if (law.isPresent()) {
          counts[0] += entries.size();
          return law.get().formula();
        }
      }
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Written item : row.items()) {
        boolean tooLong =
            row.items().size() > MOST_LISTED
                || (item instanceof Written.Single && counts[0] + counts[1] > MOST_LISTED);
        String text =
            tooLong || counts[1] > counts[0] + 3 ? null : list(item, variable, file, counts);
        if (text == null) {
          return null;
        }
        items.add(text);
      }
      return items.toString();
    }
    Written.Single single = (Written.Single) written;
    Proposal proposal =
        propose(single, () -> Comments.formulasAfter(variable.reader().tree(single), file));
    String formula = proposal != null ? proposal.formula() : ownFormula(single);
    counts[formula != null ? 0 : 1] += formula != null || digits(single) != null ? 1 : 0;
    Quotient value = single.exact(Budget.UNLIMITED);
    boolean plain =
        !single.has(Written.Mark.NAMED)
            && !single.has(Written.Mark.CALLED)
            && !single.has(Written.Mark.WIDENED_FLOAT)
            && !single.isBitPattern()
            && single.meant().matches("-?[\\d.e-]+(/[\\d.]+)?")
            && !single.has(Written.Mark.INTEGER_DIVISION);
    return formula != null
        ? formula
        : value == null
            ? null
            : plain
                ? single.meant()
                : single.value() instanceof Double || single.value() instanceof Float
                    ? Double.toHexString(((Number) single.value()).doubleValue())
                    : value.numerator() + (value.isInteger() ? "" : "/" + value.denominator());
  }
}
