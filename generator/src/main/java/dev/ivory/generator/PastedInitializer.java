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
      CodeBlock code = code(item, type.component());
      String text = code.toString();
      boolean breaks = column > 0 && (type.dimensions() > 1 || column + text.length() >= WIDTH);
      list.add(column == 0 ? "" : breaks ? ",\n" : ", ").add(code);
      column = (column == 0 || breaks ? 0 : column + ", ".length()) + text.length();
      wraps |= breaks || text.contains("\n");
    }
    return CodeBlock.of("{$L}", wraps ? SizedCode.onOwnLines(list.build()) : list.build());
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
