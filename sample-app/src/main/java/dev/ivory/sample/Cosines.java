package dev.ivory.sample;

import dev.ivory.Ivory;

/** An eight-point DCT in fixed point, and an angle reduced by π in two words. */
final class Cosines {
  @Ivory("13")
  static final int FRACTION_BITS = IvoryCosines.FRACTION_BITS;

  @Ivory(
      """
      table(u, 0, 7, table(n, 0, 7,  ; row 0 is scaled by 1/√2
        round(2^FRACTION_BITS * cos((2n + 1)*u*π/16) / √(8 - 4sign(u)))))
      """)
  static final int[][] DCT = IvoryCosines.DCT;

  /** Has 24 bits, so that its product with a small integer is exact. */
  @Ivory("float(π)")
  static final double PI_HIGH = IvoryCosines.PI_HIGH;

  @Ivory("π - PI_HIGH")
  static final double PI_LOW = IvoryCosines.PI_LOW;

  private Cosines() {}

  static int[] transform(int[] samples) {
    int[] spectrum = new int[DCT.length];
    for (int u = 0; u < DCT.length; u++) {
      int sum = 1 << (FRACTION_BITS - 1);
      for (int n = 0; n < DCT.length; n++) {
        sum += DCT[u][n] * samples[n];
      }
      spectrum[u] = sum >> FRACTION_BITS;
    }
    return spectrum;
  }

  /** The angle less the nearest multiple of π. */
  static double reduce(double angle) {
    double halfTurns = Math.rint(angle / Math.PI);
    return angle - halfTurns * PI_HIGH - halfTurns * PI_LOW;
  }
}
