package dev.ivory.engine.balls;

/**
 * The elementary functions on pairs of doubles. Where a start comes from {@code StrictMath}, the
 * bound is argued for any start, so nothing rests on its accuracy.
 */
public final class DoubleDoubleFunctions {
  public static final DoubleDouble PI =
      new DoubleDouble(0x1.921fb54442d18p1, 0x1.1a62633145c07p-53, 0x1p-106);
  public static final DoubleDouble LN_TWO =
      new DoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1p-108);

  private static final DoubleDouble[] INVERSE_FACTORIALS = new DoubleDouble[26];

  static {
    INVERSE_FACTORIALS[0] = DoubleDouble.ONE;
    for (int n = 1; n < INVERSE_FACTORIALS.length; n++) {
      INVERSE_FACTORIALS[n] = INVERSE_FACTORIALS[n - 1].multiply(DoubleDouble.quotient(1, n));
    }
  }

  private DoubleDoubleFunctions() {}

  /**
   * With x = yⁿ(1 + d), the root is y(1 + d/n) to within 2y·d²/n. By Taylor's theorem the rest is
   * under y·d²/(2n(1 - |d|)²), and |d| ≤ 1/2.
   */
  public static DoubleDouble root(DoubleDouble x, int index) {
    DoubleDouble y =
        DoubleDouble.of(index == 2 ? Math.sqrt(x.high()) : StrictMath.pow(x.high(), 1.0 / index));
    DoubleDouble d = x.multiply(y.pow(index).reciprocal()).subtract(DoubleDouble.ONE);
    DoubleDouble step = y.multiply(d).multiply(DoubleDouble.quotient(1, index));
    return y.add(step).widened(2 * y.size() * d.size() * d.size() / index, d.size() < 0.5);
  }

  /** exp(x) = 2^k·exp(r)^16. For |r| ≤ 1/32 the terms from r¹³ on add up to under 2⁻⁹⁷. */
  public static DoubleDouble exp(DoubleDouble x) {
    double k = Math.rint(x.high() / LN_TWO.high());
    DoubleDouble r = x.subtract(LN_TWO.multiply(DoubleDouble.of(k))).times(0x1p-4);
    DoubleDouble sum = horner(r, 12, 1).widened(0x1p-97, r.size() <= 0x1p-5 && Math.abs(k) < 900);
    return sum.pow(16).times(Math.scalb(1.0, (int) k));
  }

  /** With x = exp(y)(1 + d), ln x is y + d to within d², for |d| ≤ 1/2. */
  public static DoubleDouble ln(DoubleDouble x) {
    DoubleDouble y = DoubleDouble.of(StrictMath.log(x.high()));
    DoubleDouble d = x.multiply(exp(y.times(-1))).subtract(DoubleDouble.ONE);
    return y.add(d).widened(d.size() * d.size(), d.size() < 0.5);
  }

  /**
   * The sine of x plus quarter turns. For |r| ≤ 0.8 both series alternate and fall, so the first
   * term left out bounds the rest: 0.8²⁶/26! is under 2⁻⁹⁶.
   */
  public static DoubleDouble sin(DoubleDouble x, int quarterTurns) {
    double turns = Math.rint(2 * x.high() / Math.PI);
    DoubleDouble r = x.subtract(PI.multiply(DoubleDouble.of(turns / 2)));
    int quadrant = (int) (((long) turns + quarterTurns) & 3);
    DoubleDouble sum =
        horner(r.multiply(r).times(-1), 25 - quadrant % 2, 2)
            .widened(0x1p-96, r.size() <= 0.8 && Math.abs(turns) < 0x1p50);
    DoubleDouble sine = quadrant % 2 == 0 ? sum.multiply(r) : sum;
    return quadrant < 2 ? sine : sine.times(-1);
  }

  /** atan x = y + atan d with d = tan(atan x - y), if the cosine of that difference is positive. */
  public static DoubleDouble atan(DoubleDouble x) {
    DoubleDouble y = DoubleDouble.of(StrictMath.atan(x.high()));
    DoubleDouble sine = sin(y, 0);
    DoubleDouble cosine = sin(y, 1);
    DoubleDouble along = cosine.add(x.multiply(sine));
    DoubleDouble d = x.multiply(cosine).subtract(sine).multiply(along.reciprocal());
    return y.add(d)
        .widened(d.size() * d.size(), along.certainSign() > 0 && d.size() < 1 && y.size() < 2);
  }

  /** The sum of powers of x over every step-th factorial, from the highest down. */
  private static DoubleDouble horner(DoubleDouble x, int highest, int step) {
    DoubleDouble sum = INVERSE_FACTORIALS[highest];
    for (int n = highest - step; n >= 0; n -= step) {
      sum = sum.multiply(x).add(INVERSE_FACTORIALS[n]);
    }
    return sum;
  }
}
