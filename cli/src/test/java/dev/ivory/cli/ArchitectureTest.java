package dev.ivory.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the code to {@code architecture.md}: imports point one way, and packages stay small. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("dev.ivory");

  private static final int MOST_FILES = 20;

  @Test
  void onlyWhatCompilersLoadIsPublic() {
    classes()
        .that()
        .resideInAPackage("dev.ivory.processor")
        .and()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .haveNameMatching(".*\\.Ivory(Processor|Plugin)")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "engine, ''",
    "generator, engine",
    "inspector, engine",
    "processor, engine generator inspector",
    "cli, engine generator inspector"
  })
  void aModuleSeesOnlyTheTopOfThoseBelowIt(String module, String below) {
    String allowed = module + "\\.|(" + below.replace(' ', '|') + ")\\.[A-Z]";
    noClasses()
        .that()
        .resideInAPackage("dev.ivory." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.ivory\\.(?!" + allowed + ")(engine|generator|inspector|processor|cli)\\..*")
        .check(CLASSES);
  }

  /** The order is that of the page's own tables, which must list every package. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dev.ivory.internal.",
        "dev.ivory.engine.",
        "dev.ivory.inspector.",
        "dev.ivory.processor.internal."
      })
  void aPackageSeesOnlyThoseBelowItInItsTable(String prefix) throws IOException {
    List<String> packages =
        Files.readAllLines(Path.of("../docs/internals/architecture.md")).stream()
            .dropWhile(line -> !line.startsWith("| `" + prefix + "`"))
            .skip(2)
            .takeWhile(line -> !line.isEmpty())
            .map(line -> prefix + line.split("`", -1)[1] + "..")
            .toList();
    classes()
        .that()
        .resideInAPackage(prefix + "*..")
        .should()
        .resideInAnyPackage(packages.toArray(String[]::new))
        .check(CLASSES);
    for (int k = 1; k < packages.size(); k++) {
      noClasses()
          .that()
          .resideInAPackage(packages.get(k))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages.subList(0, k).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void neitherTheEngineNorTheGeneratorSeesACompiler() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.ivory.engine..", "dev.ivory.generator")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("(?!.*\\.Modifier;?$).*(javax\\.(lang|annotation|tools)|com\\.sun)\\..*")
        .check(CLASSES);
  }

  @Test
  void onlyTheGeneratorUsesJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.ivory.generator..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..javapoet")
        .check(CLASSES);
  }

  @Test
  void noPackageHasOverTwentyFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      Map<Path, Long> counts =
          files
              .filter(file -> file.toString().matches("(?!.*/target/).*/src/.*(?<!-info)\\.java"))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertTrue(counts.size() > MOST_FILES);
      counts.values().removeIf(count -> count <= MOST_FILES);
      assertEquals(Map.of(), counts);
    }
  }
}
