package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A checkpoint resumes only if its job is described alike and makes the same calls. These samples
 * stand for users' checkpoints: if one is refused, mend the product and do not write it again.
 */
class ReleasedCheckpointsTest {
  private static final Path SAMPLES = Path.of("src/test/resources/io/sparket/driver/jobs-v1");

  @TempDir Path folder;

  private double resumedZ(String sample, String verb, String input, String flags)
      throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve(sample).toFile(), folder.toFile());
    List<String> args = new ArrayList<>(List.of(verb, SAMPLES.resolve(input).toString()));
    args.addAll(List.of((flags + " --observe Z0 --format json --checkpoint").split(" ")));
    args.add(folder.toString());
    JsonNode result = Invocation.of(args.toArray(String[]::new)).json();
    assertThat(result.at("/stats/resumedAtGate")).isEqualTo(result.at("/stats/gates"));
    return result.at("/expectations/Z0").asDouble();
  }

  @Test
  void aCircuitThatBranchesResumes() throws IOException {
    assertThat(resumedZ("circuit", "run", "reset.qasm", "--shots 20"))
        .isCloseTo(Math.cos(0.5), within(1e-12));
  }

  private Invocation ramp(String flags) {
    String common =
        " --to heisenberg:sites=2 --time 1 --energy --observe Z0 --observe X1 --observable ising:sites=2 --amplitudes 0,3 --seed 1 --format json ";
    return Invocation.of(("evolve ising:sites=2,hz=0.5" + common + flags).split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "ramp-trotter, --steps 6 --order 4 --time-points 3",
    "ramp-exact, --method exact --time-points 2",
    "ramp-qdrift, --method qdrift --steps 50 --every 20"
  })
  void aRampResumesAndOnlyAsItself(String sample, String flags) throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve(sample).toFile(), folder.toFile());
    String resuming = flags + " --checkpoint " + folder;

    JsonNode resumed = ramp(resuming).json();

    assertThat(resumed.at("/stats/passes").asInt()).isZero();
    assertThat(resumed.get("energy").asDouble())
        .isCloseTo(ramp(flags).json().get("energy").asDouble(), within(1e-12));
    ramp(resuming + " --to heisenberg:sites=2,J=2")
        .assertRefused("another job", "the hamiltonian has changed");
  }

  @Test
  void aDefaultMayBeSpeltOutButNotChanged() throws IOException {
    assertThat(
            resumedZ(
                "trotter",
                "evolve",
                "spin.txt",
                "--time 1 --steps 10 --every 5 --energy --order 2 --method trotter"))
        .isCloseTo(0.64 + 0.36 * Math.cos(2), within(3e-3));
    Invocation.of(
            "evolve",
            SAMPLES.resolve("spin.txt").toString(),
            "--time=1",
            "--steps=10",
            "--order=4",
            "--checkpoint=" + folder)
        .assertRefused("another job");
  }

  @ParameterizedTest
  @CsvSource({
    "trotter, --steps 10 --every 5 --energy, 3e-3",
    "exact, --method exact, 1e-10",
    "lcu, --method lcu --order 6, 1e-5",
    "qdrift, --method qdrift --steps 2000, 0.05"
  })
  void eachMethodOfEvolutionResumes(String sample, String flags, double tolerance)
      throws IOException {
    // The spin precesses about (0.6, 0, 0.8).
    assertThat(resumedZ(sample, "evolve", "spin.txt", "--time 1 " + flags))
        .isCloseTo(0.64 + 0.36 * Math.cos(2), within(tolerance));
  }
}
