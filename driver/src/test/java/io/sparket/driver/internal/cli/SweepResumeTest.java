package io.sparket.driver.internal.cli;

import static io.sparket.driver.internal.cli.Sweeps.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.Release;
import io.sparket.driver.internal.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SweepResumeTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();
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
    sweeps.run(spec, "--threads", "1").json();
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

    JsonNode summary = sweeps.run(spec, "--master", "local[2]").json();
    assertThat(summary.at("/stats/reusedPoints").asInt()).isEqualTo(64 - 4 - 1 - 1);
    assertThat(sweeps.journals())
        .filteredOn(f -> f.getFileName().toString().startsWith("2-"))
        .hasSize(6);
    assertThat(sweeps.csv()).isEqualTo(csv);
  }

  /** Copies the committed folder, and returns its spec. */
  private String sample() throws IOException {
    return sample(SAMPLE);
  }

  private String sample(Path committed) throws IOException {
    FileUtils.copyDirectory(committed.toFile(), sweeps.out("").toFile());
    return Files.readString(committed.resolve("spec.yaml"));
  }

  @Test
  void aSweepThatAnEarlierVersionBeganIsFinishedAndEachPointNamesItsVersion() throws IOException {
    String spec = sample();
    Files.delete(sweeps.journals().get(1));

    assertThat(sweeps.run(spec).json().at("/stats/reusedPoints").asInt()).isEqualTo(1);

    assertThat(sweeps.rows("amplitude"))
        .extracting(row -> row.get("point") + " " + row.get("sparket_version"))
        .containsExactly("0 0.1.0", "1 " + Release.version());
    List<Map<String, String>> observed = sweeps.rows("expectation");
    assertThat(number(observed.get(observed.size() - 1), "value"))
        .isCloseTo(Math.cos(2), within(1e-12));
  }

  @Test
  void theSecondFormatIsRead() throws IOException {
    Path committed = SAMPLE.resolveSibling("sweep-v2");
    String spec = sample(committed);
    Files.delete(sweeps.out("results.csv"));

    assertThat(sweeps.run(spec).json().at("/stats/reusedPoints").asInt()).isEqualTo(2);
    assertThat(sweeps.out("results.csv")).hasSameTextualContentAs(committed.resolve("results.csv"));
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

    Path manifest = sweeps.out("sweep.json");
    Files.writeString(manifest, Files.readString(manifest).replace(": 1,", ": 3,"));
    sweeps.run(spec).assertRefused("format version 3");
    Files.delete(manifest);
    sweeps.run(spec).assertRefused("holds other files");
    assertThat(sweeps.out("spec.yaml")).hasContent(spec);
    assertThat(sweeps.out("results.csv")).hasSameTextualContentAs(SAMPLE.resolve("results.csv"));
  }
}
