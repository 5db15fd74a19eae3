package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Linearity over GF(2), which the tables of every CRC, of reversed bits and of AES's columns have.
 */
final class LinearLaw implements Law {
  private static final int BYTE = 256;
  private static final int SHORTEST = 16;

  /** A table that only moves bits about is a mapping, which may have exceptions on purpose. */
  private static final int LEAST_BITS_SET = 3;

  @Override
  public Fit fit(Entries entries) {
    int size = Math.min(entries.count(), BYTE);
    long[] bits =
        size < SHORTEST || Integer.bitCount(size) != 1 || entries.count() % size != 0
            ? new long[0]
            : entries.bits();
    long[] all = new long[bits.length];
    List<Outlier> outliers = new ArrayList<>();
    boolean isLinear = bits.length > 0;
    for (int from = 0; from < bits.length; from += size) {
      long[] expected = nearestLinear(Arrays.copyOfRange(bits, from, from + size));
      List<Outlier> differing =
          entries.differing(
              bits,
              from,
              expected,
              "all other entries are linear in the bits of their index, as a CRC's are");
      if (differing != null && !differing.isEmpty() && mixesBits(expected)) {
        outliers.addAll(differing);
      }
      isLinear &= differing != null;
      System.arraycopy(expected, 0, all, from, size);
    }
    return new Fit(
        outliers,
        isLinear
            ? () -> Stream.concat(CrcFormulas.of(all, entries), reversedBits(all))
            : Stream::empty);
  }

  /** The entry of a xor of indices is the xor of their entries, but for a constant. */
  private static long[] nearestLinear(long[] bits) {
    long[] linear = new long[bits.length];
    for (int bit = 1; bit < bits.length; bit *= 2) {
      long image = commonest(bits, bit);
      for (int k = 0; k < bit; k++) {
        linear[bit + k] = linear[k] ^ image;
      }
    }
    long constant = bits[0] == (bits[1] ^ linear[1]) ? bits[0] : bits[2] ^ linear[2];
    return Arrays.stream(linear).map(entry -> entry ^ constant).toArray();
  }

  /**
   * What one bit of the index does, by the vote of Boyer and Moore among all pairs that differ in
   * it.
   */
  private static long commonest(long[] bits, int bit) {
    long leader = 0;
    int lead = 0;
    for (int k = 0; k < bits.length; k++) {
      if ((k & bit) == 0) {
        leader = lead == 0 ? bits[k] ^ bits[k | bit] : leader;
        lead += leader == (bits[k] ^ bits[k | bit]) ? 1 : -1;
      }
    }
    return leader;
  }

  private static boolean mixesBits(long[] linear) {
    int spare =
        IntStream.iterate(1, bit -> bit < linear.length, bit -> 2 * bit)
            .map(bit -> Long.bitCount(linear[bit] ^ linear[0]) - LEAST_BITS_SET)
            .sum();
    return spare >= 0 && Arrays.stream(linear).distinct().count() == linear.length;
  }

  private static Stream<ProposedFormula> reversedBits(long[] bits) {
    int width = Integer.numberOfTrailingZeros(bits.length);
    return IntStream.range(0, bits.length)
            .allMatch(k -> bits[k] == Long.reverse(k) >>> (Long.SIZE - width))
        ? Stream.of(
            ProposedFormula.known(
                Expr.call("reverseBits", Expr.K, Expr.of(width)).table(Expr.K, bits.length), ""))
        : Stream.empty();
  }
}
