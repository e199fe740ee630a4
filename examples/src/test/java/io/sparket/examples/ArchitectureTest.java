package io.sparket.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInput;
import java.util.ArrayList;
import java.util.List;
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

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      if (isInternal(type) || !isPublic(type)) {
        continue;
      }
      type.getMembers().stream()
          .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
          .filter(
              member ->
                  member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
          .forEach(member -> leaks.add(member.getFullName()));
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void onlyWhatTravelsThroughSparkIsDeserialised() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.sparket.driver.internal.spark..")
        .and()
        .doNotHaveFullyQualifiedName("io.sparket.library.internal.circuit.ProgramBytes")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(ObjectInput.class)
        .check(PRODUCT);
  }

  private static boolean isPublic(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("io\\.sparket.*\\.internal\\b.*");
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
