package dev.ivory.processor.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The text of generated classes. */
class GeneratedSourceTest {
  private static final String[] FIELDS = {
    Build.field("Radical", "SILVER", "(/ 1 (+ (×) √2))"),
    Build.field("double", "LARGE", "2e23"),
    Build.field("float", "SMALL", "π/1e9"),
    Build.field("String", "TEXT", "√8"),
    Build.field("BigDecimal", "PRICE", "1234.5"),
    Build.field("Ratio", "RATIO", "i*h₁/(x₁ + 1)"),
    Build.field("long[][]", "TABLE", "table(n, 0, 2, table(k, 0, n, 10^(5k)))")
  };

  private static String generated(List<String> fields) {
    return Build.with(Build.STRICT, "package p; class A {" + String.join("", fields) + "}")
        .generated("p.IvoryA");
  }

  @Test
  void isTheSameBytesInEveryLocaleAndOrder() throws IOException {
    String expected = Files.readString(Path.of("src/test/resources/expected-class.txt"));
    List<String> fields = Arrays.asList(FIELDS.clone());
    Locale before = Locale.getDefault();
    try {
      for (String locale : List.of("en", "tr", "de", "ar-EG", "th-TH-u-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(locale));
        Collections.rotate(fields, 3);
        assertEquals(expected, generated(fields));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/ int x; /*",
        "\\u002a/",
        "\\\\u002a\\u002f",
        "$T $L $",
        "<b> & </code>",
        "\n@deprecated {@link",
        "*\n/",
        "\u0001\u2028\uD83D\uDE00"
      })
  void usersTextStaysText(String text) {
    String comment = "1 ; " + text.replace("\n", "\n; ");
    Build build =
        Build.with(Build.STRICT, "class A {" + Build.field("public int", "V", comment) + "}");
    assertEquals(1, build.value());
    assertEquals(1, build.load("IvoryA").getDeclaredFields().length);
    assertTrue(build.generated("IvoryA").chars().allMatch(c -> c == '\n' || (c >= ' ' && c < 127)));
    Build failed =
        Build.of(
            "@IvoryAssert(value = \"1 = 2\", message = "
                + Build.quote(text)
                + ") class A {"
                + Build.field("int", "V", text + "?")
                + "}");
    assertEquals(List.of("assertion", "syntax"), failed.tags().stream().sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"\"\"\r\n  1 + ; one\r\n\t2\r\n  \"\"\"",
        "\"1\\t+\\r\\n2\"",
        "\"1\u00A0+\u202F2\"",
        "\"\uFEFF1 +\u200B 2\""
      })
  void anyWhiteSpaceSeparates(String literal) {
    assertEquals(3, Build.of("class A { @Ivory(" + literal + ") int V; }").value());
  }

  @Test
  void isValidJavaEight() {
    Build build =
        Build.with(
            List.of("--release", "8"),
            "class A {" + Build.field("double[]", "V", "table(k, 1, 3000, k)") + "}");
    assertEquals(3000, ((double[]) build.value()).length);
  }
}
