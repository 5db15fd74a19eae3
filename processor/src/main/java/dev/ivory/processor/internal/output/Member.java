package dev.ivory.processor.internal.output;

import dev.ivory.engine.Code;
import java.util.List;

/** The text of members, each of which ends its last line. */
final class Member {
  private Member() {}

  /** A declaration under its Javadoc. */
  static String of(String javadoc, String declaration) {
    return "/**\n * "
        + javadoc.replace("\n", "\n * ").replace(" * \n", " *\n")
        + "\n */\n"
        + declaration
        + "\n";
  }

  /** A method, from its statements. */
  static String method(String javadoc, String head, String body) {
    return of(javadoc, head + " {" + Code.block(body) + "}");
  }

  /** A type, from its members. */
  static String type(String javadoc, String head, List<String> members) {
    StringBuilder body = new StringBuilder(head).append(" {");
    for (String member : members) {
      body.append('\n');
      for (int start = 0, end; start < member.length(); start = end) {
        end = member.indexOf('\n', start) + 1;
        body.append(end == start + 1 ? "" : "  ").append(member, start, end);
      }
    }
    return of(javadoc, body.append('}').toString());
  }

  static String hiddenConstructor(String className) {
    return of("Has no instances.", "private " + className + "() {\n}");
  }
}
