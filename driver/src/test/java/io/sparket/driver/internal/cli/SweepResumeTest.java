package io.sparket.driver.internal.cli;

import static io.sparket.driver.internal.cli.Sweeps.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.spark.NoSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(NoSpark.class)
class SweepResumeTest {
  private static final Path SAMPLE = Path.of("src/test/resources/sweep-v1");

  @TempDir Path folder;
  private Sweeps sweeps;

  @BeforeEach
  void start() {
    sweeps = new Sweeps(folder);
  }

  @Test
  void lostAndTornRecordsAloneAreRunAgainOnOtherCores() throws IOException {
    String spec =
        "{verb: evolve, hamiltonian: 'ising:sites=3,disorder=1', time: 1, steps: 5, shots: 50,"
            + " method: qdrift, observe: Z0, grid: {model.seed: {from: 1, to: 64}}}";
    sweeps.run(spec, "--master", "local[1]").json();
    String csv = sweeps.csv();

    List<Path> journals = sweeps.journals();
    assertThat(journals).hasSize(16);
    Files.delete(journals.get(0));
    byte[] torn = Files.readAllBytes(journals.get(1));
    Files.write(journals.get(1), Arrays.copyOf(torn, torn.length - 3));
    byte[] damaged = Files.readAllBytes(journals.get(2));
    damaged[damaged.length - 5] ^= 1;
    Files.write(journals.get(2), damaged);
    // As a task does that runs twice.
    Files.copy(journals.get(3), Path.of(journals.get(3) + "0"));
    Files.delete(sweeps.out("results.csv"));

    JsonNode summary = sweeps.run(spec, "--master", "local[3]").json();
    assertThat(summary.at("/stats/reusedPoints").asInt()).isEqualTo(64 - 4 - 1 - 1);
    assertThat(sweeps.journals())
        .filteredOn(f -> f.getFileName().toString().startsWith("2-"))
        .hasSize(6);
    assertThat(sweeps.csv()).isEqualTo(csv);
  }

  /** Copies the committed folder, and returns its spec. */
  private String sample() throws IOException {
    try (Stream<Path> files = Files.walk(SAMPLE)) {
      for (Path file : files.toList()) {
        Files.copy(file, sweeps.out(SAMPLE.relativize(file).toString()));
      }
    }
    return Files.readString(SAMPLE.resolve("spec.yaml"));
  }

  @Test
  void theFirstFormatIsStillRead() throws IOException {
    String spec = sample();
    Files.delete(sweeps.out("results.csv"));
    assertThat(sweeps.run(spec).json().at("/stats/reusedPoints").asInt()).isEqualTo(2);
    assertThat(sweeps.out("results.csv")).hasSameTextualContentAs(SAMPLE.resolve("results.csv"));
    assertThat(number(sweeps.rows("expectation").get(0), "value"))
        .isCloseTo(Math.cos(1), within(1e-12));
  }

  @Test
  void commentsSpellingAndThePlotMayChange() throws IOException {
    String spec = "# Again.\n" + sample().replace("time: 1", "time: 1.0") + "plot: {x: model.h}\n";
    assertThat(sweeps.run(spec).json().at("/stats/reusedPoints").asInt()).isEqualTo(2);
  }

  @Test
  void nothingElseIsMixedWithOldResults() throws IOException {
    String spec = sample();
    sweeps.run(spec.replace("time: 1", "time: 2")).assertRefused("another spec");
    sweeps.run(spec.replace("[0.5, 1]", "[1, 0.5]")).assertRefused("another spec");
    sweeps.run(spec, "--precision", "single").assertRefused("--precision");
    sweeps.run(spec, "--seed", "8").assertRefused("the seed 7");
    Files.delete(sweeps.journals().get(0));
    sweeps.run(spec).assertRefused("Sparket 0.1.0 began it");
    Path manifest = sweeps.out("sweep.json");
    Files.writeString(manifest, Files.readString(manifest).replace(": 1,", ": 2,"));
    sweeps.run(spec).assertRefused("format version 2");
    Files.delete(manifest);
    sweeps.run(spec).assertRefused("holds other files");
    assertThat(sweeps.out("spec.yaml")).hasContent(spec);
    assertThat(sweeps.out("results.csv")).hasSameTextualContentAs(SAMPLE.resolve("results.csv"));
  }
}
