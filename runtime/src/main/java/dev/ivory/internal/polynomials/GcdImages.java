package dev.ivory.internal.polynomials;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The gcd of two polynomials modulo one prime, scaled to a given leading coefficient in the first
 * symbol, by Zippel's sparse interpolation (1979). A method gives null when a point or the prime
 * shows itself unlucky.
 */
final class GcdImages {
  private final Modulus field;
  private final Univariate univariate;
  private final ModularPolynomial a;
  private final ModularPolynomial b;
  private final ModularPolynomial leading;
  private final long[] symbols;
  private final Random random;
  private final Budget budget;

  GcdImages(List<Sum<Monomial>> inputs, long[] symbols, Modulus field, Budget budget) {
    this.field = field;
    this.univariate = new Univariate(field, budget);
    this.a = new ModularPolynomial(inputs.get(0), symbols, field, budget);
    this.b = new ModularPolynomial(inputs.get(1), symbols, field, budget);
    this.leading = new ModularPolynomial(inputs.get(2), symbols, field, budget);
    this.symbols = symbols;
    this.random = new Random(field.modulus());
    this.budget = budget;
  }

  /** Finds the monomials and their coefficients, bringing in one symbol at a time. */
  @Nullable Map<Monomial, Long> discover() {
    long[] point = randomPoint(symbols.length);
    start(point, randomPoint(0));
    long[] image = nextImage();
    if (image == null) {
      return null;
    }
    Map<Monomial, Long> terms = new LinkedHashMap<>();
    addPowers(terms, Monomial.ONE, symbols[0], image);
    for (int next = 1; next < symbols.length && image.length > 1 && terms != null; next++) {
      terms = bringIn(next, terms, point);
    }
    return terms;
  }

  /** The coefficients of monomials that another prime found. */
  long @Nullable [] coefficients(List<Monomial> monomials) {
    Skeleton skeleton = new Skeleton(monomials, symbols.length);
    return skeleton.solve(randomPoint(0));
  }

  /** Newton's interpolation in one more symbol, until a new value changes nothing. */
  private @Nullable Map<Monomial, Long> bringIn(int next, Map<Monomial, Long> known, long[] point) {
    List<Monomial> monomials = new ArrayList<>(known.keySet());
    Skeleton skeleton = new Skeleton(monomials, next);
    long[][] interpolants = new long[monomials.size()][];
    Arrays.setAll(interpolants, k -> new long[] {requireNonNull(known.get(monomials.get(k)))});
    long[] vanishing = univariate.withRoot(new long[] {field.one()}, point[next]);
    long[] fixed = point.clone();
    Arrays.fill(fixed, 0, next, field.one());
    for (boolean changed = true; changed; ) {
      budget.allowBytes(8L * vanishing.length * monomials.size());
      fixed[next] = randomResidue();
      long[] values = skeleton.solve(fixed);
      long atNode = univariate.valueAt(vanishing, fixed[next]);
      if (values == null || atNode == 0) {
        return null;
      }
      long scale = univariate.reciprocal(atNode);
      changed = false;
      for (int k = 0; k < values.length; k++) {
        long error = field.subtract(values[k], univariate.valueAt(interpolants[k], fixed[next]));
        if (error != 0) {
          interpolants[k] =
              univariate.addMultiple(interpolants[k], field.multiply(error, scale), vanishing);
          changed = true;
        }
      }
      vanishing = univariate.withRoot(vanishing, fixed[next]);
    }
    Map<Monomial, Long> terms = new LinkedHashMap<>();
    for (int k = 0; k < interpolants.length; k++) {
      addPowers(terms, monomials.get(k), symbols[next], interpolants[k]);
    }
    return terms;
  }

  private void addPowers(Map<Monomial, Long> terms, Monomial monomial, long symbol, long[] dense) {
    for (int power = 0; power < dense.length; power++) {
      if (dense[power] != 0) {
        budget.spend(200 + 10L * monomial.weight());
        budget.allowBytes((200 + 12L * monomial.weight()) * terms.size());
        terms.put(monomial.multiply(Monomial.of(symbol, power)), dense[power]);
      }
    }
  }

  /** Assumed monomials, whose coefficients follow from one Vandermonde system for each power. */
  private final class Skeleton {
    private final Map<Integer, List<Integer>> termsByPower = new HashMap<>();
    private final long[] @Nullable [] rows;
    private final long[] ratio;
    private int images;
    private int degree;
    private boolean singular;

    Skeleton(List<Monomial> monomials, int symbolCount) {
      this.ratio = randomPoint(symbolCount);
      this.rows = new long[monomials.size()][];
      for (int k = 0; k < monomials.size(); k++) {
        int power = monomials.get(k).exponentOf(symbols[0]);
        termsByPower.computeIfAbsent(power, unused -> new ArrayList<>()).add(k);
        degree = Math.max(degree, power);
      }
      long cells = 0;
      for (List<Integer> terms : termsByPower.values()) {
        images = Math.max(images, terms.size());
        cells += (long) terms.size() * terms.size();
        budget.allowBytes(4 * cells);
        long[] nodes = new long[terms.size()];
        Arrays.setAll(nodes, k -> a.valueAt(monomials.get(terms.get(k)), ratio));
        long[][] inverse = univariate.inverseVandermonde(nodes);
        singular |= inverse == null;
        for (int k = 0; inverse != null && k < nodes.length; k++) {
          rows[terms.get(k)] = inverse[k];
        }
      }
    }

    long @Nullable [] solve(long[] fixed) {
      if (singular) {
        return null;
      }
      start(fixed, ratio);
      long[] solution = new long[rows.length];
      for (int j = 0; j < images; j++) {
        long[] image = nextImage();
        if (image == null || image.length != degree + 1) {
          return null;
        }
        budget.spend(10L * rows.length);
        for (Map.Entry<Integer, List<Integer>> power : termsByPower.entrySet()) {
          if (j < power.getValue().size()) {
            for (int term : power.getValue()) {
              long share = field.multiply(rows[term][j], image[power.getKey()]);
              solution[term] = field.add(solution[term], share);
            }
          }
        }
      }
      return solution;
    }
  }

  private void start(long[] fixed, long[] ratio) {
    a.start(fixed, ratio);
    b.start(fixed, ratio);
    leading.start(fixed, ratio);
  }

  /** Where the leading coefficient survives, the image's degree is at least the true gcd's. */
  private long @Nullable [] nextImage() {
    long[] imageA = a.nextImage();
    long[] imageB = b.nextImage();
    long scale = leading.nextImage()[0];
    return imageA[imageA.length - 1] == 0 ? null : univariate.gcd(imageA, imageB, scale);
  }

  /** A point whose first so many coordinates are random, and the rest 1. */
  private long[] randomPoint(int count) {
    budget.spend(30L * symbols.length);
    long[] point = new long[symbols.length];
    Arrays.setAll(point, k -> k < count ? randomResidue() : field.one());
    return point;
  }

  private long randomResidue() {
    return 1 + Math.floorMod(random.nextLong(), field.modulus() - 1);
  }
}
