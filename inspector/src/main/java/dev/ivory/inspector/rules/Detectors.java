package dev.ivory.inspector.rules;

import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import dev.ivory.inspector.reading.Table;
import dev.ivory.inspector.rules.arithmetic.CaretAsPower;
import dev.ivory.inspector.rules.arithmetic.IntOverflow;
import dev.ivory.inspector.rules.arithmetic.IntegerDivision;
import dev.ivory.inspector.rules.arithmetic.OctalAmongDecimals;
import dev.ivory.inspector.rules.arithmetic.ShiftPastWidth;
import dev.ivory.inspector.rules.knownvalue.MistypedValue;
import dev.ivory.inspector.rules.knownvalue.StrayDigits;
import dev.ivory.inspector.rules.knownvalue.WrongExponent;
import dev.ivory.inspector.rules.table.BrokenLaw;
import dev.ivory.inspector.rules.twin.Twins;
import dev.ivory.inspector.rules.words.CommentAmount;
import dev.ivory.inspector.rules.words.ConstantInOtherUnit;
import dev.ivory.inspector.rules.words.ConversionFactor;
import dev.ivory.inspector.rules.words.MistypedSize;
import dev.ivory.inspector.rules.words.NamedConversion;
import dev.ivory.inspector.rules.words.UnitEnum;
import java.util.List;

/** Runs all detectors on a file. Their order does not matter. */
public final class Detectors {
  static final List<Detector> ALL =
      List.of(
          new MistypedValue(),
          new StrayDigits(),
          new WrongExponent(),
          new MistypedSize(),
          new CommentAmount(),
          new ConstantInOtherUnit(),
          new UnitEnum(),
          new NamedConversion(),
          new ConversionFactor(),
          new Twins(),
          new BrokenLaw(),
          new IntOverflow(),
          new IntegerDivision(),
          new CaretAsPower(),
          new ShiftPastWidth(),
          new OctalAmongDecimals());

  private Detectors() {}

  /** In the order of the source, with at most one for each place. */
  public static List<Finding> run(Numerals numerals) {
    return run(numerals, ALL);
  }

  static List<Finding> run(Numerals numerals, List<Detector> detectors) {
    Inspection inspection = new Inspection(numerals);
    List<Numeral> literals = numerals.all().stream().filter(Inspection::isLong).toList();
    for (Detector detector : detectors) {
      literals.forEach(numeral -> detector.literal(numeral, inspection));
      for (Table table : numerals.tables()) {
        if (table.isPlain()) {
          detector.table(table, inspection);
        }
      }
      numerals.variables().forEach(variable -> detector.variable(variable, inspection));
      numerals.operations().forEach(operation -> detector.operation(operation, inspection));
      numerals.namedConstants().forEach(name -> detector.namedConstant(name, inspection));
      detector.file(inspection);
    }
    return inspection.findings();
  }
}
