package dev.ivory.inspector.known;

import dev.ivory.internal.integers.Primes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The usual multiples, reciprocals and roots of π, e and the like, and the limits of Java's types.
 */
final class MathematicalValues {
  private static final MathContext OF_A_DOUBLE = new MathContext(16);
  private static final double PI = Math.PI;

  /** The rarity of a family's simplest member. Its others are as much rarer as they are longer. */
  private static final double FAMILY = 1.5;

  private final List<Known> all = new ArrayList<>();

  private MathematicalValues() {}

  static List<Known> all() {
    MathematicalValues values = new MathematicalValues();
    values.addNamed();
    values.addFamilies();
    values.addPowers();
    return values.all;
  }

  private void add(String formula, double value, double rarity, String... phrases) {
    Known.Origin origin = phrases.length == 0 ? Known.Origin.MATHEMATICS : named(phrases);
    // A family also holds fractions, such as sqrt(4/9), which are told by their own rule.
    if (Math.abs(value * 5040 - Math.rint(value * 5040)) > 1e-9 || value < 1e-3 || value > 1e9) {
      all.add(new Known(formula, new BigDecimal(value, OF_A_DOUBLE), rarity, origin));
    }
  }

  private static Known.Origin named(String... phrases) {
    return new Known.Origin(
        Known.Kind.MATHEMATICS, 0, List.of(phrases), List.of(), List.of(), null);
  }

  private void addNamed() {
    double ln2 = StrictMath.log(2);
    double ln10 = StrictMath.log(10);
    add("π", PI, 0, "pi");
    add("e", Math.E, 0, "euler", "exp");
    add("2*π", 2 * PI, 0, "pi", "tau");
    add("π/2", PI / 2, 0, "pi");
    add("π/180", PI / 180, 0, "pi 180", "deg rad", "radians");
    add("180/π", 180 / PI, 0, "pi 180", "deg rad", "degrees");
    add("sqrt(2)", Math.sqrt(2), 0, "sqrt", "root");
    add("π/4", PI / 4, 0.7, "pi");
    add("4*π", 4 * PI, 1, "pi");
    add("1/π", 1 / PI, 1, "pi");
    add("sqrt(1/2)", Math.sqrt(0.5), 0.5, "sqrt", "root");
    add("sqrt(3)", Math.sqrt(3), 0.7, "sqrt", "root");
    add("sqrt(3)/2", Math.sqrt(0.75), 1, "sqrt", "root");
    add("ln(2)", ln2, 0.5, "ln", "log");
    add("ln(10)", ln10, 0.7, "ln", "log");
    add("1/ln(2)", 1 / ln2, 0.7, "ln", "log");
    add("1/ln(10)", 1 / ln10, 0.7, "ln", "log");
    add("log10(2)", ln2 / ln10, 1, "log");
    add("log2(10)", ln10 / ln2, 1, "log");
    add("GoldenRatio", (Math.sqrt(5) + 1) / 2, 0.7, "golden", "phi");
    add("1/GoldenRatio", (Math.sqrt(5) - 1) / 2, 1, "golden", "phi");
    add("2 - GoldenRatio", (3 - Math.sqrt(5)) / 2, FAMILY, "golden");
    add("sqrt(π)", Math.sqrt(PI), FAMILY, "sqrt pi");
    add("sqrt(2*π)", Math.sqrt(2 * PI), 1, "sqrt pi");
    add("1/sqrt(2*π)", 1 / Math.sqrt(2 * PI), 1, "sqrt pi");
    add("1/sqrt(π)", 1 / Math.sqrt(PI), FAMILY, "sqrt pi");
    add("2/sqrt(π)", 2 / Math.sqrt(PI), FAMILY, "sqrt pi");
    add("sqrt(2/π)", Math.sqrt(2 / PI), FAMILY, "sqrt pi");
    add("ln(2*π)/2", StrictMath.log(2 * PI) / 2, FAMILY, "log pi");
    add("ln(2*π)", StrictMath.log(2 * PI), FAMILY, "log pi");
    add("ln(π)", StrictMath.log(PI), FAMILY, "log pi");
    add("π^2", PI * PI, FAMILY, "pi");
    add("π^2/6", PI * PI / 6, FAMILY);
    add("1/e", 1 / Math.E, FAMILY);
    add("4*(sqrt(2) - 1)/3", 4 * (Math.sqrt(2) - 1) / 3, FAMILY, "kappa");
    add("(sqrt(3) - 1)/2", (Math.sqrt(3) - 1) / 2, FAMILY);
    add("(3 - sqrt(3))/6", (3 - Math.sqrt(3)) / 6, FAMILY);
    add("EulerGamma", eulerGamma(), 0.7, "euler", "gamma");
    add("(2 - 2^-52)*2^1023", Double.MAX_VALUE, 1);
    add("(2 - 2^-23)*2^127", Float.MAX_VALUE, 1);
    add("2^-1022", Double.MIN_NORMAL, 1);
    add("2^-126", Float.MIN_NORMAL, 1);
    for (int power : new int[] {23, 24, 31, 32, 52, 53, 63, 64}) {
      add("2^-" + power, Math.scalb(1.0, -power), FAMILY, "eps", "epsilon");
    }
  }

