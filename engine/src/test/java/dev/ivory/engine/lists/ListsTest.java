package dev.ivory.engine.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.engine.Evaluated;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The functions of lists against the JDK's own, on seeded inputs. */
class ListsTest {
  private final Random random = new Random(34);

  private List<Integer> list() {
    return random.ints(random.nextInt(12), -4, 5).boxed().toList();
  }

  private static Object value(String type, String formula, Object... parts) {
    return Evaluated.of(type, String.format(Locale.ROOT, formula, parts)).outcome();
  }

  @Test
  void queriesAgreeWithListsAndStreams() {
    for (int trial = 0; trial < 200; trial++) {
      List<Integer> list = list();
      int item = random.nextInt(9) - 4;
      int to = random.nextInt(list.size() + 1);
      int from = random.nextInt(to + 1);
      assertEquals(list.stream().sorted().toList(), value("int[]", "sort(%s)", list));
      assertEquals(list.indexOf(item), value("int", "indexOf(%s, %d)", list, item));
      assertEquals(list.subList(from, to), value("int[]", "slice(%s, %d, %d)", list, from, to));
      assertEquals(
          Set.copyOf(list).size() == list.size(), value("boolean", "isDistinct(%s)", list));
      assertEquals(
          list.stream().filter(v -> v > item).toList(),
          value("int[]", "filter(v, %s, v > %d)", list, item));
      assertEquals(
          list.stream().filter(v -> v > item).count(),
          value("long", "count(v, %s, v > %d)", list, item));
      assertEquals(
          list.stream().allMatch(v -> v > item),
          value("boolean", "all(table(v, %s, v > %d))", list, item));
      assertEquals(
          list.stream().anyMatch(v -> v > item),
          value("boolean", "any(v, %s, v > %d)", list, item));
      assertEquals(list.stream().mapToInt(v -> v * v).sum(), value("int", "sum(v, %s, v^2)", list));
    }
  }

