package dev.ivory.inspector.inventory;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.Explained;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.inspector.SourceFile;
import dev.ivory.inspector.Verdict;
import dev.ivory.inspector.detection.Support;
import dev.ivory.inspector.formulas.NameFormulas;
import dev.ivory.inspector.known.KnownValue;
import dev.ivory.inspector.laws.ProposedFormula;
import dev.ivory.inspector.reading.Comments;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Table;
import dev.ivory.inspector.reading.Words;
import dev.ivory.inspector.rules.Detectors;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines that a scan gives for one file. Its findings are just the linter's. */
public final class FileInventory {
  private final Numerals numerals;
  private final SourceFile file;
  private final NumberExplainer explainer;
  private final Map<Tree, Finding> findings = new LinkedHashMap<>();
  private final Set<Tree> covered = new HashSet<>();
  private final SortedMap<Integer, Explained> found = new TreeMap<>();

  private FileInventory(Numerals numerals, NumberExplainer explainer) {
    this.numerals = numerals;
    this.file = numerals.file();
    this.explainer = explainer;
    Detectors.run(numerals).forEach(finding -> findings.put(finding.tree(), finding));
  }

  /** In the order of the source. */
  public static List<Explained> of(Numerals numerals, NumberExplainer explainer) {
    FileInventory inventory = new FileInventory(numerals, explainer);
    numerals.variables().forEach(inventory::explainVariable);
    numerals.all().forEach(inventory::explainLiteral);
    for (Finding finding : inventory.findings.values()) {
      inventory.add(finding.start(), Verdict.SLIP, finding.message(), true, null);
    }
    return List.copyOf(inventory.found.values());
  }

  private void add(
      int place,
      Verdict verdict,
      String text,
      boolean decidesStatus,
      Explained.@Nullable Annotation annotation) {
    found.put(
        place,
        new Explained(
            verdict,
            file.name() + ":" + file.line(place) + ": " + verdict.named(1) + ": " + text,
            decidesStatus,
            annotation));
  }

  private InitializerReader reader(TreePath place) {
    return new InitializerReader(file.unit(), file.positions(), file.names().at(place));
  }

  private void explainVariable(TreePath path) {
    VariableTree variable = (VariableTree) path.getLeaf();
    InitializerReader reader = reader(path);
    Written written =
        numbers(
            reader.read(
                variable.getInitializer(), file.names().at(path).typeOf(variable.getType())));
    if (written == null
        || written.singles().isEmpty()
        || !(written.singles().stream().allMatch(FileInventory::isModestNumber)
            || written.singles().stream().allMatch(single -> single.value() instanceof Duration))) {
      return;
    }
    Assessment assessment = assessment(variable, written, reader);
    if (assessment == null
        && written instanceof Written.Single single
        && !single.has(Written.Mark.ARITHMETIC)
        && !single.has(Written.Mark.CALLED)) {
      covered.add(variable); // Its one literal has had the longer search already.
    }
    if (assessment == null || (assessment.verdict != Verdict.SLIP && hasSlip(variable))) {
      return;
    }
    covered.add(variable);
    String text = variable.getName() + " " + assessment.description();
    if (assessment.verdict == Verdict.SLIP) {
      assessment.wrong.forEach(miss -> findings.remove(literal(miss.written(), reader)));
      add(
          file.start(reader.tree(assessment.wrong.get(0).written())),
          Verdict.SLIP,
          text,
          true,
          null);
    } else {
      ProposedFormula law = assessment.suggestion;
      Explained.Annotation annotation =
          new Explained.Annotation(
              path, law.formula().toString(), law.definitionTexts(), assessment.tolerance());
      int name =
          file.text()
              .indexOf(
                  variable.getName().toString(),
                  Math.max(file.start(variable), file.end(variable.getModifiers())));
      add(
          Math.max(file.start(variable), name),
          assessment.verdict,
          text,
          assessment.suggestion.isMathematical(),
          annotation);
    }
  }

  /** A value with the numeric arguments in the place of each object; null if one has none. */
  private static @Nullable Written numbers(@Nullable Written written) {
    if (!(written instanceof Written.Items list)) {
      return written instanceof Written.Instance object ? numbers(object.numeric()) : written;
    }
    List<Written> items = new ArrayList<>();
    for (Written item : list.items()) {
      Written numbers = numbers(item);
      if (numbers == null) {
        return null;
      }
      items.add(numbers);
    }
    return new Written.Items(items, list.place());
  }

