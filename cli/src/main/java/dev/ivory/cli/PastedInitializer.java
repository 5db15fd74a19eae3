package dev.ivory.cli;

import dev.ivory.engine.Code;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.JavaExpressions;
import java.util.List;

/** An initialiser for people to paste: nothing is packed, and types have their simple names. */
final class PastedInitializer extends JavaExpressions {
  private static final int WIDTH = 90;

  private boolean isTooLarge;

  private PastedInitializer() {}

  static String of(Constant constant, FieldType type) {
    if (!(constant instanceof Constant.Array array)) {
      PastedInitializer writer = new PastedInitializer();
      String code = writer.single(constant, type).text();
      return writer.isTooLarge && constant instanceof Constant.Exact exact
          ? type.simpleName() + ".parse(\"" + exact.value() + "\")"
          : code;
    }
    StringBuilder text = new StringBuilder();
    for (Constant item : array.items()) {
      String code = of(item, type.component());
      if (!text.isEmpty()) {
        boolean breaks =
            type.dimensions() > 1 || text.length() - text.lastIndexOf("\n") + code.length() > WIDTH;
        text.append(breaks ? ",\n" : ", ");
      }
      text.append(code);
    }
    return "{" + (text.indexOf("\n") < 0 ? text : Code.block(text.toString())) + "}";
  }

  @Override
  protected String name(String type) {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  @Override
  protected Code extract(Code code) {
    isTooLarge = true;
    return new Code("", code.type(), 0);
  }

  @Override
  protected Code array(List<Code> items, String itemType) {
    return extract(new Code("", itemType, 0));
  }
}
