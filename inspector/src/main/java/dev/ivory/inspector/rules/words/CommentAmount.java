package dev.ivory.inspector.rules.words;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Factors;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.known.KnownValues;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds a constant expression whose comment states an amount that it is in no usual unit, as in
 * {@code 5 * 60 * 1000 // 3 minutes}.
 */
public final class CommentAmount implements Detector {
  /** A comment with just one number, and a word after it. */
  private static final Pattern AMOUNT =
      Pattern.compile("([^\\d]*?)(?<![\\w.-])(\\d+(?:\\.\\d+)?) ?([A-Za-z]+)\\b(\\D*)");

  /** After such words, the amount is a bound, a part or something else's. */
  private static final Pattern HEDGE =
      Pattern.compile(
          "(?i)[~+<>*/=;?(]|\\b(than|over|under|above|below|least|most|about|around|roughly|approx\\w*|almost|nearly|plus|extra|more|less|longer|shorter|half|twice|per|was|not|instead|before|past|beyond|within|is|are|so|but|and|or|if|for|of|with|should|todo)\\b");

  /** A lone literal is a time only if a name says so; a rate of samples or of ticks is as round. */
  private static final Pattern TIMING =
      Pattern.compile(
          "(?i).*(time|delay|interval|period|sleep|wait|ttl|duration|expir|millis|_ms\\b).*");

  /**
   * With more words beside a lone literal, a comment tells why it was chosen, and names another
   * amount for that.
   */
  private static final int MOST_WORDS = 3;

  /**
   * A changed count stays this near to the old one, and a private unit is further from a usual one.
   */
  private static final double FURTHEST = 12;

  @Override
  public void file(Inspection inspection) {
    SourceFile file = inspection.numerals.file();
    int done = -1;
    for (Numeral numeral : inspection.numerals.all()) {
      Matcher amount =
          numeral.table() != null || numeral.start() < done
              ? null
              : amount(Words.after(numeral.end(), file.text()));
      amount =
          amount == null && numeral.table() == null && numeral.start() >= done
              ? amountAbove(numeral, file)
              : amount;
      if (amount != null) {
        TreePath top = numeral.path();
        while (Numerals.user(top).getLeaf() instanceof BinaryTree binary
            && (Factors.isProduct(binary) || binary.getKind() == Tree.Kind.LEFT_SHIFT)) {
          top = Numerals.user(top);
        }
        done = file.end(top.getLeaf());
        String before = file.before(file.start(top.getLeaf()));
        Numeral next = inspection.numerals.firstFrom(done);
        boolean isAlone =
            !before.matches(".*\\b\\d.*")
                && (next == null || file.line(next.start()) > file.line(numeral.start()))
                && !(Numerals.user(top).getLeaf() instanceof BinaryTree);
        if (isAlone) {
          inspect(top, amount, before, inspection);
        }
      }
    }
  }

  /** The comment before a field speaks of that field, unless its line has one of its own. */
  private static @Nullable Matcher amountAbove(Numeral numeral, SourceFile file) {
    TreePath user = Numerals.user(numeral.path());
    while (user.getLeaf() instanceof BinaryTree) {
      user = Numerals.user(user);
    }
    boolean isField =
        user.getLeaf() instanceof VariableTree
            && user.getParentPath().getLeaf() instanceof ClassTree;
    return isField && Words.after(numeral.end(), file.text()).isEmpty()
        ? amount(
            Words.before(file.start(user.getLeaf()), file.text()).replaceAll("(?m)^\\s*\\*+", ""))
        : null;
  }

  private static @Nullable Matcher amount(String comment) {
    Matcher amount = comment.isEmpty() ? null : AMOUNT.matcher(comment);
    return amount != null && amount.matches() && !HEDGE.matcher(comment).find() ? amount : null;
  }

  private static void inspect(
      TreePath expression, Matcher amount, String before, Inspection inspection) {
    List<UsualUnit.Mention> mentions =
        UsualUnit.in(
            List.of(amount.group(3).toLowerCase(Locale.ROOT).replaceFirst("(?<=[kmgt])ib$", "b")));
    Factors factors = Factors.of(expression.getLeaf(), expression, inspection.numerals);
    if (mentions.isEmpty()
        || !factors.others().isEmpty()
        || !mentions.get(0).unit().dimension().matches("time|information")) {
      return;
    }
    UsualUnit unit = mentions.get(0).unit();
    double count = Double.parseDouble(amount.group(2));
    List<KnownValue> ratios = KnownValues.all().ratios(unit);
    if (Math.abs(factors.value() / count - 1) < 0.05
        || ratios.stream()
            .anyMatch(ratio -> Math.abs(factors.value() / (count * ratio.size()) - 1) < 0.05)) {
      return;
    }
    boolean isLone = expression.getLeaf() instanceof LiteralTree;
    if (isLone
        && (Words.split(amount.group(1) + " " + amount.group(4)).size() > MOST_WORDS
            || (unit.dimension().equals("time") && !TIMING.matcher(before).matches()))) {
      return;
    }
    UsualUnit named = UnitName.wanted(expression, inspection.numerals).unit();
    boolean isFactor =
        factors.literals().size() > 1
            && factors.literals().stream().anyMatch(literal -> literal.size() == count);
    for (UsualUnit stated : UsualUnit.ofDimension(unit)) {
      for (KnownValue ratio : KnownValues.all().ratios(stated)) {
        // Either the count is right and the unit another, or the unit is right and the count
        // another.
        double written = factors.value() / ratio.size();
        boolean explains =
            stated.equals(unit)
                ? !isFactor
                    && written == Math.rint(written)
                    && Math.max(written / count, count / written) <= FURTHEST
                : written == count && (isFactor || named != null);
        if (explains
            && (named != null
                ? ratio.origin().units().get(1).equals(named)
                : ratio.size() >= (isLone ? 1000 : 60)
                    && ratio.origin().units().get(1).rank() <= 2)) {
          inspection.add(
              Finding.of(
                  Finding.Rule.WORDS,
                  expression.getLeaf(),
                  inspection.numerals.file(),
                  "is "
                      + Math.round(written)
                      + " "
                      + ratio.formula()
                      + ", but its comment says "
                      + amount.group(2)
                      + " "
                      + amount.group(3)));
          return;
        }
      }
    }
  }
}
