package io.sparket.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] SPARK = {"org.apache.spark..", "org.apache.hadoop..", "scala.."};
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.sparket");

  @Test
  void dependenciesPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("kernels")
        .definedBy("io.sparket.kernels..")
        .layer("library")
        .definedBy("io.sparket.library..")
        .layer("driver")
        .definedBy("io.sparket.driver..")
        .layer("examples")
        .definedBy("io.sparket.examples..")
        .whereLayer("examples")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("driver")
        .mayOnlyBeAccessedByLayers("examples")
        .whereLayer("library")
        .mayOnlyBeAccessedByLayers("driver", "examples")
        .check(PRODUCT);
  }

  @Test
  void kernelsAndLibraryKnowNothingOfSpark() {
    forbid(new String[] {"io.sparket.kernels..", "io.sparket.library.."}, SPARK);
  }

  @Test
  void theLibrarySeesOnlyTheKernelsPublicApi() {
    forbid(new String[] {"io.sparket.library.."}, "io.sparket.kernels.internal..");
  }

  @Test
  void examplesUseOnlyPublicApi() {
    forbid(new String[] {"io.sparket.examples"}, "io.sparket..internal..");
  }

  @Test
  void onlyTheKernelsInternalsUseTheIncubator() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.sparket.kernels.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(PRODUCT);
  }

  private static void forbid(String[] users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(PRODUCT);
  }
}
