package io.sparket.examples;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.sparket.kernels.Simulator;
import java.io.IOException;
import java.io.ObjectInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] SPARK = {"org.apache.spark..", "org.apache.hadoop..", "scala.."};
  private static final String CLI = "io.sparket.driver.internal.cli";
  private static final String ENTRY_POINTS = ".*\\.(Main|ExampleMain)";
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
  void theLibrarySeesNoInternalsOfTheKernelsButTheExtension() {
    noClasses()
        .that()
        .resideInAPackage("io.sparket.library..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.sparket.kernels.internal..")
                .and(resideOutsideOfPackage("io.sparket.kernels.internal.extension")))
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineKnowsPicocli() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEntryPointsKnowTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CLI)
        .and()
        .haveNameNotMatching(ENTRY_POINTS)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(CLI)
        .check(PRODUCT);
  }

  @Test
  void outsideTheKernelsTheEngineIsNamedOnlyToMakeASimulator() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.sparket.kernels..")
        .and()
        .haveNameNotMatching(".*\\.(Deployment|CountingBackend)")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("io.sparket.kernels.internal.engine.Engine")
        .check(PRODUCT);
  }

  @Test
  void aSimulatorIsCastInOnePlace() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(check -> check.getRawType().isAssignableTo(Simulator.class))
                .map(check -> check.getOwner().getOwner().getSimpleName()))
        .containsExactly("ExtendedSimulator");
  }

  @Test
  void onlyAMainMethodEndsOrSetsUpTheProcess() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(
                    call ->
                        call.getTarget()
                            .getFullName()
                            .matches(
                                "java\\.lang\\.(System|Runtime)\\.(exit|halt|set(Property|Out|Err))\\(.*"))
                .map(
                    call ->
                        call.getOriginOwner().getSimpleName() + "." + call.getOrigin().getName()))
        .containsOnly("Main.main", "ExampleMain.main", "Cli.setUpProcess");
  }

  /** The kernels in single precision are generated from those in double. */
  @Test
  void noTwoTopLevelClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getPackageName().endsWith(".f32"))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    for (String module : List.of("kernels", "library", "driver", "examples")) {
      try (Stream<Path> files = Files.walk(Path.of(module, "src/main/java"))) {
        assertThat(
                files
                    .filter(Files::isRegularFile)
                    .map(file -> file.resolveSibling("package-info.java"))
                    .distinct()
                    .filter(Files::notExists))
            .isEmpty();
      }
    }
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
