package dev.ivory.engine.proofs;

import dev.ivory.engine.balls.Lattice;
import dev.ivory.engine.reals.Real;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.integers.Ball;
import dev.ivory.internal.integers.BallArithmetic;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.RootExtraction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Writes exponentials and logarithms in the symbols of a {@link GeneratorTower}, adding a generator
 * only where no proven relation gives them from the earlier ones (Richardson, 1997; Johansson's
 * Calcium, 2021). Every argument is real or imaginary, so each relation is among reals: the
 * logarithms and exponents, or the angles.
 */
final class ExponentialField {
  /** Lattice reduction takes about the fourth power of this. */
  private static final int MOST_RELATED = 16;

  /** Leaves about 20 bits for each integer of a relation. */
  private static final int BITS_PER_NUMBER = 26;

  private final GeneratorTower tower;
  private final Elimination elimination;
  private final Budget budget;
  private final List<GeneratorTower.Generator> reals = new ArrayList<>();
  private final List<GeneratorTower.Generator> angles = new ArrayList<>();

  /** A sum of generators of one kind, each times a rational. */
  record Coordinates(Map<GeneratorTower.Generator, Quotient> parts) {
    Coordinates() {
      this(new LinkedHashMap<>());
    }

    Coordinates times(Quotient factor, Budget budget) {
      Coordinates scaled = new Coordinates();
      parts.forEach(
          (generator, part) -> scaled.parts.put(generator, part.multiply(factor, budget)));
      return scaled;
    }
  }

  ExponentialField(GeneratorTower tower, Budget budget) {
    this.tower = tower;
    this.elimination = new Elimination(tower, budget);
    this.budget = budget;
    angles.add(tower.of(0));
  }

  boolean provesZero(PowerRatio x) {
    return elimination.provesZero(x.top());
  }

  PowerRatio value(Coordinates z) {
    PowerRatio sum = PowerRatio.of(Form.ZERO);
    for (Map.Entry<GeneratorTower.Generator, Quotient> part : z.parts.entrySet()) {
      sum = sum.add(part.getKey().value().times(part.getValue(), budget), budget);
    }
    return sum;
  }

  /** The exponential of z, or of iz for an angle. */
  PowerRatio exp(Coordinates z) {
    PowerRatio product = PowerRatio.ONE;
    for (Map.Entry<GeneratorTower.Generator, Quotient> part : z.parts.entrySet()) {
      product = product.multiply(power(part.getKey(), part.getValue()), budget);
    }
    return product;
  }

  private PowerRatio power(GeneratorTower.Generator generator, Quotient exponent) {
    PowerRatio base = generator.power();
    if (base == null) {
      return PowerRatio.of(PowerSum.of(generator.valueSymbol() + 1, exponent, budget));
    }
    Form constant = base.isSum() && !generator.isAngle() ? base.top().constant() : null;
    Form root = constant == null ? null : exactRoot(constant, exponent.denominator());
    if (root != null) {
      return PowerRatio.of(root.pow(exponent.numerator(), budget));
    }
    BigInteger whole = exponent.floor(budget);
    Quotient rest = exponent.add(Quotient.of(whole.negate()), budget);
    return base.pow(whole, budget)
        .multiply(PowerRatio.of(PowerSum.of(generator.valueSymbol() + 1, rest, budget)), budget);
  }

  private @Nullable Form exactRoot(Form radicand, BigInteger index) {
    try {
      return RootExtraction.of(radicand, index, budget.share(64));
    } catch (Failure tooHardToFactor) {
      return null;
    }
  }

  /** The coordinates of the argument of an exponential. */
  Coordinates exponent(PowerRatio z, boolean isAngle) {
    List<GeneratorTower.Generator> family = isAngle ? angles : reals;
    Coordinates found = new Coordinates();
    PowerRatio rest = z;
    // Each generator had the leading terms of those before it taken out, so this is elimination.
    for (GeneratorTower.Generator generator : family) {
      Quotient multiple = leadingMultiple(rest, generator.value());
      if (multiple.signum() != 0) {
        found.parts.put(generator, multiple);
        rest = rest.subtract(generator.value().times(multiple, budget), budget);
      }
    }
    if (Cyclotomic.reduce(rest.top(), budget).isZero()) {
      return found;
    }
    PowerRatio unknown = rest;
    Coordinates hidden = suggest(precision -> tower.enclose(unknown, precision).real(), family);
    if (hidden == null || !provesZero(rest.subtract(value(hidden), budget))) {
      GeneratorTower.Generator generator = tower.addExponent(isAngle, rest);
      family.add(generator);
      hidden = new Coordinates(Map.of(generator, Quotient.ONE));
    }
    hidden.parts.forEach(
        (generator, part) -> found.parts.merge(generator, part, (a, b) -> a.add(b, budget)));
    return found;
  }

