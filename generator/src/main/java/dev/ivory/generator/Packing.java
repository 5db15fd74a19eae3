package dev.ivory.generator;

import com.palantir.javapoet.CodeBlock;
import dev.ivory.engine.FieldType;
import java.util.Arrays;
import java.util.List;

/**
 * A long array of primitives as text, which takes a class file a fraction of the room, and a
 * compiler and a JVM a fraction of the time. Each character is one byte, the lowest first, so that
 * the JVM can copy them in bulk.
 */
final class Packing {
  /** Shorter arrays stay literals, for people to read. */
  static final int SHORTEST = 1000;

  /** A string constant holds 65,535 bytes, and a character takes one or two. */
  private static final int LONGEST_STRING = 32_000;

  /** Compilers recurse on a sum, so a part has few lines. */
  private static final int BYTES_PER_LINE = 250;

  private static final int BYTE_VALUES = 256;

  /** About so many bytes choose the mask, which bears only on the size of the class. */
  private static final int SAMPLE_BYTES = 4096;

  private Packing() {}

  static int width(FieldType item) {
    return switch (item.name()) {
      case "double" -> Double.BYTES;
      case "float" -> Float.BYTES;
      default -> Math.max(1, item.integerBits() / Byte.SIZE);
    };
  }

  private static long bits(Object constant) {
    if (constant instanceof Double number) {
      return Double.doubleToLongBits(number);
    }
    if (constant instanceof Float number) {
      return Float.floatToIntBits(number);
    }
    if (constant instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return constant instanceof Character letter ? letter : ((Number) constant).longValue();
  }

  /** The arguments of {@link Helpers#bytes} that give the bytes of some items. */
  static SizedCode arguments(List<?> items, FieldType item) {
    int width = width(item);
    byte[] bytes = new byte[items.size() * width];
    int length = 0;
    for (Object constant : items) {
      long bits = bits(constant);
      for (int k = 0; k < width; k++) {
        bytes[length++] = (byte) (bits >>> (Byte.SIZE * k));
      }
    }
    long mask = mask(bytes);
    for (int at = 0; mask != 0 && at < length; at++) {
      bytes[at] ^= (byte) (mask >>> (Byte.SIZE * at));
    }
    CodeBlock.Builder parts = CodeBlock.builder();
    for (int start = 0; start < length; start += BYTES_PER_LINE) {
      parts.add(
          start == 0 ? "$L" : start % LONGEST_STRING == 0 ? ",\n$L" : "\n+ $L",
          literal(bytes, start, Math.min(length, start + BYTES_PER_LINE)));
    }
    return SizedCode.of(
        CodeBlock.of(
            "$L, 0x$LL,$L", length, Long.toHexString(mask), SizedCode.onOwnLines(parts.build())),
        TypeNames.STRING,
        (length / LONGEST_STRING + 4) * SizedCode.ITEM_SIZE);
  }

  /**
   * A class file takes two bytes for a zero and for each from 128 on, and small numbers are mostly
   * those. The mask is what to xor every eight bytes with so that few are left; but it is 0 unless
   * that saves a tenth, since it costs a loop.
   */
  private static long mask(byte[] bytes) {
    int[][] counts = new int[Long.BYTES][BYTE_VALUES];
    // An odd step meets each of the eight places equally often.
    int step = bytes.length / SAMPLE_BYTES | 1;
    for (int at = 0; at < bytes.length; at += step) {
      counts[at % Long.BYTES][bytes[at] & 0xFF]++;
    }
    long mask = 0;
    long saved = 0;
    for (int place = 0; place < Long.BYTES; place++) {
      int high = 0;
      int[] rarest = {0, BYTE_VALUES / 2};
      for (int value = 0; value < BYTE_VALUES; value++) {
        int half = value / (BYTE_VALUES / 2);
        high += half * counts[place][value];
        rarest[half] = counts[place][value] < counts[place][rarest[half]] ? value : rarest[half];
      }
      // The rarest byte of the fuller half becomes zero, and the rest of that half takes one byte
      // each.
      int low = Arrays.stream(counts[place]).sum() - high;
      int chosen = rarest[high > low ? 1 : 0];
      mask |= (long) chosen << (Byte.SIZE * place);
      saved += high + counts[place][0] - Math.min(high, low) - counts[place][chosen];
    }
    return saved * step > bytes.length * 3L / 20 ? mask : 0;
  }

  /**
   * An octal escape is shorter than the one of Unicode that JavaPoet would write, and compilers
   * read it faster.
   */
  private static String literal(byte[] bytes, int from, int to) {
    char[] text = new char[4 * (to - from) + 2];
    int length = 0;
    text[length++] = '"';
    for (int at = from; at < to; at++) {
      int code = bytes[at] & 0xFF;
      if (code >= ' ' && code <= '~' && code != '"' && code != '\\' && code != '?') {
        text[length++] = (char) code;
      } else {
        text[length++] = '\\';
        text[length++] = (char) ('0' + (code >> 6));
        text[length++] = (char) ('0' + (code >> 3 & 7));
        text[length++] = (char) ('0' + (code & 7));
      }
    }
    text[length++] = '"';
    return new String(text, 0, length);
  }
}
