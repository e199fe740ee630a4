package io.sparket.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the release archive under a name with a space, and runs it from another folder. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no archive is built")
class ReleaseIT {
  private static final Path TARGET = Path.of("../driver/target").toAbsolutePath();

  @TempDir static Path scratch;
  private static Path home;
  private static String launcher;

  private static String run(Path folder, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @BeforeAll
  static void unpack() throws Exception {
    Path tools = Files.createDirectory(scratch.resolve("my tools"));
    String name = "sparket-" + System.getProperty("sparket.version");
    run(tools, "tar", "xzf", TARGET.resolve(name + ".tar.gz").toString());
    home = tools.resolve(name);
    launcher = home.resolve("bin/sparket").toString();
  }

  @Test
  void theIsingGridEvolvesQuietlyOnSpark() throws Exception {
    // An empty file spares the launcher the seconds that it takes to archive Spark's classes.
    Files.write(
        Files.createDirectories(home.resolve("lib/launcher")).resolve("spark.jsa"), new byte[0]);
    String flags = "--time 1 --steps 1 --order 1 --partitions 8 --observe Z23 --format json";
    List<String> command =
        new ArrayList<>(List.of(launcher, "evolve", home + "/examples/ising-24.txt"));
    command.addAll(List.of(flags.split(" ")));
    String output = run(scratch, command.toArray(String[]::new));

    // Any message would come with the report.
    assertThat(output).hasLineCount(1);
    JsonNode report = new ObjectMapper().readTree(output);
    assertThat(report.at("/expectations/Z23").asDouble()).isCloseTo(Math.cos(2), within(1e-9));
    assertThat(report.at("/stats/engine").asText()).isEqualTo("spark");
    assertThat(report.at("/stats/partitions").asInt()).isEqualTo(8);
  }

  @Test
  void theArchiveRunsWithoutABuild() throws Exception {
    assertThat(run(scratch, launcher, "run", home + "/examples/ghz.qasm", "--top", "2"))
        .contains("00000", "11111")
        .doesNotContain("building");
    assertThat(run(scratch, launcher, "example", "teleport", "--seed", "1")).contains("received");
    assertThat(home.resolve("cluster-config/submit-yarn")).isExecutable();
    assertThat(home.resolve("lib/spark-jars")).isDirectoryContaining("glob:**spark-core*.jar");
    assertThat(home.resolve("docs/api/allclasses-index.html"))
        .content(UTF_8)
        .contains("kernels/Simulator.html", "library/Machine.html", "driver/StateFiles.html")
        .doesNotContain("/internal/");
  }
}
