package io.sparket.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example files through bin/sparket, by a link in a folder with a space in its name. */
class LauncherIT {
  private static final Path EXAMPLES = Path.of("").toAbsolutePath();
  private static final String UNKNOWN_TO_SPARK = "picocli|me/tongfei|org/knowm|org/apache/batik";

  private record Outcome(int exitCode, String out, String err) {
    JsonNode json() throws IOException {
      assertThat(exitCode).as(err).isZero();
      return new ObjectMapper().readTree(out);
    }
  }

  private Path folder;
  private String javaOptions = "";

  @BeforeEach
  void linkTheLauncher(@TempDir Path scratch) throws IOException {
    folder = Files.createDirectory(scratch.resolve("my jobs"));
    Files.createSymbolicLink(folder.resolve("sparket"), EXAMPLES.resolveSibling("bin/sparket"));
  }

  /** JUnit warns of links that lead out of its folder. */
  @AfterEach
  void removeTheLink() throws IOException {
    Files.delete(folder.resolve("sparket"));
  }

  private Outcome sparket(String verb, String example, String flags) throws Exception {
    Files.copy(EXAMPLES.resolve(example), folder.resolve("an " + example));
    List<String> command = new ArrayList<>(List.of("./sparket", verb, "an " + example));
    command.addAll(List.of((flags + " --format json").split(" ")));
    return run(command);
  }

  private Outcome run(List<String> command) throws Exception {
    Path out = folder.resolve("out");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARKET_JAVA_OPTS", javaOptions);
    Process process = builder.redirectOutput(out.toFile()).start();
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), Files.readString(out), err);
  }

  @Test
  void aSmallJobRunsOnVectorKernelsWithoutLoadingSpark() throws Exception {
    javaOptions = "-Xlog:class+load:file=classes.log";
    Outcome outcome = sparket("run", "bell.qasm", "--shots 1000 --seed 1");
    assertThat(outcome.json().get("counts").fieldNames()).toIterable().containsExactly("00", "11");
    assertThat(outcome.json().at("/stats/kernel").asText()).startsWith("vector");
    assertThat(outcome.err()).doesNotContain("incubator");
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("io.sparket.kernels.LocalSimulator")
        .doesNotContain("org.apache.spark.", "scala.");
  }

  /** The JVM can fail to write the archive, and jobs then run without a word of it. */
  @Test
  void classesComeFromTheLaunchersArchive() throws Exception {
    assumeThat(EXAMPLES.toString())
        .as("JDK 17 archives no jar whose path needs escaping in a URL (JDK-8339460)")
        .matches("[\\w/.+@-]+");
    javaOptions = "-Xlog:class+load:file=classes.log";
    assertThat(sparket("run", "bell.qasm", "--shots 1").exitCode()).isZero();
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("io.sparket.kernels.LocalSimulator source: shared objects file");
  }

  @Test
  void anExampleRunsWithoutLoadingSpark() throws Exception {
    javaOptions = "-Xlog:class+load:file=classes.log";
    Outcome outcome = run(List.of("./sparket", "example", "teleport", "--seed", "1"));
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    assertThat(outcome.out()).contains("received");
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("io.sparket.examples.Teleport")
        .doesNotContain("org.apache.spark.", "scala.");
  }

  @Test
  void teleportationCarriesTheState() throws Exception {
    JsonNode result = sparket("run", "teleport.qasm", "--observe Z2 --observe X2").json();
    assertThat(result.at("/expectations/Z2").asDouble()).isCloseTo(0.5, within(1e-12));
    assertThat(result.at("/expectations/X2").asDouble()).isCloseTo(Math.sqrt(0.75), within(1e-12));
  }

  @Test
  void theGhzStateHasTwoAmplitudes() throws Exception {
    JsonNode amplitudes = sparket("run", "ghz.qasm", "--top 8").json().get("amplitudes");
    assertThat(amplitudes.fieldNames()).toIterable().containsExactlyInAnyOrder("0", "31");
  }

  @Test
  void theHeisenbergChainKeepsItsEnergy() throws Exception {
    Files.copy(EXAMPLES.resolve("neel-order-4.txt"), folder.resolve("order"));
    String flags = "--time 0.01 --steps 1 --order 4 --initial 1010 --energy --observable order";
    JsonNode result = sparket("evolve", "heisenberg-4.txt", flags).json();
    assertThat(result.get("energy").asDouble()).isCloseTo(-0.75, within(1e-9));
    // Each of three bonds flips with probability (t/2)^2, and a flip costs all of the order.
    assertThat(result.at("/expectations/order").asDouble()).isCloseTo(1 - 0.75e-4, within(1e-7));
  }

  @Test
  void aCappedHeapRefusesWhatItCannotHold() throws Exception {
    Outcome outcome = sparket("evolve", "ising-24.txt", "--time 1 --steps 1 --memory 128m");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("24 qubits needs 256 MiB");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void theJarHoldsNothingThatCouldClashWithSpark() throws IOException {
    try (JarFile jar = new JarFile(EXAMPLES.resolveSibling("driver/target/sparket.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .isNotEmpty()
          .allMatch(name -> name.matches("(io/sparket|" + UNKNOWN_TO_SPARK + ")/.*"));
    }
  }
}
