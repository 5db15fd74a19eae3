package dev.ivory.inspector.laws;

import dev.ivory.inspector.evidence.Evidence;
import dev.ivory.inspector.evidence.Typo;
import dev.ivory.inspector.evidence.WrittenNumber;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The table mirrors itself, as a filter's or a window's does. */
final class SymmetryLaw implements Law {
  @Override
  public Fit fit(Entries entries) {
    int end = entries.count() - 1;
    List<Integer> unequal = new ArrayList<>();
    Set<Double> mirrored = new HashSet<>();
    double digits = 0;
    for (int k = 0; k < entries.count() / 2 && unequal.size() < 2; k++) {
      if (entries.get(k).size() != entries.get(end - k).size()) {
        unequal.add(k);
      } else if (entries.get(k).size() != 0 && mirrored.add(entries.get(k).size())) {
        digits += entries.get(k).digits().information();
      }
    }
    if (unequal.size() != 1 || mirrored.isEmpty()) {
      return Fit.NONE;
    }
    WrittenNumber first = entries.get(unequal.get(0));
    WrittenNumber last = entries.get(end - unequal.get(0));
    Typo typo =
        last.isRightFor(first.magnitude()) || first.isRightFor(last.magnitude())
            ? null
            : Typo.between(last, first.magnitude());
    // A filter's last digits are nudged to make its sum come out.
    if (typo == null
        || typo.tail() < 1
        || typo.at() == 0
        || last.digits().information() < Evidence.UNROUND) {
      return Fit.NONE;
    }
    String reason =
        "its mirror image in this symmetric table is "
            + first.text()
            + ", and "
            + typo.kind().text
            + " in one of the two";
    return Fit.of(
        new Outlier(
            end - unequal.get(0),
            null,
            reason,
            Math.min(digits, Evidence.NAMED) + last.digits().information() - typo.cost(),
            unequal.get(0)));
  }
}
