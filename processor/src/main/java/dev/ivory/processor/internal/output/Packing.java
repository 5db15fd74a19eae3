package dev.ivory.processor.internal.output;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * A long array of primitives as text, which takes a class file a tenth of the room and a compiler a
 * fraction of the time. Each character gives six bits, the highest first.
 */
final class Packing {
  /** Shorter arrays stay literals, for people to read. */
  static final int SHORTEST = 1000;

  private static final int LONGEST_STRING = 60_000;
  private static final char FIRST = '(';

  private Packing() {}

  private static int width(FieldType.Scalar scalar) {
    return ((scalar == FieldType.Scalar.DOUBLE
                ? Long.SIZE
                : scalar == FieldType.Scalar.FLOAT ? Integer.SIZE : scalar.bits())
            + 5)
        / 6;
  }

  /**
   * The arguments of the method that unpacks them. The one backslash in the range moves to a tilde.
   */
  static Code arguments(List<Constant> items, FieldType.Scalar scalar, TypeName type) {
    int width = width(scalar);
    StringBuilder text = new StringBuilder(items.size() * width);
    for (Constant item : items) {
      long bits =
          item instanceof Constant.Whole whole
              ? whole.value().longValue()
              : scalar == FieldType.Scalar.FLOAT
                  ? Float.floatToRawIntBits((float) ((Constant.Floating) item).value())
                  : Double.doubleToRawLongBits(((Constant.Floating) item).value());
      for (int shift = 6 * (width - 1); shift >= 0; shift -= 6) {
        char c = (char) (FIRST + ((bits >>> shift) & 63));
        text.append(c == '\\' ? '~' : c);
      }
    }
    List<String> parts = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_STRING) {
      parts.add(
          Provenance.lines(text.substring(start, Math.min(text.length(), start + LONGEST_STRING))));
    }
    return Code.of(
        type, (parts.size() + 2) * Code.ITEM_SIZE, "$>\n$L\n$<", String.join(",\n", parts));
  }

  static MethodSpec unpacker(String name, FieldType.Scalar scalar, TypeName item) {
    int width = width(scalar);
    CodeBlock value =
        scalar == FieldType.Scalar.DOUBLE
            ? CodeBlock.of("$T.longBitsToDouble(bits)", Double.class)
            : scalar == FieldType.Scalar.FLOAT
                ? CodeBlock.of("$T.intBitsToFloat((int) bits)", Float.class)
                : CodeBlock.of(scalar == FieldType.Scalar.LONG ? "bits" : "(" + item + ") bits");
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addJavadoc(
            "Reads items from text, six bits to a character.\n\n@param parts the text\n@return the items\n")
        .addParameter(String[].class, "parts")
        .varargs()
        .returns(ArrayTypeName.of(item))
        .addStatement(
            "$T text = $T.join($S, parts).replace('~', '\\\\')", String.class, String.class, "")
        .addStatement("$T[] items = new $T[text.length() / $L]", item, item, width)
        .beginControlFlow("for (int k = 0; k < items.length; k++)")
        .addStatement("long bits = 0")
        .beginControlFlow("for (int at = k * $L; at < (k + 1) * $L; at++)", width, width)
        .addStatement("bits = bits << 6 | (text.charAt(at) - '$L')", FIRST)
        .endControlFlow()
        .addStatement("items[k] = $L", value)
        .endControlFlow()
        .addStatement("return items")
        .build();
  }
}
