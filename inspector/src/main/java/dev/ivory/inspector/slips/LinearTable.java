package dev.ivory.inspector.slips;

import dev.ivory.inspector.Slip;
import dev.ivory.inspector.reading.Numeral;
import dev.ivory.inspector.reading.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds an entry that breaks a table's linearity over GF(2), which every CRC's and AES's tables
 * have.
 */
final class LinearTable implements TableRule {
  private static final int BYTE = 256;
  private static final int NIBBLE = 16;

  /** A table that only moves bits about is a mapping, which may have exceptions. */
  private static final int LEAST_BITS_SET = 3;

  @Override
  public void inspect(Table table, Inspection inspection) {
    List<Numeral> entries = table.entries();
    int size = entries.size() == NIBBLE ? NIBBLE : BYTE;
    if (entries.size() % size != 0 || !table.isIntegral()) {
      return;
    }
    for (int start = 0; start < entries.size(); start += size) {
      List<Numeral> block = entries.subList(start, start + size);
      long mask = mask(block);
      long[] bits =
          block.stream()
              .mapToLong(entry -> (entry.isNegative() ? -entry.bits() : entry.bits()) & mask)
              .toArray();
      if (!inspectByIndex(block, bits, mask, inspection) && size == BYTE) {
        inspectAsSet(block, bits, mask, inspection);
      }
    }
  }

  private static long mask(List<Numeral> block) {
    return block.stream().anyMatch(Numeral::isLong) ? -1L : 0xFFFF_FFFFL;
  }

  /** The entry of a xor of indices is the xor of their entries. Gives whether the table is such. */
  private static boolean inspectByIndex(
      List<Numeral> block, long[] bits, long mask, Inspection inspection) {
    long[] law = new long[bits.length];
    int bitsSet = 0;
    for (int bit = 1; bit < bits.length; bit *= 2) {
      long image = commonest(bits, bit);
      bitsSet += Long.bitCount(image) - LEAST_BITS_SET;
      for (int k = 0; k < bit; k++) {
        law[bit + k] = law[k] ^ image;
      }
    }
    long constant = (bits[0] ^ law[0]) == (bits[1] ^ law[1]) ? bits[0] : bits[2] ^ law[2];
    int[] wrong =
        IntStream.range(0, bits.length).filter(k -> (law[k] ^ constant) != bits[k]).toArray();
    if (bitsSet < 0
        || wrong.length > bits.length / 100 + 1
        || Arrays.stream(law).distinct().count() < bits.length) {
      return false;
    }
    for (int k : wrong) {
      report(
          block.get(k),
          law[k] ^ constant,
          mask,
          "all other entries are linear in the bits of their index, as a CRC's are",
          inspection);
    }
    return true;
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

  /** In another order, the entries are still a space of eight dimensions, whose xor is zero. */
  private static void inspectAsSet(
      List<Numeral> block, long[] bits, long mask, Inspection inspection) {
    long error = Arrays.stream(bits).reduce(0, (a, b) -> a ^ b);
    boolean isWide = Long.bitCount(Arrays.stream(bits).reduce(0, (a, b) -> a | b)) >= 24;
    if (error == 0
        || !isWide
        || rank(bits) != Byte.SIZE + 1
        || Arrays.stream(bits).distinct().count() < BYTE) {
      return;
    }
    for (int k = 0; k < BYTE; k++) {
      long[] mended = bits.clone();
      mended[k] ^= error;
      if (rank(mended) == Byte.SIZE) {
        report(
            block.get(k),
            mended[k],
            mask,
            "all other entries are xors of one another, as in the tables of AES",
            inspection);
      }
    }
  }

  /** It stops counting at ten. */
  private static int rank(long[] vectors) {
    List<Long> basis = new ArrayList<>();
    for (int k = 0; k < vectors.length && basis.size() < Byte.SIZE + 2; k++) {
      long rest = vectors[k];
      for (long vector : basis) {
        rest ^= (rest & Long.lowestOneBit(vector)) == 0 ? 0 : vector;
      }
      if (rest != 0) {
        basis.add(rest);
      }
    }
    return basis.size();
  }

  private static void report(
      Numeral entry, long meant, long mask, String reason, Inspection inspection) {
    inspection.propose(
        Slip.Rule.TABLE,
        entry,
        new BigDecimal(Long.toUnsignedString(entry.isNegative() ? -meant & mask : meant)),
        "",
        reason,
        NIBBLE);
  }
}
