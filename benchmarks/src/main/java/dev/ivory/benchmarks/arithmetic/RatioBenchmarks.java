package dev.ivory.benchmarks.arithmetic;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.MultivariateRing;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.ivory.Polynomial;
import dev.ivory.Ratio;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Ratios of polynomials, beside Rings. */
@State(Scope.Benchmark)
public class RatioBenchmarks {
  private static final String TOP = "(1 + x + y + z)^8 * (x - y + 2)";
  private static final String BOTTOM = "(1 + x + y + z)^7 * (x + y*z + 3)";

  private final Polynomial top = Polynomial.parse(TOP);
  private final Polynomial bottom = Polynomial.parse(BOTTOM);
  private final List<Polynomial> lines = lines().map(Polynomial::parse).toList();

  private final MultivariateRing<MultivariatePolynomial<BigInteger>> space =
      Rings.MultivariateRing(3, Rings.Z);
  private final MultivariateRing<MultivariatePolynomial<BigInteger>> plane =
      Rings.MultivariateRing(2, Rings.Z);
  private final MultivariatePolynomial<BigInteger> topPeer =
      MultivariatePolynomial.parse(TOP, "x", "y", "z");
  private final MultivariatePolynomial<BigInteger> bottomPeer =
      MultivariatePolynomial.parse(BOTTOM, "x", "y", "z");
  private final List<MultivariatePolynomial<BigInteger>> linesPeer =
      lines().map(line -> MultivariatePolynomial.parse(line, "x", "y")).toList();

  private static Stream<String> lines() {
    return IntStream.rangeClosed(1, 12).mapToObj(k -> "x + " + k + "*y");
  }

  @Setup
  public void check() {
    checkParts(cancelPeer(), cancel(), "x", "y", "z");
    checkParts(partialFractionsPeer(), partialFractions(), "x", "y");
  }

  private static void checkParts(
      Rational<MultivariatePolynomial<BigInteger>> peer, Ratio ratio, String... names) {
    Answers.check(Polynomial.parse(peer.numerator().toString(names)), ratio.numerator());
    Answers.check(Polynomial.parse(peer.denominator().toString(names)), ratio.denominator());
  }

  @Benchmark
  public Ratio cancel() {
    return top.divide(bottom);
  }

  /** Rings' polynomials are mutable, so the peer gets copies. */
  @Benchmark
  public Rational<MultivariatePolynomial<BigInteger>> cancelPeer() {
    return new Rational<>(space, topPeer.clone(), bottomPeer.clone());
  }

  @Benchmark
  public Ratio partialFractions() {
    Ratio sum = dev.ivory.Rational.ZERO;
    for (Polynomial line : lines) {
      sum = sum.add(line.reciprocal());
    }
    return sum;
  }

  @Benchmark
  public Rational<MultivariatePolynomial<BigInteger>> partialFractionsPeer() {
    Rational<MultivariatePolynomial<BigInteger>> sum = Rational.zero(plane);
    for (MultivariatePolynomial<BigInteger> line : linesPeer) {
      sum = sum.add(new Rational<>(plane, plane.getOne(), line));
    }
    return sum;
  }
}
