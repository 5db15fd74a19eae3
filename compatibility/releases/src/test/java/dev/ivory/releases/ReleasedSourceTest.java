package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.Ratio;
import dev.ivory.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Source that a release generated compiles and runs against today's runtime. */
class ReleasedSourceTest {
  @ParameterizedTest
  @EnumSource(Release.class)
  void everyConstantKeepsItsValue(Release release) throws IOException {
    String source = Files.readString(release.file("generated/IvoryReleased.java"));
    Class<?> generated =
        Build.of(source.substring(source.indexOf("import ")).replaceFirst("(?s)/\\*\\*.*?\\*/", ""))
            .load("IvoryReleased");
    List<MatchResult> fields =
        Pattern.compile("@Ivory\\(\"(.*)\"\\) static \\w+ (\\w+);")
            .matcher(Files.readString(release.file("Released.java")))
            .results()
            .toList();
    assertEquals(7, fields.size());
    for (MatchResult field : fields) {
      assertEquals(Ratio.parse(field.group(1)), Build.value(generated, field.group(2)));
    }
    assertTrue(source.contains("class Part1"));
    assertArrayEquals(
        IntStream.rangeClosed(1, 500).toArray(), (int[]) Build.value(generated, "SPLIT_ARRAY"));
    if (release != Release.FIRST) {
      assertArrayEquals(
          IntStream.rangeClosed(1, 1000).toArray(), (int[]) Build.value(generated, "PACKED_ARRAY"));
    }
  }
}
