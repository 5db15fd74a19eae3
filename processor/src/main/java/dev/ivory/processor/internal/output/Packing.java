package dev.ivory.processor.internal.output;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Code;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;

/**
 * A long array of primitives as text, which takes a class file a tenth of the room and a compiler a
 * fraction of the time. Each character gives six bits, the highest first. The one backslash in
 * their range moves to a tilde.
 */
record Packing(FieldType item) {
  /** Shorter arrays stay literals, for people to read. */
  static final int SHORTEST = 1000;

  private static final int LONGEST_STRING = 60_000;
  private static final char FIRST = '(';

  private int width() {
    int bits =
        switch (requireNonNull(item.element())) {
          case DOUBLE -> Long.SIZE;
          case FLOAT -> Integer.SIZE;
          default -> item.element().bits();
        };
    return (bits + 5) / 6;
  }

  private long bits(Constant constant) {
    if (constant instanceof Constant.Whole whole) {
      return whole.value().longValue();
    }
    double value = ((Constant.Floating) constant).value();
    return item.element() == FieldType.Scalar.FLOAT
        ? Float.floatToRawIntBits((float) value)
        : Double.doubleToRawLongBits(value);
  }

  /** A call of the method that unpacks them. */
  Code call(List<Constant> items) {
    int width = width();
    char[] text = new char[items.size() * width];
    int length = 0;
    for (Constant constant : items) {
      long bits = bits(constant);
      for (int shift = 6 * (width - 1); shift >= 0; shift -= 6) {
        char c = (char) (FIRST + ((bits >>> shift) & 63));
        text[length++] = c == '\\' ? '~' : c;
      }
    }
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < length; start += LONGEST_STRING) {
      parts.add(
          Provenance.lines(new String(text, start, Math.min(length - start, LONGEST_STRING))));
    }
    return new Code(
        item.name() + "s(" + Code.block(String.join(",\n", parts)) + ")",
        item.name() + "[]",
        (parts.size() + 2) * Code.ITEM_SIZE);
  }

  String unpacker(Imports imports) {
    String value =
        switch (requireNonNull(item.element())) {
          case DOUBLE -> imports.name("java.lang.Double") + ".longBitsToDouble(bits)";
          case FLOAT -> imports.name("java.lang.Float") + ".intBitsToFloat((int) bits)";
          case LONG -> "bits";
          default -> "(" + item.name() + ") bits";
        };
    String string = imports.name("java.lang.String");
    return Member.method(
        "Reads items from text, six bits to a character.\n\n@param parts the text\n@return the items",
        "private static " + item.name() + "[] " + item.name() + "s(" + string + "... parts)",
        """
        STRING text = STRING.join("", parts).replace('~', '\\\\');
        ITEM[] items = new ITEM[text.length() / WIDTH];
        for (int k = 0; k < items.length; k++) {
          long bits = 0;
          for (int at = k * WIDTH; at < (k + 1) * WIDTH; at++) {
            bits = bits << 6 | (text.charAt(at) - 'FIRST');
          }
          items[k] = VALUE;
        }
        return items;"""
            .replace("STRING", string)
            .replace("ITEM", item.name())
            .replace("WIDTH", Integer.toString(width()))
            .replace("FIRST", String.valueOf(FIRST))
            .replace("VALUE", value));
  }
}
