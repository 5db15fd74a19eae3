package dev.ivory.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point one way, and only the ends touch the compiler and JavaPoet. */
class ArchitectureTest {
  private static final String ROOT = "dev.ivory.processor";
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void onlyWhatCompilersLoadIsPublic() {
    classes()
        .that()
        .resideInAPackage(ROOT)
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
    "'(javax\\.(lang(?!\\.model\\.element\\.Modifier)|annotation|tools)|com\\.sun)\\..*', '(internal\\.scopes\\.)?'",
    "com\\.palantir\\..*, internal\\.output\\."
  })
  void onlyTheEndsTouch(String library, String ends) {
    noClasses()
        .that()
        .haveNameNotMatching("dev\\.ivory\\.processor\\." + ends + "[^.]*")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(library)
        .check(CLASSES);
  }
}
