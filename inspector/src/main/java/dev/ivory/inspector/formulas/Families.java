package dev.ivory.inspector.formulas;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.evidence.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Finds a positive number as a function of a fraction times a constant, or of a + b·constant. */
final class Families {
  /** A function, its inverse, and what naming it adds to a formula's length. */
  private record Outer(double length, UnaryOperator<Candidate> apply, DoubleUnaryOperator undo) {
    Outer(String part, UnaryOperator<Candidate> apply, DoubleUnaryOperator undo) {
      this(Evidence.length(part), apply, undo);
    }

    static Outer call(String name, DoubleUnaryOperator undo) {
      return new Outer(name + "(x)", inner -> inner.call(name), undo);
    }
  }

  /** A constant that multiplies, or that divides. */
  private record Factor(Candidate constant, boolean divides) {}

  private static final Candidate ONE = Candidate.of(1);
  private static final Candidate PI = Candidate.of(Expr.PI);
  private static final Candidate E = Candidate.of(Expr.E);
  private static final Candidate LN_TWO = Candidate.of(Expr.of(2).inside("ln"));
  private static final Outer PLAIN = new Outer("x", inner -> inner, x -> x);
  private static final Outer SQRT = Outer.call("sqrt", x -> x * x);
  private static final Outer RECIPROCAL =
      new Outer("1/x", inner -> ONE.with('/', inner), x -> 1 / x);
  private static final List<Outer> OUTERS =
      List.of(
          PLAIN,
          SQRT,
          Outer.call("ln", StrictMath::exp),
          Outer.call("cbrt", x -> x * x * x),
          new Outer("sqrt(sqrt(x))", inner -> inner.call("sqrt").call("sqrt"), x -> x * x * x * x),
          new Outer(
              "ln(x)/2",
              inner -> inner.call("ln").with('/', Candidate.of(2)),
              x -> StrictMath.exp(2 * x)),
          new Outer("-ln(x)", inner -> inner.call("ln").negate(), x -> StrictMath.exp(-x)),
          new Outer(
              "1/ln(x)", inner -> ONE.with('/', inner.call("ln")), x -> StrictMath.exp(1 / x)),
          Outer.call("log2", x -> StrictMath.pow(2, x)),
          Outer.call("log10", x -> StrictMath.pow(10, x)),
          Outer.call("exp", StrictMath::log),
          new Outer(
              "2^x",
              inner -> Candidate.of(2).with('^', inner),
              x -> StrictMath.log(x) / LN_TWO.value()),
          new Outer("10^x", inner -> Candidate.of(10).with('^', inner), StrictMath::log10),
          Outer.call("sin", StrictMath::asin),
          Outer.call("cos", StrictMath::acos),
          Outer.call("tan", StrictMath::atan),
          Outer.call("asin", StrictMath::sin),
          Outer.call("acos", StrictMath::cos),
          Outer.call("atan", StrictMath::tan),
          new Outer(
              "asin(sqrt(x))",
              inner -> inner.call("sqrt").call("asin"),
              x -> StrictMath.pow(StrictMath.sin(x), 2)),
          new Outer(
              "atan(x) in degrees",
              inner ->
                  inner
                      .call("atan")
                      .with('*', Candidate.of(180))
                      .with('/', PI)
                      .withLength(inner.length()),
              x -> StrictMath.tan(Math.toRadians(x))),
          cosine(2, false),
          cosine(1, true),
          cosine(2, true),
          cosine(4, true),
          cosine(-2, false));

  private static final List<Factor> FACTORS = factors();

  private Families() {}

  /** The scales of a cosine that transforms use. A negative one divides. */
  private static Outer cosine(int scale, boolean inverted) {
    return new Outer(
        "scaled cosine",
        inner -> {
          Candidate cosine = inner.call("cos");
          Candidate scaled =
              scale < 0
                  ? cosine.with('/', Candidate.of(-scale))
                  : Candidate.of(scale).with('*', cosine);
          return inverted ? ONE.with('/', scaled) : scaled;
        },
        x -> StrictMath.acos((inverted ? 1 / x : x) / (scale < 0 ? -1.0 / scale : scale)));
  }

  private static List<Factor> factors() {
    List<Candidate> constants =
        new ArrayList<>(
            List.of(
                PI,
                E,
                LN_TWO,
                PI.with('*', E).longer("second constant"),
                Candidate.of(Expr.PI.inside("sqrt")),
                Candidate.of(Expr.of(10).inside("ln")),
                Candidate.of(Expr.of(3).inside("ln")),
                Candidate.of(Expr.PI.inside("ln")),
                builtIn("EulerGamma"),
                builtIn("zeta(3)"),
                builtIn("GoldenRatio")));
    for (int power = 2; power <= 8; power++) {
      constants.add(
          PI.with('^', Candidate.of(power)).longer(power * Evidence.length("power of pi")));
    }
    for (int radicand : new int[] {2, 3, 5, 6}) {
      constants.add(root(radicand).longer("root as a factor"));
      constants.add(PI.with('*', root(radicand)).longer("root times pi"));
    }
    List<Factor> factors = new ArrayList<>(List.of(new Factor(ONE, false)));
    for (Candidate constant : constants) {
      factors.add(new Factor(constant, false));
      factors.add(new Factor(constant.longer("divisor"), true));
    }
    return factors;
  }

