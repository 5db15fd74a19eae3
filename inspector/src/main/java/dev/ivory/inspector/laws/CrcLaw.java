package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.formulas.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table of any CRC, or several of them in one array, as slicing by eight has. */
final class CrcLaw {
  private static final int BYTE = 256;
  private static final int NIBBLE = 16;
  private static final int MOST_SLICES = 16;

  private static final Term B = Term.name("b");
  private static final Term C = Term.name("c");
  private static final Term N = Term.name("n");

  /** A later slice alone does not show its polynomial, so the usual ones are tried. */
  private static final List<Register> USUAL =
      Stream.of("crc32", "crc32c", "crc64_ecma")
          .map(
              name ->
                  new Register(
                      requireNonNull(Calculator.decimal("'" + name + "_reflected'", 25))
                          .longValue(),
                      0))
          .toList();

  /** A shift register. One of width 0 is reflected, and shifts to the right. */
  private record Register(long polynomial, int width) {
    long mask() {
      return -1L >>> (Long.SIZE - width);
    }

    long entry(int index, int bits, int slice) {
      long c = width == 0 ? index : (long) index << (width - bits);
      for (int step = 0; step < bits * (slice + 1); step++) {
        c =
            width == 0
                ? c >>> 1 ^ (c & 1) * polynomial
                : (c << 1 ^ (c >>> (width - 1)) * polynomial) & mask();
      }
      return c;
    }

    String name() {
      return (width == 0 ? "crc_" : "crc" + width + "_")
          + Long.toHexString(polynomial).toUpperCase(Locale.ROOT);
    }

    Law.Definition definition() {
      Term one = Term.of(1);
      Term step =
          width == 0
              ? Term.call(
                  "xor", C.joined(">>", one), C.joined("&", one).times(Term.hex(polynomial)))
              : Term.call(
                      "xor",
                      C.joined("<<", one),
                      C.joined(">>", Term.of(width - 1L)).times(Term.hex(polynomial)))
                  .joined("&", Term.hex(mask()));
      return new Law.Definition(
          Term.call(name(), C, N),
          N.joined("=", Term.of(0)).choose(C, Term.call(name(), step, N.minus(one))));
    }

    /** Each slice takes the one before through one more byte, so that those steps are shared. */
    Law.Definition slices() {
      Term before = Term.call(name() + "_slice", C, N.minus(Term.of(1)));
      return new Law.Definition(
          Term.call(name() + "_slice", C, N),
          Term.call(name(), N.joined("=", Term.of(0)).choose(C, before), Term.of(Byte.SIZE)));
    }

    Term start(int bits) {
      return width == 0 || width == bits ? B : B.joined("<<", Term.of((long) width - bits));
    }
  }

  private record Block(Register register, int slice) {}

  private CrcLaw() {}

  static Stream<Law> propose(Entries entries) {
    long[] bits = entries.bits();
    int size = bits.length == NIBBLE ? NIBBLE : BYTE;
    if (bits.length == 0 || bits.length % size != 0 || bits.length > MOST_SLICES * size) {
      return Stream.empty();
    }
    Set<Register> registers = new LinkedHashSet<>();
    for (int from = 0; from < bits.length; from += size) {
      shown(bits, from, size).ifPresent(registers::add);
    }
    registers.addAll(USUAL);
    List<Block> blocks = new ArrayList<>();
    for (int from = 0; from == blocks.size() * size && from < bits.length; from += size) {
      block(bits, from, size, registers).ifPresent(blocks::add);
    }
    return blocks.size() * size == bits.length ? Stream.of(law(blocks, size)) : Stream.empty();
  }

  /**
   * A table is linear, so its polynomial shows in several pairs of entries, of which one is right.
   */
  private static Optional<Register> shown(long[] bits, int from, int size) {
    int steps = Integer.numberOfTrailingZeros(size);
    List<Register> candidates = new ArrayList<>();
    for (int other = from + 2; other < from + 8; other += 2) {
      candidates.add(new Register(bits[other + size / 2] ^ bits[other], 0));
      long normal = bits[other + 1] ^ bits[other];
      for (int width = Math.max(steps, Long.SIZE - Long.numberOfLeadingZeros(normal));
          width <= Long.SIZE;
          width++) {
        candidates.add(new Register(normal, width));
      }
    }
    return candidates.stream()
        .filter(
            register ->
                Long.bitCount(register.polynomial) > 1
                    && Entries.mostly(bits, from, size, k -> register.entry(k, steps, 0)))
        .findFirst();
  }

  private static Optional<Block> block(long[] bits, int from, int size, Set<Register> registers) {
    int steps = Integer.numberOfTrailingZeros(size);
    return registers.stream()
        .flatMap(
            register ->
                IntStream.range(0, size == BYTE ? MOST_SLICES : 1)
                    .mapToObj(slice -> new Block(register, slice)))
        .filter(
            block ->
                Entries.mostly(bits, from, size, k -> block.register.entry(k, steps, block.slice)))
        .findFirst();
  }

  private static Law law(List<Block> blocks, int size) {
    int steps = Integer.numberOfTrailingZeros(size);
    Set<Law.Definition> definitions = new LinkedHashSet<>();
    List<Term> tables = new ArrayList<>();
    for (Block block : blocks) {
      Register register = block.register;
      definitions.addAll(
          block.slice == 0
              ? List.of(register.definition())
              : List.of(register.definition(), register.slices()));
      tables.add(
          (block.slice == 0
                  ? Term.call(register.name(), register.start(steps), Term.of(steps))
                  : Term.call(
                      register.name() + "_slice", register.start(steps), Term.of(block.slice)))
              .table(B, size));
    }
    Register first = blocks.get(0).register;
    Term formula =
        tables.size() == 1 ? tables.get(0) : Term.call("join", tables.toArray(Term[]::new));
    if (blocks.size() > 1
        && IntStream.range(0, blocks.size())
            .allMatch(k -> blocks.get(k).equals(new Block(first, k)))) {
      formula =
          Term.call(first.name() + "_slice", first.start(steps), N)
              .table(B, size)
              .table(N, blocks.size())
              .inside("flatten");
    }
    return new Law(formula, List.copyOf(definitions));
  }
}
