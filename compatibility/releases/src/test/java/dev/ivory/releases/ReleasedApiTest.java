package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.processor.Build;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program written against a release still compiles and links. */
class ReleasedApiTest {
  @ParameterizedTest
  @CsvSource({"FIRST, 18", "SECOND, 23", "THIRD, 23"})
  void nothingPublicIsLost(Release release, int types) throws Exception {
    int compared = 0;
    try (URLClassLoader loader = release.loader()) {
      for (Path path : release.jars()) {
        try (JarFile jar = new JarFile(path.toFile())) {
          for (String file : jar.stream().map(entry -> entry.getName()).toList()) {
            if (file.matches("dev/ivory/(algebra/|processor/)?[^-/]*\\.class")) {
              Class<?> released = loader.loadClass(file.replace(".class", "").replace('/', '.'));
              if (PublicApi.isVisible(released.getModifiers()) && isPromised(released)) {
                assertEquals(
                    List.of(), PublicApi.breaks(released, Class.forName(released.getName())), file);
                compared++;
              }
            }
          }
        }
      }
    }
    assertEquals(types, compared);
  }

  private static boolean isPromised(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return outer == null || PublicApi.isVisible(outer.getModifiers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A { public void m() {} } | class A {} | 1",
        "class A { public int f; } | class A { int f; } | 1",
        "class A { public void m(int n) {} } | class A { public void m(long n) {} } | 1",
        "class A { public Object m() { return 1; } } | class A { public String m() { return null; } } | 1",
        "class A {} | final class A {} | 1",
        "interface A {} | interface A { void m(); } | 1",
        "@interface A {} | @interface A { int n(); } | 1",
        "@interface A {} | @interface A { int n() default 0; } | 0",
        "interface A {} | interface A { default void m() {} } | 0",
        "class A {} | class A { public int f; public void m() {} } | 0"
      })
  void theComparisonTellsBreaksFromAdditions(String before, String after, int breaks) {
    List<String> found =
        PublicApi.breaks(
            Build.of("public " + before).load("A"), Build.of("public " + after).load("A"));
    assertEquals(breaks, found.size(), found::toString);
  }
}