  /** By Euler and Maclaurin at n = 100, where the next term is below 1e-18. */
  private static double eulerGamma() {
    double harmonic = IntStream.rangeClosed(1, 100).mapToDouble(k -> 1.0 / k).sum();
    return harmonic - StrictMath.log(100) - 1 / 2e2 + 1 / 12e4 - 1 / 120e8 + 1 / 252e12;
  }

  private static String fraction(String top, int times, int over) {
    return (times == 1 ? top : times + "*" + top) + (over == 1 ? "" : "/" + over);
  }

  private static boolean areCoprime(int a, int b) {
    return b == 0 ? a == 1 : areCoprime(b, a % b);
  }

  private void addFamilies() {
    for (int p = 1; p <= 12; p++) {
      for (int q = 1; q <= 12; q++) {
        if (areCoprime(p, q)) {
          double rarity = FAMILY + Math.log10(p * q);
          add(fraction("π", p, q), p * PI / q, rarity, "pi");
          add(q == 1 ? p + "/π" : p + "/(" + q + "*π)", p / (q * PI), rarity + 0.3);
          add(
              "sqrt(" + p + (q == 1 ? "" : "/" + q) + ")",
              Math.sqrt((double) p / q),
              rarity,
              "sqrt");
        }
      }
      add("cbrt(" + p + ")", StrictMath.cbrt(p), FAMILY + 0.5 + Math.log10(p));
      add("ln(" + (p + 2) + ")", StrictMath.log(p + 2), FAMILY + 0.5 + Math.log10(p));
      add("2^(" + p + "/12)", StrictMath.pow(2, p / 12.0), FAMILY + Math.log10(p));
    }
    for (int parts : new int[] {5, 7, 8, 9, 10, 12, 14, 16, 18, 24, 32, 36, 64}) {
      for (int k = 1; 2 * k < parts; k++) {
        if (areCoprime(k, parts)) {
          double rarity = FAMILY + Math.log10(parts);
          add(
              "cos(" + fraction("π", k, parts) + ")",
              StrictMath.cos(k * PI / parts),
              rarity,
              "cos");
          add(
              "tan(" + fraction("π", k, parts) + ")",
              StrictMath.tan(k * PI / parts),
              rarity + 0.7,
              "tan");
        }
      }
    }
    for (int degrees = 2; degrees < 90; degrees++) {
      add(degrees + "*π/180", degrees * PI / 180, FAMILY + 2);
    }
  }

  private void addPowers() {
    for (int power = 8; power <= 64; power++) {
      BigDecimal value = BigDecimal.valueOf(2).pow(power);
      boolean isLimit = Integer.bitCount(power) == 1 || Integer.bitCount(power + 1) == 1;
      all.add(
          new Known(
              "2^" + power, value, isLimit || power % 10 == 0 ? 0 : 1, Known.Origin.MATHEMATICS));
      all.add(
          new Known(
              "2^" + power + " - 1",
              value.subtract(BigDecimal.ONE),
              isLimit ? 0 : 2,
              switch (power) {
                case 31 -> named("max int", "max integer");
                case 63 -> named("max long");
                default -> Known.Origin.MATHEMATICS;
              }));
    }
    for (int base : new int[] {3, 5, 6, 7, 11, 13, 31}) {
      for (int power = 4; Math.pow(base, power) < 0x1p64; power++) {
        all.add(
            new Known(
                base + "^" + power,
                BigDecimal.valueOf(base).pow(power),
                FAMILY + Math.log10(base * power),
                Known.Origin.MATHEMATICS));
      }
    }
    // The sizes of hash tables.
    for (int power = 13; power <= 32; power++) {
      long prime = (1L << power) - 1;
      while (!Primes.isPrime(prime)) {
        prime -= 2;
      }
      all.add(
          new Known(
              "prevPrime(2^" + power + ")",
              BigDecimal.valueOf(prime),
              FAMILY + 0.3,
              Known.Origin.MATHEMATICS));
    }
    long factorial = 120;
    for (int n = 6; n <= 20; n++) {
      factorial *= n;
      all.add(
          new Known(
              n + "!", BigDecimal.valueOf(factorial), FAMILY + 0.5, Known.Origin.MATHEMATICS));
      all.add(
          new Known(
              "1/" + n + "!",
              BigDecimal.ONE.divide(BigDecimal.valueOf(factorial), OF_A_DOUBLE),
              FAMILY + 1,
              Known.Origin.MATHEMATICS));
    }
  }
}
