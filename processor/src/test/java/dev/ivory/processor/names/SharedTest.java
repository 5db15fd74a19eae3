package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.processor.Build;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Definitions and constants of a shared class, wherever that class is. */
class SharedTest {
  private static final String BASE =
      "@IvoryShared @IvoryDefine(\"twice(n) = 2n\") public class Base { public static final int ONE = 1; }";

  private static final String LIBRARY =
      """
      import java.math.*; import java.time.*; import java.util.*;
      @IvoryShared @IvoryDefine("split(n) = toDigits(n, 2^BITS, COUNT)") @IvoryDefine("COUNT = base.Base.twice(base.Base.ONE)") @IvoryDefine("over(n) = 1/n") @IvoryDefine("e = 3") @IvoryDefine("own() = e*SECRET")
      public class Lib {
        private static final int BITS = 4;
        private static final BigInteger SECRET = BigInteger.TEN;
        public static final Duration READ = Duration.ofSeconds(30), WRITE = Duration.ofSeconds(30);
        public static final int[] TABLE = {1, 2};
        public static final List<String> NAMES = List.of("é", "|;");
        public static final double SINE = Math.sin(1);
        @Ivory("[1/3, 2]") public static final Point CORNER = IvoryLib.CORNER();
        @IvoryShared public record Point(double x, double y) {}
        @IvoryShared public enum Plan { FREE(1), PRO(2); private final int code; Plan(int code) { this.code = code; } public int code() { return code; } }
        @IvoryDefine("f(a, b) = a") public static class Unshared { public static final Duration T = Duration.ZERO; }
        @IvoryShared @IvoryDefine("f(a, b) = a") static class Internal {}
      }""";

  private static final String CLAIM =
      "Lib.split(0x12) = [2, 1] && (Lib.COUNT) = 2 && Lib.own() = 30 && Lib.READ + WRITE = 1 'min' && Lib.TABLE = [1, 2] && Lib.NAMES[1] = \"|;\" && Lib.CORNER.x = 1/3 && MINE.y() = 4 && Lib.Plan.values().code() = [1, 2] && Lib.Plan.PRO.code() = 2";

  @TempDir Path folder;

  /** Builds a user of the library, in the same compilation or against its classes alone. */
  private List<Project.Message> build(
      Project user, String compiler, boolean together, String members) throws IOException {
    Path source =
        user.write(
            "app.User",
            "import lib.Lib; import static lib.Lib.WRITE; public class User { static final Lib.Point MINE = new Lib.Point(3, 4); "
                + members
                + " }");
    if (together) {
      return user.build(
          compiler, source, user.write("lib.Lib", LIBRARY), user.write("base.Base", BASE));
    }
    Project base = new Project(folder.resolve("base"));
    Project library = new Project(folder.resolve("library")).using(base);
    assertEquals(List.of(), base.build(compiler, base.write("base.Base", BASE)));
    assertEquals(List.of(), library.build(compiler, library.write("lib.Lib", LIBRARY)));
    return user.using(library).build(compiler, source);
  }

