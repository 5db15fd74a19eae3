package dev.ivory.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.FieldType;
import java.util.List;

/** An initialiser for people to paste: nothing is packed, and types have their simple names. */
public final class PastedInitializer extends Expressions {
  private static final int WIDTH = 90;

  private boolean isTooLarge;

  private PastedInitializer() {}

  public static String of(Object constant, FieldType type) {
    return code(constant, type).toString();
  }

  private static CodeBlock code(Object constant, FieldType type) {
    if (!(constant instanceof List<?> items)) {
      PastedInitializer writer = new PastedInitializer();
      CodeBlock code = writer.single(constant, TypeNames.of(type)).code();
      return writer.isTooLarge ? CodeBlock.of("$N.parse($S)", type.simpleName(), constant) : code;
    }
    CodeBlock.Builder list = CodeBlock.builder();
    int column = 0;
    boolean wraps = false;
    for (Object item : items) {
      CodeBlock code =
          type.dimensions() > 0 ? code(item, type.component()) : argument(item, type.component());
      String text = code.toString();
      boolean breaks =
          column > 0 && (type.component().hasItems() || column + text.length() >= WIDTH);
      list.add(column == 0 ? "" : breaks ? ",\n" : ", ").add(code);
      column = (column == 0 || breaks ? 0 : column + ", ".length()) + text.length();
      wraps |= breaks || text.contains("\n");
    }
    // One array of objects alone would be taken for the items.
    boolean mayBeSpread = items.size() == 1 && type.component().dimensions() > 0;
    return CodeBlock.of(
        type.dimensions() > 0
            ? "{$L}"
            : mayBeSpread ? "Collections.singletonList($L)" : "List.of($L)",
        wraps ? SizedCode.onOwnLines(list.build()) : list.build());
  }

  /** An argument is not converted to its type, as an item between braces is. */
  private static CodeBlock argument(Object constant, FieldType type) {
    boolean isNarrow = type.integerBits() > 0 && type.integerBits() < Integer.SIZE;
    return CodeBlock.of(
        "$L$L",
        type.dimensions() > 0
            ? "new " + type.simpleName() + " "
            : isNarrow ? "(" + type.unboxedName() + ") " : "",
        code(constant, type));
  }

  @Override
  CodeBlock name(ClassName type) {
    return CodeBlock.of("$N", type.simpleName());
  }

  /** One expression has nowhere to put a part, so an exact value that needs one is parsed. */
  @Override
  SizedCode extract(SizedCode code) {
    isTooLarge = true;
    return SizedCode.literal("", code.type(), 0);
  }

  @Override
  SizedCode array(List<SizedCode> items, TypeName itemType) {
    return extract(SizedCode.literal("", itemType, 0));
  }
}
