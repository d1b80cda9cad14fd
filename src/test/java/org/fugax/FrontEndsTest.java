package org.fugax;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.fugax.flash.FlashEngine;
import org.junit.jupiter.api.Test;

/** Every front end flashes through PropertyPackage, so a package's keys reach them all. */
class FrontEndsTest {
  private static final JavaClasses FRONT_ENDS =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(
              Stream.of("capi", "capeopen", "com", "table", "editor", "cli")
                  .map("org.fugax."::concat)
                  .toList());

  @Test
  void noneBuildsOrHoldsAFlashEngine() {
    noClasses().should().dependOnClassesThat().belongToAnyOf(FlashEngine.class).check(FRONT_ENDS);
  }

  @Test
  void theCApiKnowsNothingBeneathPropertyPackage() {
    noClasses()
        .that()
        .resideInAPackage("org.fugax.capi")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.fugax.flash..", "org.fugax.phase..", "org.fugax.eos..", "org.fugax.definition..")
        .check(FRONT_ENDS);
  }
}
