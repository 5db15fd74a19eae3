package dev.ivory.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Geometric;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.Rational;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Uses the generated classes as any consumer's tests would. */
class SampleAppTest {
  @Test
  void theSilverRatioIsExact() {
    assertEquals(Rational.of(2).sqrt().subtract(Rational.ONE), IvoryGeometry.SILVER);
    assertEquals("√2 - 1", Geometry.SILVER.toString());
    assertEquals(0x1.a827999fcef32p-2, IvoryGeometry.SILVER_DOUBLE);
  }

  @Test
  void binetsFormulaGivesTheRecurrence() {
    for (int n = 0; n < 120; n++) {
      assertEquals(Geometry.fibonacci(n).add(Geometry.fibonacci(n + 1)), Geometry.fibonacci(n + 2));
    }
    assertEquals(BigInteger.valueOf(55), Geometry.fibonacci(10));
  }

  @Test
  void threeTurnsOfThirtyDegreesMakeARightAngle() {
    assertEquals(
        Geometric.parse("h₂"),
        Geometry.rotate(Geometry.rotate(Geometry.rotate(IvoryGeometry.EAST))));
  }

  @Test
  void theDualUnitDifferentiates() {
    assertEquals(Rational.of(15), Calculus.derivative(IvoryCalculus.LEGENDRE, Rational.ONE));
    assertEquals(Rational.of(-1, 2), Calculus.derivative(Ratio.parse("1/x"), Radical.parse("√2")));
  }

  @Test
  void theQuadratureIntegratesPolynomials() {
    assertEquals(2.0 / 9, Calculus.integrate(x -> Math.pow(x, 8) + Math.pow(x, 9)), 1e-15);
  }

  @Test
  void theWaveletTransformInverts() {
    double[] signal = {3, 1, 4, 1, 5, 9, 2, 6};
    assertArrayEquals(signal, Wavelet.inverse(Wavelet.forward(signal)), 1e-14);
  }

  @Test
  void aFlatSignalHasOneCosine() {
    assertArrayEquals(
        new int[] {283, 0, 0, 0, 0, 0, 0, 0},
        Cosines.transform(new int[] {100, 100, 100, 100, 100, 100, 100, 100}));
  }

  @Test
  void twoWordsOfPiKeepTheDigitsThatOneLoses() {
    assertEquals(Math.asin(-Math.sin(355)), Cosines.reduce(355), 1e-19);
  }

  @Test
  void theCheckedTableGivesThePublishedChecksum() {
    assertEquals(0xCBF43926, Checksum.crc32("123456789".getBytes(UTF_8)));
  }

  @Test
  void samplesComeUpToTheProvenBoundAndNotPastIt() {
    double worst =
        IntStream.rangeClosed(0, 10_000)
            .mapToDouble(k -> k * Math.PI / 40_000)
            .map(x -> Math.abs(FastSine.sin(x) - Math.sin(x)))
            .max()
            .orElseThrow();
    assertEquals(FastSine.ERROR - 1e-14, worst, 1.1e-14);
  }

  @Test
  void theReportShowsBothAnswers() {
    assertTrue(Main.report().matches("(?s).*Fibonacci 80 +23416728348467685 +23416728348467744.*"));
    assertEquals(Rational.parse("0.3048"), Units.toMetres(Rational.of(12)));
  }
}
