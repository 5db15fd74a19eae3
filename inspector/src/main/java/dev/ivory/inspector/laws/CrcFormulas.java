package dev.ivory.inspector.laws;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.inspector.formulas.Expr;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The formula of a linear table that is any CRC's, or several of them in one array, as slicing by
 * eight has.
 */
final class CrcFormulas {
  private static final int BYTE = 256;
  private static final int NIBBLE = 16;
  private static final int MOST_SLICES = 16;

  private static final Expr B = Expr.name("b");
  private static final Expr C = Expr.name("c");
  private static final Expr N = Expr.name("n");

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

    ProposedFormula.Definition definition() {
      Expr one = Expr.of(1);
      Expr step =
          width == 0
              ? Expr.call(
                  "xor", C.joined(">>", one), C.joined("&", one).times(Expr.hex(polynomial)))
              : Expr.call(
                      "xor",
                      C.joined("<<", one),
                      C.joined(">>", Expr.of(width - 1L)).times(Expr.hex(polynomial)))
                  .joined("&", Expr.hex(mask()));
      return new ProposedFormula.Definition(
          Expr.call(name(), C, N),
          N.joined("=", Expr.of(0)).choose(C, Expr.call(name(), step, N.minus(one))));
    }

    /** Each slice takes the one before through one more byte, so that those steps are shared. */
    ProposedFormula.Definition slices() {
      Expr before = Expr.call(name() + "_slice", C, N.minus(Expr.of(1)));
      return new ProposedFormula.Definition(
          Expr.call(name() + "_slice", C, N),
          Expr.call(name(), N.joined("=", Expr.of(0)).choose(C, before), Expr.of(Byte.SIZE)));
    }

    Expr start(int bits) {
      return width == 0 || width == bits ? B : B.joined("<<", Expr.of((long) width - bits));
    }
  }

  private record Block(Register register, int slice) {
    boolean gives(long[] bits, int from, int size) {
      return IntStream.range(0, size)
          .allMatch(
              k -> bits[from + k] == register.entry(k, Integer.numberOfTrailingZeros(size), slice));
    }
  }

  private CrcFormulas() {}

  static Stream<ProposedFormula> of(long[] bits, Entries entries) {
    int size = bits.length == NIBBLE ? NIBBLE : BYTE;
    if (bits.length % size != 0 || bits.length > MOST_SLICES * size) {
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
    return blocks.size() * size == bits.length
        ? Stream.of(formula(blocks, size, entries))
        : Stream.empty();
  }

  /** A first slice holds its polynomial, at the index whose one bit is shifted out last. */
  private static Optional<Register> shown(long[] bits, int from, int size) {
    int steps = Integer.numberOfTrailingZeros(size);
    long normal = bits[from + 1];
    return Stream.concat(
            Stream.of(new Register(bits[from + size / 2], 0)),
            IntStream.rangeClosed(
                    Math.max(steps, Long.SIZE - Long.numberOfLeadingZeros(normal)), Long.SIZE)
                .mapToObj(width -> new Register(normal, width)))
        .filter(
            register ->
                Long.bitCount(register.polynomial) > 1
                    && new Block(register, 0).gives(bits, from, size))
        .findFirst();
  }

  private static Optional<Block> block(long[] bits, int from, int size, Set<Register> registers) {
    return registers.stream()
        .flatMap(
            register ->
                IntStream.range(0, size == BYTE ? MOST_SLICES : 1)
                    .mapToObj(slice -> new Block(register, slice)))
        .filter(block -> block.gives(bits, from, size))
        .findFirst();
  }

  private static ProposedFormula formula(List<Block> blocks, int size, Entries entries) {
    int steps = Integer.numberOfTrailingZeros(size);
    Set<ProposedFormula.Definition> definitions = new LinkedHashSet<>();
    List<Expr> tables = new ArrayList<>();
    for (Block block : blocks) {
      Register register = block.register;
      definitions.addAll(
          block.slice == 0
              ? List.of(register.definition())
              : List.of(register.definition(), register.slices()));
      tables.add(
          (block.slice == 0
                  ? Expr.call(register.name(), register.start(steps), Expr.of(steps))
                  : Expr.call(
                      register.name() + "_slice", register.start(steps), Expr.of(block.slice)))
              .table(B, size));
    }
    Register first = blocks.get(0).register;
    Expr formula =
        tables.size() == 1 ? tables.get(0) : Expr.call("join", tables.toArray(Expr[]::new));
    if (blocks.size() > 1
        && IntStream.range(0, blocks.size())
            .allMatch(k -> blocks.get(k).equals(new Block(first, k)))) {
      formula =
          Expr.call(first.name() + "_slice", first.start(steps), N)
              .table(B, size)
              .table(N, blocks.size())
              .inside("flatten");
    }
    return ProposedFormula.ofBits(formula, List.copyOf(definitions), entries);
  }
}
