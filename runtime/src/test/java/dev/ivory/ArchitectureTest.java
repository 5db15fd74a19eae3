package dev.ivory;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way only. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.ivory");

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "failure, ''",
    "integers, failure",
    "polynomials, failure|integers",
    "normal, failure|integers|polynomials",
    "syntax, failure|integers|polynomials",
    "evaluation, failure|integers|polynomials|normal|syntax"
  })
  void eachLayerUsesOnlyThoseBelowIt(String layer, String below) {
    noClasses()
        .that()
        .resideInAPackage("dev.ivory.internal." + layer)
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.ivory\\.(?!internal\\.(" + layer + "|" + below + ")\\.).*")
        .check(CLASSES);
  }
}
