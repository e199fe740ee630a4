package io.sparket.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the release archive under a name with a space, and runs it from another folder. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "no archive is built")
class ReleaseIT {
  private static final Path TARGET = Path.of("../driver/target").toAbsolutePath();

  private static String run(Path folder, String... command) throws Exception {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void theArchiveRunsWithoutABuild(@TempDir Path scratch) throws Exception {
    Path tools = Files.createDirectory(scratch.resolve("my tools"));
    String name = "sparket-" + System.getProperty("sparket.version");
    run(tools, "tar", "xzf", TARGET.resolve(name + ".tar.gz").toString());
    Path home = tools.resolve(name);
    String launcher = home.resolve("bin/sparket").toString();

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
