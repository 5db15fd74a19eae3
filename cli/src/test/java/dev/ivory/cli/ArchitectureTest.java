package dev.ivory.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way, and a module is used through its top package. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .importPackages("dev.ivory");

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
    "inspector, engine",
    "processor, engine inspector",
    "cli, engine inspector"
  })
  void aModuleSeesOnlyTheTopOfThoseBelowIt(String module, String below) {
    String allowed = module + "\\.|(" + below.replace(' ', '|') + ")\\.[A-Z]";
    noClasses()
        .that()
        .resideInAPackage("dev.ivory." + module + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.ivory\\.(?!" + allowed + ")(engine|inspector|processor|cli)\\..*")
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "engine, 'worksheet functions measures roots special series proofs reals balls'",
    "inspector, 'inventory slips laws formulas known reading'",
    "processor.internal, 'output scopes'"
  })
  void aPackageSeesOnlyThoseAfterIt(String module, String order) {
    List<String> packages =
        Arrays.stream(order.split(" ", -1))
            .map(name -> "dev.ivory." + module + "." + name)
            .toList();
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
  void neitherTheEngineNorTheOutputSeesACompiler() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.ivory.engine..", "dev.ivory.processor.internal.output")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("(javax\\.(lang|annotation|tools)|com\\.sun)\\..*")
        .check(CLASSES);
  }
}
