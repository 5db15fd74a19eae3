package dev.ivory.inspector.formulas;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Calculator;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The laws of tables of bit patterns: CRCs, and the constants of hash functions. */
final class BitLaws {
  private BitLaws() {}

  static List<Law> of(String name, List<Written.Single> entries) {
    int count = entries.size();
    int width = requireNonNull(FieldType.ofValue(entries.get(0).value()).element()).bits();
    if (width == 0 || count < 4) {
      return List.of();
    }
    long mask = -1L >>> (Long.SIZE - width);
    long[] bits =
        entries.stream()
            .mapToLong(
                entry ->
                    (entry.value() instanceof Character letter
                            ? letter
                            : ((Number) entry.value()).longValue())
                        & mask)
            .toArray();
    // A decimal entry is held to the signed value, so the formula wraps.
    boolean signed =
        entries.stream()
            .anyMatch(
                entry ->
                    !entry.isBitPattern()
                        && entry.value() instanceof Number number
                        && number.longValue() < 0);
    UnaryOperator<String> wrap =
        formula ->
            signed
                ? FieldType.ofValue(entries.get(0).value()).name() + "(" + formula + ")"
                : formula;
    List<Law> laws = new ArrayList<>();
    if (count == 16 || count == 256) {
      addCrc("crc_" + name.replaceAll("\\W", ""), bits, wrap, laws);
    }
    int used =
        Long.SIZE - Long.numberOfLeadingZeros(Arrays.stream(bits).reduce(0, (a, b) -> a | b));
    for (String body :
        used == 32 || used == 64
            ? List.of(
                "mod(sqrt(prime(k)), 1)",
                "mod(cbrt(prime(k)), 1)",
                "abs(sin(k))",
                "mod(sqrt(prime(k + 8)), 1)")
            : List.<String>of()) {
      for (int entry = 0; entry < 2; entry++) {
        BigDecimal value =
            Calculator.decimal(
                "floor(2^" + used + "*" + body.replace("(k", "(" + (entry + 1)) + ")", 30);
        if (value != null && value.toBigInteger().longValue() == bits[entry]) {
          laws.add(
              Law.of(wrap.apply("table(k, 1, " + count + ", floor(2^" + used + "*" + body + "))")));
          break;
        }
      }
    }
    int order = Integer.numberOfTrailingZeros(count);
    if (count >= 16
        && count == 1 << order
        && mostly(bits, k -> Long.reverse(k) >>> (Long.SIZE - order))) {
      laws.add(
          Law.of(wrap.apply("table(k, 0, " + (count - 1) + ", reverseBits(k, " + order + "))")));
    }
    return laws;
  }

  /**
   * A CRC table is linear, so its polynomial shows in several pairs of entries, of which one is
   * right.
   */
  private static void addCrc(
      String function, long[] bits, UnaryOperator<String> wrap, List<Law> laws) {
    int steps = Integer.numberOfTrailingZeros(bits.length);
    String table = "table(b, 0, " + (bits.length - 1) + ", " + function + "(%s, " + steps + "))";
    String head = function + "(c, n) = n = 0 ? c : " + function;
    for (int other = 2; other < 8; other += 2) {
      long reflected = bits[bits.length / 2 + other] ^ bits[other];
      if (Long.bitCount(reflected) > 1
          && mostly(bits, b -> repeat(steps, b, c -> c >>> 1 ^ (c & 1) * reflected))) {
        laws.add(
            new Law(
                wrap.apply(table.replace("%s", "b")),
                List.of(head + "(xor(c >> 1, (c & 1)*" + hex(reflected) + "), n - 1)")));
        return;
      }
      long normal = bits[other + 1] ^ bits[other];
      for (int width = steps; width <= Long.SIZE && Long.bitCount(normal) > 1; width++) {
        int top = width - 1;
        long mask = -1L >>> (Long.SIZE - width);
        if (mostly(
            bits,
            b ->
                repeat(
                    steps, b << (top + 1 - steps), c -> (c << 1 ^ (c >>> top) * normal) & mask))) {
          laws.add(
              new Law(
                  wrap.apply(table.replace("%s", "b << " + (width - steps))),
                  List.of(
                      head
                          + "(xor(c << 1, (c >> "
                          + top
                          + ")*"
                          + hex(normal)
                          + ") & "
                          + hex(mask)
                          + ", n - 1)")));
          return;
        }
      }
    }
  }

  private static long repeat(int times, long start, LongUnaryOperator step) {
    return times == 0 ? start : repeat(times - 1, step.applyAsLong(start), step);
  }

  private static boolean mostly(long[] bits, LongUnaryOperator law) {
    return IntStream.range(0, bits.length).filter(k -> law.applyAsLong(k) != bits[k]).count() * 8
        <= bits.length;
  }

  private static String hex(long bits) {
    return "0x" + Long.toHexString(bits).toUpperCase(Locale.ROOT);
  }
}
