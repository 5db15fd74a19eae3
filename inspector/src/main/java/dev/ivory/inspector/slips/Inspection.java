package dev.ivory.inspector.slips;

import com.sun.source.util.TreePath;
import dev.ivory.engine.Literals;
import dev.ivory.inspector.Slip;
import dev.ivory.inspector.known.Known;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Table;
import dev.ivory.inspector.reading.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** One file under all the rules, and what they find in it. */
public final class Inspection {
  /** Shorter literals are too common to be anything's near miss. */
  private static final double LEAST_LONG = 1000;

  private static final List<TableRule> TABLE_RULES =
      List.of(
          new MonthTable(),
          new RecurrentTable(),
          new LinearTable(),
          new PrimeTable(),
          new PermutedTable(),
          new SmoothTable(),
          new SymmetricTable(),
          new WeightTable());

  final Numerals numerals;

  private final SortedMap<Integer, Slip> found = new TreeMap<>();
  private final int longNumerals;

  private Inspection(Numerals numerals) {
    this.numerals = numerals;
    int count = 0;
    for (Numeral numeral : numerals.all()) {
      count +=
          numeral.table() == null
                  && numeral.radix() == 10
                  && (numeral.isFloating()
                      ? numeral.end() - numeral.start() > 4
                      : numeral.size() >= LEAST_LONG)
              ? 1
              : 0;
    }
    this.longNumerals = count;
  }

  public static List<Slip> of(Numerals numerals) {
    Inspection inspection = new Inspection(numerals);
    MistypedValue mistyped = new MistypedValue(inspection);
    for (Numeral numeral : numerals.all()) {
      if (numeral.isFloating()
          ? numeral.end() - numeral.start() > 3
          : numeral.size() >= LEAST_LONG) {
        mistyped.inspect(numeral);
        if (numeral.table() == null || numeral.table().total() < 64) {
          StrayDigits.inspect(numeral, inspection);
          OtherValueNamed.inspect(numeral, inspection);
          WrongExponent.inspect(numeral, inspection);
        }
      }
    }
    new Twins(inspection).inspect();
    for (Table table : numerals.tables()) {
      int before = inspection.found.size();
      for (int rule = 0;
          rule < TABLE_RULES.size() && table.isPlain() && inspection.found.size() == before;
          rule++) {
        TABLE_RULES.get(rule).inspect(table, inspection);
      }
    }
    for (TreePath variable : numerals.variables()) {
      NamedConversion.inspect(variable, inspection);
    }
    ConstantTypes types = new ConstantTypes(numerals);
    for (TreePath operation : numerals.operations()) {
      ConversionFactor.inspect(operation, inspection);
      IntOverflow.inspect(operation, types, inspection);
      IntegerDivision.inspect(operation, types, inspection);
      CaretAsPower.inspect(operation, inspection);
    }
    return new ArrayList<>(inspection.found.values());
  }

  /** What the words around a literal say for a value. */
  public static double support(Known known, Numeral numeral, Numerals numerals) {
    Words words = new Words(numeral, numerals);
    return Support.ofWords(known, words) + Support.ofFamily(known, words);
  }

  /** The more numbers stand around a literal, the more of them are near misses by chance. */
  double crowd(Numeral numeral) {
    return Math.log10(
        Math.max(
            numeral.table() == null ? 1 : numeral.table().total(), 1 + (longNumerals - 1) / 10.0));
  }

  Words words(Numeral numeral) {
    return new Words(numeral, numerals);
  }

  /**
   * Reports a literal that stands for another magnitude, if the odds are enough.
   *
   * @param what the formula or the law that gives that, or nothing
   */
  void propose(
      Slip.Rule rule, Numeral numeral, BigDecimal meant, String what, String reason, double odds) {
    if (odds >= Odds.NEEDED) {
      String replacement = numeral.restyled(meant);
      String message =
          numeral.text()
              + " is likely a slip for "
              + (replacement == null ? Literals.decimal(meant) : replacement)
              + (what.isEmpty() ? "" : ", " + what)
              + ": "
              + reason;
      add(
          new Slip(
              rule,
              numeral.path().getLeaf(),
              numeral.start(),
              numeral.end(),
              message,
              replacement,
              odds));
    }
  }

  /** Reports a literal where the evidence does not tell how to mend it. */
  void doubt(Slip.Rule rule, Numeral numeral, String reason, double odds) {
    add(
        new Slip(
            rule,
            numeral.path().getLeaf(),
            numeral.start(),
            numeral.end(),
            numeral.text() + " is likely a slip: " + reason,
            null,
            odds));
  }

  /** Of several findings at one place, one that can be mended wins, and then the likeliest. */
  void add(Slip slip) {
    Slip rival = found.get(slip.start());
    boolean isBetter =
        rival == null
            || ((rival.replacement() == null) == (slip.replacement() == null)
                ? slip.odds() > rival.odds()
                : rival.replacement() == null);
    if (slip.odds() >= Odds.NEEDED && isBetter) {
      found.put(slip.start(), slip);
    }
  }

  boolean has(Numeral numeral) {
    return found.containsKey(numeral.start());
  }
}