  private static Candidate builtIn(String name) {
    return Candidate.of(
        Expr.named(name, requireNonNull(Calculator.decimal(name, 20)).doubleValue()));
  }

  private static Candidate root(int radicand) {
    return SQRT.apply.apply(Candidate.of(radicand));
  }

  /** Offers each formula that may explain more digits than it takes. */
  static void search(double x, double digits, Consumer<Candidate> found) {
    for (Outer outer : OUTERS) {
      double inner = outer.undo.applyAsDouble(x);
      Consumer<Candidate> wrapped =
          candidate ->
              found.accept(
                  outer
                      .apply
                      .apply(inner < 0 ? candidate.negate() : candidate)
                      .longer(outer.length));
      for (Factor factor : Double.isFinite(inner) && inner != 0 ? FACTORS : List.<Factor>of()) {
        boolean areBothRare =
            outer.length > RECIPROCAL.length && factor.constant.length() > PI.length();
        multiples(
            Math.abs(inner),
            factor,
            digits - outer.length,
            areBothRare ? Evidence.TWO_RARE_CHOICES : 0,
            wrapped);
      }
    }
    for (Factor factor : FACTORS.subList(0, 7)) {
      scaled(x, 2, factor, digits, found);
      scaled(x, 10, factor, digits, found);
    }
  }

  /** The convergents of the continued fraction, each the best of its length. */
  private static void multiples(
      double x, Factor factor, double digits, double surcharge, Consumer<Candidate> found) {
    double ratio = factor.divides ? x * factor.constant.value() : x / factor.constant.value();
    double[] older = {0, 1};
    double[] newer = {1, 0};
    for (double rest = ratio; Double.isFinite(rest); rest = 1 / (rest - Math.floor(rest))) {
      double[] next = {
        older[0] + Math.floor(rest) * newer[0], older[1] + Math.floor(rest) * newer[1]
      };
      older = newer;
      newer = next;
      double length = Math.log10(next[0] * next[1]) + factor.constant.length();
      if (length > digits - 2) {
        return;
      }
      if (next[0] > 0 && -Math.log10(Math.abs(next[0] / next[1] / ratio - 1)) > length + 1) {
        Candidate top = Candidate.of((long) next[0]);
        Candidate bottom = Candidate.of((long) next[1]);
        found.accept(
            (factor.divides
                    ? top.with('/', bottom.with('*', factor.constant))
                    : top.with('*', factor.constant).with('/', bottom))
                .longer(surcharge));
      }
    }
  }

  /** A short multiple times a power of two or ten. */
  private static void scaled(
      double x, int base, Factor factor, double digits, Consumer<Candidate> found) {
    int nearest = (int) Math.floor(StrictMath.log(x) / StrictMath.log(base));
    // A fraction reads better with a small power multiplied out.
    int least = (base == 2 ? 7 : 2) * (factor.constant.equals(ONE) ? 2 : 1);
    for (int exponent = nearest - (base == 2 ? 3 : 1);
        exponent <= nearest + 1 && Math.abs(nearest) > least;
        exponent++) {
      Candidate power = Candidate.of(base).with('^', Candidate.of(exponent));
      Candidate scale = power.withLength(Evidence.length("power of two or ten"));
      multiples(
          x / power.value(),
          factor,
          digits - 2,
          0,
          multiple -> found.accept(multiple.with('*', scale)));
    }
  }

  /** (a + b·K)/c, and its square root and reciprocal, by lattice reduction. */
  static void sums(double x, double digits, Consumer<Candidate> found) {
    List<Candidate> constants =
        new ArrayList<>(
            List.of(
                PI.longer("pi"), E.longer("second constant"), LN_TWO.longer("second constant")));
    for (int radicand : new int[] {2, 3, 5, 6, 7, 10, 11, 13, 14, 15, 17, 21, 30, 70}) {
      constants.add(root(radicand));
    }
    int bits = (int) Math.min(50, digits * 10 / 3);
    for (Candidate constant : digits < 6 ? List.<Candidate>of() : constants) {
      boolean isRoot = constant.term().head().equals("sqrt");
      for (Outer outer : isRoot ? List.of(PLAIN, SQRT) : List.of(PLAIN, SQRT, RECIPROCAL)) {
        sum(outer, constant, x, bits, found);
      }
      if (bits > 30 && isRoot && constant.value() < 2.3) {
        sum(PLAIN, constant, x, 24, found);
      }
    }
  }

  private static void sum(
      Outer outer, Candidate constant, double x, int bits, Consumer<Candidate> found) {
    double inner = outer.undo.applyAsDouble(x);
    long[] relation =
        inner > 1e-6 && inner < 1e6 ? SmallRelation.of(inner, constant.value(), bits) : null;
    if (relation == null || relation[1] == 0 || relation[2] == 0) {
      return;
    }
    int sign = -Long.signum(relation[0]);
    Candidate whole = Candidate.of(Math.abs(relation[1]));
    Candidate part = Candidate.of(Math.abs(relation[2])).with('*', constant);
    Candidate top =
        sign * relation[1] < 0
            ? part.with('-', whole)
            : whole.with(sign * relation[2] < 0 ? '-' : '+', part);
    found.accept(
        outer
            .apply
            .apply(top.with('/', Candidate.of(Math.abs(relation[0]))))
            .longer(outer.length)
            .longer("sum"));
  }
}
