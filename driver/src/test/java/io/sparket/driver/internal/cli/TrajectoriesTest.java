package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoriesTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();
  @TempDir Path folder;

  private JsonNode evolve(String hamiltonian, String flags) throws IOException {
    return Invocation.on(folder, "evolve", hamiltonian, "--time 1 --seed 3 --format json " + flags)
        .json();
  }

  private static void assertNear(JsonNode found, String name, double exact, double mostError) {
    double error = found.at("/standardErrors/" + name).asDouble();
    assertThat(error).isStrictlyBetween(0.0, mostError);
    assertThat(found.at("/expectations/" + name).asDouble()).isCloseTo(exact, within(4 * error));
  }

  @Test
  void decayIsExponentialAndItsErrorBinomial() throws IOException {
    String flags = "--steps 4 --every 2 --decay 1 --initial 1 --trajectories 4000 --shots 6001";
    JsonNode result = evolve("0 [Z0]", flags);
    assertNear(result.at("/series/0"), "return-probability", Math.exp(-0.5), 0.01);
    assertNear(result, "return-probability", 0.367879, 0.01);
    assertThat(result.at("/standardErrors/return-probability").asDouble())
        .isCloseTo(Math.sqrt(0.367879 * 0.632121 / 4000), within(2e-4));
    int ones = result.at("/counts/1").asInt();
    assertThat(ones + result.at("/counts/0").asInt()).isEqualTo(6001);
    assertThat(ones / 6001.0).isCloseTo(0.367879, within(0.03));
  }

  @Test
  void dephasingShrinksALoadedPlusState() throws IOException {
    Invocation.on(
            folder,
            "run",
            "OPENQASM 2.0; qreg q[1]; U(pi/2,0,0) q[0];",
            "--format json --save-state @plus")
        .json();
    String flags = "--steps 2 --dephasing 1 --load-state @plus --observe X0 --trajectories 600";
    assertNear(evolve("0 [Z0]", flags), "X0", 0.135335, 0.045);
  }

  @ParameterizedTest
  @CsvSource({
    "--steps 100 --trajectories 600, 0.02",
    "--steps 10 --method exact --trajectories 300, 0.03"
  })
  void aDrivenAtomFollowsTheLindbladEquation(String flags, double mostError) throws IOException {
    JsonNode result = evolve("1 [X0]", flags + " --decay 1 --observe Z0");
    assertNear(result, "Z0", 1 - 2 * 0.45614, mostError);
  }

  /** Each qubit of (|00⟩ + |11⟩)/√2 stays 1 with chance e^−1, whatever the other does. */
  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1", "1, 1000"})
  void entangledQubitsDecayIndependently(int steps, double rate) throws IOException {
    String bell = "OPENQASM 2.0; qreg q[2]; U(pi/2,0,0) q[0]; CX q[0],q[1];";
    Invocation.on(folder, "run", bell, "--format json --save-state @bell.npy").json();
    String asked = " --load-state @bell.npy --observe Z0_Z1 --observe X0_X1 --trajectories 400";
    JsonNode found = evolve("0 [Z1]", "--steps " + steps + " --decay " + rate + asked);
    double left = Math.exp(-rate);
    Map.of("Z0 Z1", (1 + Math.pow(1 - 2 * left, 2)) / 2, "X0 X1", left)
        .forEach(
            (name, exact) -> {
              double error = found.at("/standardErrors/" + name).asDouble();
              assertThat(found.at("/expectations/" + name).asDouble())
                  .isCloseTo(exact, within(4 * error + 1e-12));
            });
  }

  @Test
  void qDriftAveragesToTheExactEvolution() throws IOException {
    JsonNode result =
        evolve(
            "0.6 [X0] + -0.8 [Z0]", "--method qdrift --steps 400 --trajectories 50 --observe X0");
    assertNear(result, "X0", -0.48 * (1 - Math.cos(2)), 0.01);
  }

  @Test
  void theResultDoesNotDependOnWhereTrajectoriesRun() throws IOException {
    String hamiltonian = "1 [X0] + 0.5 [Z0 Z1] + 0.3 [X1]";
    String flags =
        "--steps 2 --every 1 --decay 0.5 --dephasing 0.2 --trajectories 1100 --shots 50 ";
    JsonNode alone = evolve(hamiltonian, flags + "--threads 1");
    JsonNode onSpark = evolve(hamiltonian, flags + "--master local[2]");
    assertThat(onSpark.at("/stats/engine").asText()).isEqualTo("spark");
    for (String member : List.of("series", "counts", "standardErrors", "energy")) {
      assertThat(onSpark.get(member)).isNotNull().isEqualTo(alone.get(member));
    }
    assertThat(evolve(hamiltonian, flags + "--seed 4").get("energy"))
        .isNotEqualTo(alone.get("energy"));
  }
}
