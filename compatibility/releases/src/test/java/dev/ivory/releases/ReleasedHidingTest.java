package dev.ivory.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.functions.FunctionAges;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.processor.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each function that came after 0.1.0, under each way of hiding its name, beside the released jars.
 */
@org.junit.jupiter.api.Tag("slow")
class ReleasedHidingTest {
  /**
   * In these, NAME is the function's name, and # the class's number. As a product, each gives 7
   * times 2.
   */
  enum Way {
    IVORY_FIELD("class A# { @Ivory(\"7\") static int NAME; @Ivory(\"NAME(2)\") static double V; }"),
    FIELD("class A# { static final int NAME = 7; @Ivory(\"NAME(2)\") static double V; }"),
    INHERITED(
        "class B# { static final int NAME = 7; } class A# extends B# { @Ivory(\"NAME(2)\") static double V; }"),
    IMPORTED(
        "import static p.B#.*; class B# { static final int NAME = 7; } class A# { @Ivory(\"NAME(2)\") static double V; }"),
    TEXT("class A# { static final String NAME = \"7\"; @Ivory(\"NAME(2)\") static double V; }"),
    BIG(
        "class A# { static final java.math.BigInteger NAME = java.math.BigInteger.valueOf(7); @Ivory(\"NAME(2)\") static double V; }"),
    DEFINITION("@IvoryDefine(\"NAME = 7\") class A# { @Ivory(\"NAME(2)\") static double V; }"),
    PARAMETER("@IvoryDefine(\"F(NAME) = NAME(2)\") class A# { @Ivory(\"F(7)\") static double V; }"),
    INDEX("class A# { @Ivory(\"sum(table(NAME, 7, 7, NAME(2)))\") static double V; }");

    final String source;

    Way(String source) {
      this.source = source;
    }
  }

  private interface Builder {
    List<Project.Message> build(Project project, Object... arguments) throws Exception;
  }

  @TempDir Path folder;

  private static List<String> functions() {
    return FullLanguage.INSTANCE.spellings().stream()
        .filter(
            name ->
                name.matches("[a-z]\\w+")
                    && SourceVersion.isName(name)
                    && FunctionAges.yieldsToFields(name))
        .filter(name -> !FullLanguage.INSTANCE.named(name).is(Operation.Trait.CONSTANT))
        .toList();
  }

  /**
   * The value under each name that builds. A field with an error is NaN in its generated source.
   */
  private Map<String, String> values(Way way, String label, Builder builder) throws Exception {
    Project project = new Project(folder.resolve(label));
    List<String> names = functions();
    List<Object> arguments = new ArrayList<>(List.of("-proc:only", "-Xmaxerrs", "999"));
    for (int k = 0; k < names.size(); k++) {
      arguments.add(
          project.write("p.A" + k, way.source.replace("NAME", names.get(k)).replace("#", "" + k)));
    }
    builder.build(project, arguments.toArray());
    Map<String, String> values = new TreeMap<>();
    for (int k = 0; k < names.size(); k++) {
      values.put(
          names.get(k),
          Files.readString(project.generated().resolve("p/IvoryA" + k + ".java"))
              .replaceFirst("(?s).*double V = (.*?);.*", "$1"));
    }
    values.values().removeIf(value -> value.endsWith("NaN"));
    return values;
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aFormulaMeansWhatItDid(Way way) throws Exception {
    Map<String, String> expected = new TreeMap<>();
    // 0.1.0 read no definition and no other variable, and where it differs on an index, 0.2.0's
    // meaning holds.
    if (way == Way.IVORY_FIELD) {
      expected.putAll(values(way, "first", Release.FIRST::build));
    }
    expected.putAll(values(way, "third", Release.THIRD::build));
    // The later two differ only on an index, which 0.3.0 should have let hide its new functions.
    expected.putAll(values(way, "second", Release.SECOND::build));
    Map<String, String> today =
        values(way, "today", (project, arguments) -> project.build("javac", arguments));
    today.keySet().retainAll(expected.keySet());
    assertTrue(expected.size() > 20, expected::toString);
    assertEquals(expected, today);
  }
}