  /**
   * A table that breaks its law is not explained entry by entry, which would certify the wrong one.
   */
  private @Nullable Assessment assessment(
      VariableTree variable, Written written, InitializerReader reader) {
    if (written.singles().get(0).value() instanceof Duration) {
      ProposedFormula times =
          DurationExplainer.explain(written, entry -> reader.tree(entry).toString());
      return times == null ? null : Assessment.of(times, written);
    }
    Iterator<ProposedFormula> formulas = suggestions(variable, written).iterator();
    boolean breaksALaw = false;
    while (formulas.hasNext()) {
      Assessment assessment = Assessment.of(formulas.next(), written);
      if (assessment != null && isBelievable(assessment, reader)) {
        return assessment;
      }
      breaksALaw |= assessment != null && !assessment.wrong.isEmpty();
    }
    ProposedFormula list =
        written instanceof Written.Items table && !breaksALaw ? entryByEntry(table, reader) : null;
    Assessment assessment = list == null ? null : Assessment.of(list, written);
    return assessment != null && isBelievable(assessment, reader) ? assessment : null;
  }

  private static boolean isModestNumber(Written.Single entry) {
    return entry.value() instanceof BigDecimal decimal
        ? Math.abs((long) decimal.scale()) <= 10_000
        : entry.value() instanceof Number || entry.value() instanceof Character;
  }

  private boolean hasSlip(VariableTree variable) {
    return findings.values().stream()
        .anyMatch(
            finding ->
                file.start(variable) <= finding.start() && finding.start() < file.end(variable));
  }

  private static Tree literal(Written entry, InitializerReader reader) {
    Tree tree = Numerals.bare(reader.tree(entry));
    return tree instanceof UnaryTree signed ? Numerals.bare(signed.getExpression()) : tree;
  }

  /**
   * A law that an entry breaks is believed only if the linter finds fault with each such entry, or
   * if one of many has the wrong sign.
   */
  private boolean isBelievable(Assessment assessment, InitializerReader reader) {
    return assessment.verdict != Verdict.SLIP
        || assessment.hasOneFlippedSign()
        || (!assessment.wrong.isEmpty()
            && assessment.wrong.stream()
                .allMatch(miss -> findings.containsKey(literal(miss.written(), reader))));
  }

  private Stream<ProposedFormula> suggestions(VariableTree variable, Written written) {
    if (written instanceof Written.Single single) {
      Supplier<List<String>> hints =
          () ->
              Stream.concat(
                      Comments.formulasNear(variable, file).stream(),
                      NameFormulas.of(variable.getName().toString()).stream())
                  .toList();
      return Stream.ofNullable(
          explainer.explain(
              single,
              new NumberExplainer.Setting(hints, support(variable.getInitializer()), 0, true)));
    }
    return TableExplainer.laws((Written.Items) written);
  }

  private @Nullable ProposedFormula entryByEntry(Written.Items table, InitializerReader reader) {
    double trials = Math.log10(table.singles().size()) / 2;
    TableExplainer entries =
        new TableExplainer(
            entry ->
                explainer.explain(
                    entry,
                    new NumberExplainer.Setting(
                        () -> Comments.formulasAfter(reader.tree(entry), file),
                        known -> 0,
                        trials,
                        false)));
    return entries.entryByEntry(table);
  }

  /**
   * The words around the first literal of an expression, which are read only if a value is in
   * question.
   */
  private ToDoubleFunction<KnownValue> support(Tree expression) {
    return known -> {
      Numeral first = numerals.firstFrom(file.start(expression));
      return first == null ? 0 : Support.of(known, new Words(first, numerals));
    };
  }

  private void explainLiteral(Numeral numeral) {
    Table table = numeral.table();
    boolean isShort =
        numeral.isFloating() ? numeral.end() - numeral.start() < 5 : numeral.size() < 1024;
    if (isShort
        || (table != null && table.total() > TableExplainer.MOST_LISTED)
        || findings.containsKey(numeral.path().getLeaf())) {
      return;
    }
    for (Tree around : numeral.path()) {
      if (covered.contains(around)) {
        return;
      }
    }
    ExpressionTree literal = (ExpressionTree) numeral.path().getLeaf();
    if (reader(numeral.path()).read(literal, FieldType.of("", 0))
        instanceof Written.Single written) {

      double trials = table == null ? 0 : Math.log10(Math.max(1, table.total()));
      ProposedFormula suggestion =
          explainer.explain(
              written, new NumberExplainer.Setting(List::of, support(literal), trials, false));
      Assessment assessment = suggestion == null ? null : Assessment.of(suggestion, written);
      if (assessment != null && assessment.verdict != Verdict.SLIP) {
        add(
            numeral.start(),
            assessment.verdict,
            (file.start(literal) < numeral.start() ? "-" : "")
                + numeral.text()
                + " "
                + assessment.description().replace("the initialiser", "it"),
            false,
            null);
      }
    }
  }
}
