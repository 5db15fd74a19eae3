package dev.ivory.inspector.formulas;

import dev.ivory.inspector.evidence.Evidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A search from both sides, as in Munafo's RIES: the number, combined with a very short formula, is
 * looked up among all short ones. A formula's length is the logarithm of its place in their list.
 */
final class ShortFormulas {
  private static final int LISTED = 60_000;
  private static final int COMBINED = 500;

  /** The nearest value in a long list is seldom the simplest, so shorter lists are searched too. */
  private static final int[] LISTS = {COMBINED, 5000, LISTED};

  static final ShortFormulas ALL = new ShortFormulas();

  private final List<Candidate> simplestFirst = new ArrayList<>();
  private final Set<Long> seen = new HashSet<>();
  private final List<Candidate[]> byValue = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();

  private ShortFormulas() {
    List<List<Candidate>> byWeight = new ArrayList<>(List.of(List.of()));
    for (int weight = 1; simplestFirst.size() < LISTED; weight++) {
      int start = simplestFirst.size();
      addAll(weight, byWeight);
      byWeight.add(List.copyOf(simplestFirst.subList(start, simplestFirst.size())));
    }
    for (int size : LISTS) {
      Candidate[] sorted =
          simplestFirst.stream()
              .limit(size)
              .sorted(Comparator.comparingDouble(Candidate::value))
              .toArray(Candidate[]::new);
      byValue.add(sorted);
      values.add(Arrays.stream(sorted).mapToDouble(Candidate::value).toArray());
    }
  }

  /** An operator weighs 1, a function 2 or more, and a number 2 and up by its size. */
  private void addAll(int weight, List<List<Candidate>> lighter) {
    for (int n = 1; n <= 20; n++) {
      if (weight
          == switch (n) {
            case 1, 2 -> 2;
            case 3, 4, 5, 10 -> 3;
            case 6, 7, 8, 9 -> 4;
            default -> 5;
          }) {
        add(Candidate.of(n));
      }
    }
    if (weight == 2 || weight == 3) {
      add(Candidate.of(weight == 2 ? Expr.PI : Expr.E));
    }
    for (int cost = 1; cost <= 4 && cost < weight; cost++) {
      for (Candidate x : lighter.get(weight - cost)) {
        addFunctions(x, cost);
      }
    }
    for (int left = 2; left < weight - 2; left++) {
      for (Candidate a : lighter.get(left)) {
        for (Candidate b :
            simplestFirst.size() < LISTED ? lighter.get(weight - 1 - left) : List.<Candidate>of()) {
          "*/+-".chars().forEach(operator -> add(a.with((char) operator, b)));
        }
      }
    }
  }

  private void addFunctions(Candidate x, int cost) {
    switch (cost) {
      case 1 -> add(x.call("sqrt"));
      case 2 -> add(x.call("ln"));
      case 3 -> {
        add(x.with('^', Candidate.of(2)));
        add(x.call("exp"));
      }
      default -> {
        add(x.call("sin"));
        add(x.call("cos"));
        add(x.call("atan"));
      }
    }
  }

  private void add(Candidate formula) {
    boolean useful =
        formula.value() > 1e-4 && formula.value() < 1e6 && simplestFirst.size() < LISTED;
    if (useful && seen.add((Double.doubleToLongBits(formula.value()) + 512) >> 10)) {
      simplestFirst.add(
          formula.withLength(Math.log10(simplestFirst.size() + 1.0)).longer("listed formula"));
    }
  }

  void search(double x, Consumer<Candidate> found) {
    double root = Evidence.length("root of a listed formula");
    double ln = Evidence.length("logarithm of a listed formula");
    for (int list = 0; list < LISTS.length; list++) {
      lookUp(x, list, 0, found);
      lookUp(x * x, list, root, y -> found.accept(y.call("sqrt").longer(root)));
      lookUp(StrictMath.exp(x), list, ln, y -> found.accept(y.call("ln").longer(ln)));
      lookUp(StrictMath.exp(-x), list, ln, y -> found.accept(y.call("ln").negate().longer(ln)));
      for (Candidate simple : simplestFirst.subList(0, COMBINED)) {
        Candidate a = simple.longer("operator");
        double v = a.value();
        lookUp(x / v, list, a.length(), y -> found.accept(a.with('*', y)));
        lookUp(x * v, list, a.length(), y -> found.accept(y.with('/', a)));
        lookUp(v / x, list, a.length(), y -> found.accept(a.with('/', y)));
        lookUp(x + v, list, a.length(), y -> found.accept(y.with('-', a)));
        lookUp(Math.abs(x - v), list, a.length(), y -> found.accept(a.with(x > v ? '+' : '-', y)));
      }
    }
  }

  private void lookUp(double y, int list, double spent, Consumer<Candidate> found) {
    int place = Arrays.binarySearch(values.get(list), y);
    Candidate[] sorted = byValue.get(list);
    int above = place >= 0 ? place : -place - 1;
    for (int k = Math.max(0, above - 1); k <= above && k < sorted.length; k++) {
      if (Math.abs(sorted[k].value() - y) < 1e-4 * y
          && sorted[k].agreement(y) > sorted[k].length() + spent + 1) {
        found.accept(sorted[k]);
      }
    }
  }
}
