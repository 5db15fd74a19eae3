package dev.ivory.inspector.rules.words;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.Calculator;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.detection.Detector;
import dev.ivory.inspector.detection.Inspection;
import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Numerals;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a constant of an enum of units whose factor is a power of ten from what most others make
 * it.
 */
public final class UnitEnum implements Detector {
  /** With fewer that agree, the arguments may be something else than factors. */
  private static final int LEAST_AGREEING = 4;

  /** A constant's one number, and the sizes that its name can mean. */
  private record Entry(Numeral factor, String measure, List<Double> sizes) {
    double scale(double direction) {
      return Math.pow(factor.size(), direction) / sizes.get(0);
    }

    boolean fits(double scale, double direction) {
      return sizes.stream()
          .anyMatch(size -> Math.abs(Math.pow(factor.size(), direction) / size / scale - 1) < 0.01);
    }
  }

  @Override
  public void file(Inspection inspection) {
    Map<Tree, Map<String, Numeral>> enums = new LinkedHashMap<>();
    for (TreePath path : inspection.numerals.variables()) {
      VariableTree constant = (VariableTree) path.getLeaf();
      List<Numeral> numbers =
          path.getParentPath().getLeaf().getKind() != Tree.Kind.ENUM
              ? List.of()
              : Numerals.arguments(constant.getInitializer()).stream()
                  .map(inspection.numerals::of)
                  .filter(Objects::nonNull)
                  .toList();
      if (numbers.size() == 1) {
        enums
            .computeIfAbsent(path.getParentPath().getLeaf(), type -> new LinkedHashMap<>())
            .put(constant.getName().toString(), numbers.get(0));
      }
    }
    for (Map<String, Numeral> constants : enums.values()) {
      List<UsualUnit> units =
          constants.keySet().stream().map(UnitEnum::usual).filter(Objects::nonNull).toList();
      if (units.size() >= LEAST_AGREEING - 1
          && units.stream().allMatch(unit -> unit.dimension().equals(units.get(0).dimension()))) {
        List<Entry> entries =
            constants.entrySet().stream()
                .map(constant -> entry(constant.getKey(), constant.getValue(), units.get(0)))
                .filter(entry -> !entry.sizes.isEmpty())
                .toList();
        inspect(entries, 1, inspection);
        inspect(entries, -1, inspection);
      }
    }
  }

  private static @Nullable UsualUnit usual(String name) {
    UnitName words = UnitName.of(name);
    return words.isWhole() ? words.unit() : null;
  }

  /** A unit that is not usual, such as a centilitre, is looked up in the catalogue. */
  private static Entry entry(String name, Numeral factor, UsualUnit base) {
    UsualUnit usual = usual(name);
    List<String> measures =
        usual != null
            ? usual.meanings()
            : List.of(
                "'"
                    + name.toLowerCase(Locale.ROOT)
                        .replaceFirst("^cubic_(.*)", "$1^3")
                        .replaceFirst("^square_(.*)", "$1^2")
                    + "'");
    return new Entry(
        factor,
        measures.get(0),
        measures.stream()
            .map(
                measure ->
                    Calculator.decimal(measure + "/(" + base.name() + ")", Evidence.TRUSTED_DIGITS))
            .filter(Objects::nonNull)
            .map(BigDecimal::doubleValue)
            .toList());
  }

  /** The direction is 1 if the factors are the units' sizes, and -1 if they are counts of them. */
  private static void inspect(List<Entry> entries, int direction, Inspection inspection) {
    for (Entry model : entries) {
      double scale = model.scale(direction);
      long agreeing = entries.stream().filter(entry -> entry.fits(scale, direction)).count();
      for (Entry entry :
          agreeing >= LEAST_AGREEING && 2 * agreeing > entries.size()
              ? entries
              : List.<Entry>of()) {
        double places = direction * Math.log10(scale / entry.scale(direction));
        if (!entry.fits(scale, direction) && Math.abs(places - Math.rint(places)) < 1e-3) {
          inspection.add(
              Finding.of(
                  Finding.Rule.WORDS,
                  entry.factor,
                  entry.factor.magnitude().scaleByPowerOfTen((int) Math.rint(places)),
                  "for " + entry.measure,
                  "it is a power of ten off beside the other units",
                  Evidence.PLAIN));
        }
      }
    }
  }
}