  @ParameterizedTest
  @CsvSource({"javac, true", "javac, false", "ecj, true", "ecj, false"})
  void everyWayGivesOneAnswer(String compiler, boolean together) throws Exception {
    Project user = new Project(folder.resolve("user"));
    assertEquals(
        List.of(),
        build(
            user,
            compiler,
            together,
            "@Ivory("
                + Build.quote(CLAIM)
                + ") public static boolean V; @IvoryCheck("
                + Build.quote(CLAIM)
                + ") static final boolean W = true; @Ivory(\"(Lib.split 0x21)\") static int[] S;"));
    assertEquals(true, user.value("app.IvoryUser", "V"));
    Project third = new Project(folder.resolve("third")).using(user);
    assertEquals(
        List.of(),
        third.build("javac", third.write("B", "@IvoryAssert(\"app.User.V\") class B {}")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatIsNotSharedSaysWhy(boolean together) throws IOException {
    List<List<String>> cases =
        List.of(
            List.of("Lib.Unshared.f(1, 2)", "add @IvoryShared to Unshared"),
            List.of("Lib.Unshared.T", "add @IvoryShared to Unshared"),
            List.of("Lib.SECRET", "not accessible"),
            List.of("Lib.Internal.f(1, 2)", "not accessible"),
            List.of("Lib.SINE", "no compile-time constant"),
            List.of("Lib.other(1)", "nothing that Lib shares"),
            List.of("split(1)", "no constant or built-in name"),
            List.of("Lib.Plan.PRO.code", "no member"),
            List.of("Lib.over(0)", "in over(0), called as Lib.over(0)"));
    String fields =
        IntStream.range(0, cases.size())
            .mapToObj(k -> Build.field("double", "V" + k, cases.get(k).get(0)))
            .collect(Collectors.joining());
    List<Project.Message> messages =
        build(new Project(folder.resolve("user")), "javac", together, fields);
    assertEquals(cases.size(), messages.size(), messages::toString);
    for (Project.Message message : messages) {
      assertTrue(
          message.text().contains(cases.get((int) message.line() - 1).get(1)), message::text);
    }
  }

  @Test
  void bothCompilersStoreTheSameText() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String compiler : List.of("javac", "ecj")) {
      Project project = new Project(folder.resolve(compiler));
      assertEquals(
          List.of(),
          project.build(
              compiler, project.write("lib.Lib", LIBRARY), project.write("base.Base", BASE)));
      for (String name : List.of("IvoryLib", "IvoryLib_Plan", "IvoryLib_Point")) {
        sources.add(Files.readString(project.generated().resolve("lib/" + name + ".java")));
      }
    }
    assertEquals(sources.subList(0, 3), sources.subList(3, 6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "SHARED0 = \"1| # SHARED0 = \"2| # later release",
        "twice(n) = 2n # twice(n) = 2n|x # damaged",
        "twice(n) = 2n # ? # damaged"
      })
  void unreadableTextIsAnError(String right, String wrong, String words) throws IOException {
    Project base = new Project(folder.resolve("base"));
    Path source = base.write("base.Base", BASE);
    base.build("javac", source);
    Path generated = base.generated().resolve("base/IvoryBase.java");
    Files.writeString(generated, Files.readString(generated).replace(right, wrong));
    base.build("javac", "-proc:none", generated);
    Project user = new Project(folder.resolve("user")).using(base);
    List<Project.Message> messages =
        user.build("javac", user.write("B", "@IvoryAssert(\"base.Base.twice(1) = 2\") class B {}"));
    assertTrue(
        messages.size() == 1 && messages.get(0).text().contains(words),
        () -> messages.stream().map(Project.Message::text).toList().toString());
  }

  @Test
  void aUserWithoutIvoryGetsNoWarning() throws IOException {
    Project base = new Project(folder.resolve("base"));
    base.build("javac", base.write("base.Base", BASE));
    Project user = new Project(folder.resolve("user"));
    assertEquals(
        List.of(),
        user.build(
            "javac",
            "-proc:none",
            "-Xlint:all",
            "-cp",
            base.classes().toString(),
            user.writeFile("B.java", "class B extends base.Base { int one = ONE; }")));
  }

  @Test
  void thePluginRefusesAClassThatSharesSomethingElse() throws IOException {
    Project base = new Project(folder);
    base.build("javac", base.write("base.Base", BASE));
    Path generated = base.generated().resolve("base/IvoryBase.java");
    assertEquals(
        List.of(), base.build("javac", "-proc:none", generated, base.write("base.Base", BASE)));
    assertEquals(
        "[error: mismatch]",
        base.build(
                "javac", "-proc:none", generated, base.write("base.Base", BASE.replace("2n", "3n")))
            .toString());
  }
}