  @Test
  void listsSortByTheirFirstDifference() {
    for (int trial = 0; trial < 50; trial++) {
      List<List<Integer>> rows = Stream.generate(this::list).limit(8).toList();
      Comparator<List<Integer>> byItems =
          (a, b) -> Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new));
      assertEquals(rows.stream().sorted(byItems).toList(), value("int[][]", "sort(%s)", rows));
    }
  }

  private String text(int longest) {
    String letters = "ab;'`\\ \u0305\u200B−é\n\0\uD800";
    return random
        .ints(random.nextInt(longest + 1), 0, letters.length())
        .mapToObj(k -> letters.substring(k, k + 1))
        .collect(Collectors.joining());
  }

  @Test
  void textsAgreeWithString() {
    for (int trial = 0; trial < 300; trial++) {
      String text = text(20);
      String part = text(2);
      char[] sorted = text.toCharArray();
      Arrays.sort(sorted);
      assertEquals(text + part, value("java.lang.String", "join(\"%s\", \"%s\")", text, part));
      assertEquals(text.indexOf(part), value("int", "(indexOf \"%s\" \"%s\")", text, part));
      assertEquals(new String(sorted), value("java.lang.String", "sort(\"%s\")", text));
      assertEquals(
          text.replace("`", ""), value("java.lang.String", "filter(c, \"%s\", c != ```)", text));
      assertEquals(
          text.contains("\uD800") ? Tag.DOMAIN : HexFormat.of().formatHex(text.getBytes(UTF_8)),
          value("java.lang.String", "text(flatten(hex(utf8(\"%s\"), 2)))", text));
    }
  }

  @Test
  void digitsAgreeWithBigInteger() {
    for (int trial = 0; trial < 200; trial++) {
      BigInteger number = new BigInteger(1 + random.nextInt(300), random);
      int radix = 2 + random.nextInt(35);
      String digits = number.toString(radix);
      assertEquals(
          new StringBuilder("0" + digits)
              .reverse()
              .chars()
              .map(c -> Character.digit(c, radix))
              .boxed()
              .toList(),
          value("int[]", "toDigits(%d, %d, %d)", number, radix, digits.length() + 1));
      assertEquals(
          number,
          value(
              "java.math.BigInteger",
              "fromDigits(toDigits(%d, %d, %d), %2$d)",
              number,
              radix,
              digits.length()));
      assertEquals(
          Tag.RANGE,
          value("int[]", "toDigits(%2$d^%3$d + %1$d, %2$d, %3$d)", number, radix, digits.length()));
      assertEquals(
          number.negate(),
          value(
              "java.math.BigInteger",
              "parseInt(\"-%s\", %d)",
              digits.toUpperCase(Locale.ROOT),
              radix));
      assertEquals(
          String.format("%080x", number), value("java.lang.String", "hex(%d, 80)", number));
      BigDecimal decimal =
          new BigDecimal(BigInteger.valueOf(5L * (random.nextInt(4001) - 2000)), 3);
      assertEquals(
          decimal.setScale(trial % 5, RoundingMode.HALF_EVEN).toPlainString(),
          value("java.lang.String", "decimal(%s, %d)", decimal, trial % 5));
    }
  }

  @Test
  void base64FollowsFromDigits() {
    String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (int groups = 1; groups < 20; groups++) {
      byte[] bytes = new byte[3 * groups];
      random.nextBytes(bytes);
      assertEquals(
          Base64.getEncoder().encodeToString(bytes),
          value(
              "java.lang.String",
              "text(table(s, reverse(toDigits(fromDigits(reverse(%s & 255), 256), 64, %d)), \"%s\"[s]))",
              Arrays.toString(bytes),
              4 * groups,
              alphabet));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '¬',
      value = {
        "\"a\" + 1 # AMBIGUOUS # \"a\" + 1",
        "\"a\" - 1 # TYPE # \"a\"",
        "2*[\"a\"] # TYPE # [\"a\"]",
        "\"a # SYNTAX # \"",
        "`ab` # SYNTAX # `",
        "\"a\" \"b\" # SYNTAX # \"a\" \"b\"",
        "sort([1, x]) # DOMAIN # [1, x]",
        "sort([1, [2]]) # TYPE # [1, [2]]",
        "sort([1 'm', 1 's']) # DIMENSION # sort([1 'm', 1 's'])",
        "slice([1], 0, 2) # DOMAIN # 2",
        "slice([1], -1, 1) # DOMAIN # -1",
        "count([1]) # TYPE # [1]",
        "all(k, 1, 2, k + 1) # TYPE # k + 1",
        "table(k, 5, 1) # TYPE # 5",
        "toDigits(-1, 2, 8) # RANGE # -1",
        "toDigits(1, 1, 8) # DOMAIN # 1",
        "fromDigits([2], 2) # RANGE # [2]",
        "text([65536]) # RANGE # [65536]",
        "hex(256, 2) # RANGE # 256",
        "parseInt(\"12\", 2) # DOMAIN # \"12\"",
        "parseInt(\"-\", 2) # DOMAIN # \"-\"",
        "utf8([1]) # TYPE # [1]",
        "\"Ã©\" # ENCODING # Ã©",
        "toDigits(0, 2, 2^40) # LIMIT # toDigits(0, 2, 2^40)",
        "hex(0, 2^40) # LIMIT # hex(0, 2^40)",
        "decimal(1, 2^40) # LIMIT # decimal(1, 2^40)"
      })
  void badInputIsRefusedAtItsPlace(String formula, Tag tag, String place) {
    Failure failure = Evaluated.of("int", formula).failures().get(0);
    assertEquals(tag, failure.tag(), failure::report);
    assertEquals(place, requireNonNull(failure.place()).text());
  }

  @Test
  @org.junit.jupiter.api.Tag("slow")
  void anEndlessCountSpendsTheBudget() {
    badInputIsRefusedAtItsPlace("count(k, 1, 2^40, true)", Tag.LIMIT, "count(k, 1, 2^40, true)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let(sqrt, 2, sqrt(3)) = 6",
        "let(e, 2, let(e, e + 1, e)) = 3",
        "(= (let w (+ 2 3) (* w w)) 25)",
        "(= (sum v [1,2] (* v v)) 5)",
        "table(count, [2], count(3)) = [6]",
        "sort([1 'km', 1 'mi', 1 'm']) = [1 'm', 1 'km', 1 'mi']",
        "indexOf([1 'min'], 60 's') = 0",
        "indexOf([\"a\"], 97) = -1",
        "!isDistinct([x, i, π + i, true = true ? 1 : 0, i + π])",
        "isDistinct([x, y, i, 1])",
        "any(k, 0, 1, 1/(1 - k) = 1)",
        "all([]) && !any([])",
        "max(\"abc\") = `c`",
        "\"ab\".length = 2 ; \"",
        "sum(v, [1 's', 2 's'], v) = 3 's'",
        "`;` + `\"` + `'` = 132"
      })
  void holds(String comparison) {
    Evaluated.assertHolds(comparison);
  }

  @Test
  void aDefinitionTellsATextFromItsCodes() {
    assertEquals(
        Tag.AMBIGUOUS, Evaluated.of("int[][]", "[f([97]), f(\"a\")]", "f(t) = t + 1").outcome());
  }
}