  /** How many times x holds the leading term of a generator's value. */
  private Quotient leadingMultiple(PowerRatio x, PowerRatio generator) {
    Map.Entry<Exponents, Form> lead = generator.top().terms().firstEntry();
    Form same =
        x.bottom().terms().equals(generator.bottom().terms())
            ? x.top().terms().get(lead.getKey())
            : null;
    int term = same == null ? -1 : same.top().bases().indexOf(lead.getValue().top().basis(0));
    return same == null || term < 0
        ? Quotient.ZERO
        : same.coefficient(term, budget)
            .multiply(lead.getValue().coefficient(0, budget).reciprocal(), budget);
  }

  /**
   * The coordinates of a logarithm or an angle z whose exponential is known.
   *
   * <p>If exp(nz) = exp(ny) is proven, then nz - ny is zero, or for angles a whole number of turns,
   * which a ball then rules out.
   */
  Coordinates logarithm(PowerRatio power, Real z, boolean isAngle) {
    List<GeneratorTower.Generator> family = isAngle ? angles : reals;
    for (GeneratorTower.Generator generator : family) {
      // Both are principal values.
      if (generator.power() != null
          && generator.power().top().terms().equals(power.top().terms())
          && generator.power().bottom().terms().equals(power.bottom().terms())) {
        return new Coordinates(Map.of(generator, Quotient.ONE));
      }
    }
    Coordinates guess = suggest(precision -> tower.enclose(z, precision), family);
    if (guess != null) {
      Quotient unit = Quotient.ONE;
      for (Quotient part : guess.parts.values()) {
        unit = unit.gcd(part, budget);
      }
      Coordinates whole = guess.times(unit.reciprocal(), budget);
      if (isWithinTurn(z, unit.denominator(), whole)
          && provesZero(power.pow(unit.denominator(), budget).subtract(exp(whole), budget))) {
        return guess;
      }
    }
    GeneratorTower.Generator generator =
        tower.addSymbol(isAngle, new GeneratorTower.Point(z, null), power, null);
    family.add(generator);
    return new Coordinates(Map.of(generator, Quotient.ONE));
  }

  private boolean isWithinTurn(Real z, BigInteger multiple, Coordinates y) {
    BallArithmetic balls = new BallArithmetic(128L + multiple.bitLength(), budget);
    Ball gap = balls.multiply(tower.enclose(z, balls.precision()), Ball.of(multiple));
    for (Map.Entry<GeneratorTower.Generator, Quotient> part : y.parts.entrySet()) {
      gap =
          balls.subtract(
              gap,
              balls.multiply(
                  tower.enclose(part.getKey(), balls.precision()).real(),
                  Ball.of(part.getValue().numerator())));
    }
    return gap.magnitude() <= 0;
  }

  /** Coordinates that digits suggest, or null. */
  private @Nullable Coordinates suggest(
      LongFunction<Ball> z, List<GeneratorTower.Generator> family) {
    List<GeneratorTower.Generator> latest =
        family.subList(Math.max(0, family.size() - MOST_RELATED), family.size());
    int bits = BITS_PER_NUMBER * (latest.size() + 2);
    long precision = (bits + 191L) / 128 * 128;
    List<Ball> numbers = new ArrayList<>(List.of(z.apply(precision)));
    if (numbers.get(0).certainSign() == 0) {
      return new Coordinates();
    }
    for (GeneratorTower.Generator generator : latest) {
      numbers.add(tower.enclose(generator, precision).real());
    }
    BigInteger[] relation = Lattice.relation(numbers, bits, budget);
    if (relation == null) {
      return null;
    }
    Coordinates guess = new Coordinates();
    for (int k = 1; k < relation.length; k++) {
      if (relation[k].signum() != 0) {
        guess.parts.put(latest.get(k - 1), Quotient.of(relation[k].negate(), relation[0], budget));
      }
    }
    return guess;
  }
}
