package dev.ivory.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One way in, and only the ends touch the compiler and JavaPoet. */
class ArchitectureTest {
  private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  @Test
  void onlyTheEntryClassIsPublic() {
    classes()
        .that()
        .areTopLevelClasses()
        .and()
        .arePublic()
        .should()
        .be(IvoryProcessor.class)
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "'(javax\\.(lang|annotation|tools)|com\\.sun)\\..*', IvoryProcessor|Compilation|Declarations|Reporter|TreeChecks|GeneratedClass|Helpers",
    "com\\.palantir\\..*, GeneratedClass|Helpers|Initializers|Code"
  })
  void onlyTheEndsTouch(String library, String ends) {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(" + ends + ")(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(library)
        .check(CLASSES);
  }
}
