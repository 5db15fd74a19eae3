package dev.ivory.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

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

  String methodName() {
    return item.name() + "s";
  }

  private int width() {
    int bits =
        switch (item.name()) {
          case "double" -> Long.SIZE;
          case "float" -> Integer.SIZE;
          default -> item.integerBits();
        };
    return (bits + 5) / 6;
  }

  private static long bits(Object constant) {
    if (constant instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    }
    if (constant instanceof Float number) {
      return Float.floatToRawIntBits(number);
    }
    return constant instanceof Character letter ? letter : ((Number) constant).longValue();
  }

  /** A call of the method that unpacks them. */
  SizedCode call(List<?> items) {
    int width = width();
    char[] text = new char[items.size() * width];
    int length = 0;
    for (Object constant : items) {
      long bits = bits(constant);
      for (int shift = 6 * (width - 1); shift >= 0; shift -= 6) {
        char c = (char) (FIRST + ((bits >>> shift) & 63));
        text[length++] = c == '\\' ? '~' : c;
      }
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (int start = 0; start < length; start += LONGEST_STRING) {
      parts.add(
          Provenance.lines(new String(text, start, Math.min(length - start, LONGEST_STRING))));
    }
    return SizedCode.of(
        CodeBlock.of("$N($L)", methodName(), SizedCode.onOwnLines(CodeBlock.join(parts, ",\n"))),
        ArrayTypeName.of(TypeNames.of(item)),
        (parts.size() + 2) * SizedCode.ITEM_SIZE);
  }

  MethodSpec unpacker() {
    TypeName type = TypeNames.of(item);
    CodeBlock value =
        switch (item.name()) {
          case "double" -> CodeBlock.of("$T.longBitsToDouble(bits)", Double.class);
          case "float" -> CodeBlock.of("$T.intBitsToFloat((int) bits)", Float.class);
          case "long" -> CodeBlock.of("bits");
          default -> CodeBlock.of("($T) bits", type);
        };
    return MethodSpec.methodBuilder(methodName())
        .addJavadoc(
            "Reads items from text, six bits to a character.\n\n@param parts the text\n@return the items\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(ArrayTypeName.of(type))
        .addParameter(String[].class, "parts")
        .varargs()
        .addStatement("$1T text = $1T.join(\"\", parts).replace('~', '\\\\')", String.class)
        .addStatement("$1T[] items = new $1T[text.length() / $2L]", type, width())
        .beginControlFlow("for (int k = 0; k < items.length; k++)")
        .addStatement("long bits = 0")
        .beginControlFlow("for (int at = k * $1L; at < (k + 1) * $1L; at++)", width())
        .addStatement("bits = bits << 6 | (text.charAt(at) - '$L')", FIRST)
        .endControlFlow()
        .addStatement("items[k] = $L", value)
        .endControlFlow()
        .addStatement("return items")
        .build();
  }
}
