package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;

/** One level of the Daubechies-4 wavelet transform. The build proves that it is orthonormal. */
@IvoryAssert(value = "sum(k, 0, 3, LOW[k]^2) = 1", message = "the filter has unit length")
@IvoryAssert(value = "LOW[0]*LOW[2] + LOW[1]*LOW[3] = 0", message = "even shifts are orthogonal")
@IvoryAssert(value = "sum(k, 0, 3, LOW[k]*HIGH[k]) = 0", message = "the bands are orthogonal")
@IvoryAssert(value = "sum(HIGH) = sum(k, 0, 3, k*HIGH[k]) = 0", message = "lines vanish")
final class Wavelet {
  @Ivory("table(k, 0, 3, [1 + √3, 3 + √3, 3 - √3, 1 - √3][k] / (4√2))")
  static final double[] LOW = IvoryWavelet.LOW;

  @Ivory("table(k, 0, 3, (-1)^k * LOW[3 - k])")
  static final double[] HIGH = IvoryWavelet.HIGH;

  private Wavelet() {}

  /** The smooth half of a periodic signal of even length, and then the detail half. */
  static double[] forward(double[] signal) {
    int half = signal.length / 2;
    double[] bands = new double[signal.length];
    for (int at = 0; at < half; at++) {
      for (int k = 0; k < LOW.length; k++) {
        double sample = signal[(2 * at + k) % signal.length];
        bands[at] += LOW[k] * sample;
        bands[half + at] += HIGH[k] * sample;
      }
    }
    return bands;
  }

  /** The transpose, which is the inverse of an orthonormal transform. */
  static double[] inverse(double[] bands) {
    int half = bands.length / 2;
    double[] signal = new double[bands.length];
    for (int at = 0; at < half; at++) {
      for (int k = 0; k < LOW.length; k++) {
        signal[(2 * at + k) % signal.length] += LOW[k] * bands[at] + HIGH[k] * bands[half + at];
      }
    }
    return signal;
  }
}
