package dev.ivory.generator;

import com.palantir.javapoet.CodeBlock;
import dev.ivory.engine.FieldType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * A long array of primitives as text, which takes a class file a fraction of the room, and a
 * compiler and a JVM a fraction of the time. The items' bytes, the lowest first, are taken as words
 * of eight. The text has the low seven bits of each byte as one character, and then one more word
 * for the high bits of every seven words. So it is ASCII, which a JVM reads several times as fast
 * as other text and copies in bulk, and unpacking takes one step a word.
 */
final class Packing {
  /** Shorter arrays stay literals, for people to read. */
  static final int SHORTEST = 1000;

  /** A string constant holds 65,535 bytes, and a character takes one or two. */
  private static final int LONGEST_STRING = 32_000;

  /** Compilers recurse on a sum, so a part has few lines. */
  private static final int BYTES_PER_LINE = 250;

  /** So many words share one for their high bits. */
  static final int GROUP = 7;

  static final int GROUP_BYTES = GROUP * Long.BYTES;
  static final long HIGH_BITS = 0x8080808080808080L;

  /**
   * Each word is xored with this, since the commonest byte is zero, which takes a class file two.
   */
  static final long MASK = 0xD5D5D5D5D5D5D5D5L;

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
    int groups = (items.size() * width + GROUP_BYTES - 1) / GROUP_BYTES;
    int count = GROUP * groups;
    long[] words = new long[count + groups];
    int length = 0;
    for (Object constant : items) {
      long bits = bits(constant) & (-1L >>> (Long.SIZE - Byte.SIZE * width));
      words[length / Long.BYTES] |= bits << (Byte.SIZE * (length % Long.BYTES));
      length += width;
    }
    for (int k = 0; k < count; k++) {
      long masked = words[k] ^ MASK;
      words[count + k / GROUP] |= (masked & HIGH_BITS) >>> (k % GROUP + 1);
      words[k] = masked & ~HIGH_BITS;
    }
    byte[] text = new byte[words.length * Long.BYTES];
    ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(words);

    CodeBlock.Builder parts = CodeBlock.builder();
    for (int start = 0; start < text.length; start += BYTES_PER_LINE) {
      parts.add(
          start == 0 ? "$L" : start % LONGEST_STRING == 0 ? ",\n$L" : "\n+ $L",
          literal(text, start, Math.min(text.length, start + BYTES_PER_LINE)));
    }
    return SizedCode.of(
        CodeBlock.of("$L,$L", length, SizedCode.onOwnLines(parts.build())),
        TypeNames.STRING,
        (text.length / LONGEST_STRING + 4) * SizedCode.ITEM_SIZE);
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
      int code = bytes[at];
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
