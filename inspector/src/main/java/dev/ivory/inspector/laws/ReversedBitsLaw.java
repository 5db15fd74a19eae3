package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Term;
import java.util.stream.Stream;

/** Each index with its bits in the other order. */
final class ReversedBitsLaw {
  private ReversedBitsLaw() {}

  static Stream<Law> propose(Entries entries) {
    long[] bits = entries.bits();
    int width = Integer.numberOfTrailingZeros(bits.length);
    boolean holds =
        bits.length >= 16
            && Integer.bitCount(bits.length) == 1
            && Entries.mostly(bits, 0, bits.length, k -> Long.reverse(k) >>> (Long.SIZE - width));
    return holds
        ? Stream.of(
            Law.of(Term.call("reverseBits", Term.K, Term.of(width)).table(Term.K, bits.length)))
        : Stream.empty();
  }
}
