package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.kernels.Complex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvolutionMethodsTest {
  private static final String MIXED =
      "0.4 [] + 0.9 [X0 Y1] + -0.7 [Z1 Z2] + 0.5 [Y2] + 0.3 [Z0] + 0.6 [Y0 Z1 X2] + 0.2 [X1]";
  private static final String ALL_AMPLITUDES = " --initial 101 --amplitudes 0,1,2,3,4,5,6,7";

  @TempDir Path folder;

  private Invocation evolve(String hamiltonian, String flags) throws IOException {
    return Invocation.on(folder, "evolve", hamiltonian, flags + " --format json");
  }

  private static double distance(JsonNode result, Complex[] exact) {
    double squared = 0;
    for (int i = 0; i < exact.length; i++) {
      JsonNode found = result.at("/amplitudes/" + i);
      squared +=
          new Complex(found.get(0).asDouble(), found.get(1).asDouble())
              .minus(exact[i])
              .absSquared();
    }
    return Math.sqrt(squared);
  }

  @ParameterizedTest
  @CsvSource({
    "1.3, --method exact, 1e-10",
    "-150, --method exact, 1e-10",
    "0, --method exact, 1e-10",
    "7, --method exact --tolerance 1e-3 --time-points 7, 1e-3",
    "2, --method exact --precision single, 1e-5",
    "0.6, --method lcu, 1e-6",
    "-0.3, --method lcu --tolerance 1e-3 --steps 2, 1e-3",
    "0.5, --method qdrift --tolerance 0.02 --seed 1, 0.02"
  })
  void aMethodIsAsCloseToTheDenseExponentialAsItSays(double time, String flags, double tolerance)
      throws IOException {
    JsonNode result = evolve(MIXED, "--time " + time + " " + flags + ALL_AMPLITUDES).json();
    double estimate = result.at("/method/errorEstimate").asDouble(Double.NaN);
    assertThat(estimate).isLessThanOrEqualTo(tolerance);
    assertThat(distance(result, Spectrum.of(MIXED).evolved(5, time))).isLessThan(estimate + 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-2", "2, 1e-4", "4, 1e-7"})
  void aToleranceChoosesFewStepsAndEstimatesTheirError(int order, double tolerance)
      throws IOException {
    String flags = "--time 2 --trotter-error --order " + order + " --tolerance " + tolerance;
    JsonNode result = evolve(MIXED, flags + ALL_AMPLITUDES).json();
    double error = distance(result, Spectrum.of(MIXED).evolved(5, 2));
    assertThat(error).isBetween(tolerance / 2, tolerance);
    assertThat(result.at("/method/errorEstimate").asDouble()).isCloseTo(error, within(error / 20));
    assertThat(result.at("/method/error").asDouble()).isCloseTo(error, within(1e-12));
  }

  @Test
  void stepsThatTurnEveryTermFullCircleDoNotFoolTheSearch() throws IOException {
    String flags = "--order 1 --tolerance 0.01 --trotter-error --time " + 4 * Math.PI;
    assertThat(evolve("1 [X0] + 1 [Z0]", flags).json().at("/method/error").asDouble(1))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"--method exact --time-points 4, 1e-9", "--order 4 --steps 40 --every 10, 1e-5"})
  void anIsingQuenchFollowsTheFreeFermions(String flags, double tolerance) throws IOException {
    FreeFermions chain = new FreeFermions(10, 1, 0.7);
    String asked = " --time 2 --observe sites --observe magnetisation --observe correlations-x";
    JsonNode series = evolve(chain.text(), flags + asked + " --energy").json().get("series");
    assertThat(series.findValuesAsText("time")).containsExactly("0.5", "1.0", "1.5", "2.0");
    for (JsonNode moment : series) {
      RealMatrix exact = chain.covariance(moment.get("time").asDouble());
      JsonNode found = moment.get("expectations");
      double mean = 0;
      for (int j = 0; j < 10; j++) {
        double z = exact.getEntry(2 * j, 2 * j + 1);
        assertThat(found.get("Z" + j).asDouble()).isCloseTo(z, within(tolerance));
        mean += z / 10;
      }
      assertThat(found.get("magnetisation").asDouble()).isCloseTo(mean, within(tolerance));
      assertThat(found.get("X0 X1").asDouble()).isCloseTo(exact.getEntry(1, 2), within(tolerance));
      assertThat(moment.get("energy").asDouble()).isCloseTo(-7, within(10 * tolerance));
    }
  }

  @Test
  void aSeriesEndsAtTheFinalTime() throws IOException {
    String flags =
        "--time 1 --steps 4 --every 3 --initial 10 --observe return-probability"
            + " --observe staggered-magnetization --format csv";
    List<String> rows =
        Invocation.on(folder, "evolve", "1 [X0] + 0 [Z1]", flags).out().lines().toList();
    assertThat(rows).hasSize(8).startsWith("quantity,key,t,value,imaginary,standard_error");
    for (String row : rows.subList(4, 8)) {
      String[] cells = row.split(",", -1);
      assertThat(cells[2]).isIn("0.75", "1.0");
      // Both (⟨Z0⟩ − ⟨Z1⟩)/2 and the chance of returning are cos²t.
      double expected = Math.pow(Math.cos(Double.parseDouble(cells[2])), 2);
      assertThat(Double.parseDouble(cells[3])).isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void aTableHasOneRowForEachMoment() throws IOException {
    assertThat(Invocation.on(folder, "evolve", "2 [Z0]", "--time 20 --steps 80 --every 50").out())
        .startsWith(
            """
            time  magnetisation  return-probability       energy
            12.5    1.000000000         1.000000000  2.000000000
            20      1.000000000         1.000000000  2.000000000
            """);
  }

  /** The sweep from X to Z in unit time leaves P(1) = 0.22118. */
  @ParameterizedTest
  @CsvSource({
    "--method exact --time-points 2, 2e-5",
    "--steps 200 --every 100, 2e-5",
    "--tolerance 1e-4 --time-points 2, 2e-4",
    "--method lcu --steps 40 --time-points 2, 1e-3",
    "--method qdrift --steps 20000 --time-points 2 --seed 1, 0.02"
  })
  void everyMethodFollowsASchedule(String flags, double tolerance) throws IOException {
    Files.writeString(folder.resolve("end"), "1 [Z0] + 3 []");
    String asked = " --time 1 --to @end --energy --observe X0 --observe Z0";
    JsonNode result = evolve("1 [X0]", flags + asked).json();
    assertThat(result.get("energy").asDouble()).isCloseTo(4 - 2 * 0.22118, within(tolerance));
    JsonNode half = result.at("/series/0");
    double sum = half.at("/expectations/X0").asDouble() + half.at("/expectations/Z0").asDouble();
    assertThat(half.get("energy").asDouble()).isCloseTo((sum + 3) / 2, within(1e-12));
  }

  @Test
  void theErrorOfAScheduleIsMeasuredWithItsPhase() throws IOException {
    Files.writeString(folder.resolve("end"), "1 [Z0] + 3 []");
    JsonNode result = evolve("1 [X0]", "--time 1 --steps 10 --to @end --trotter-error").json();
    assertThat(result.at("/method/error").asDouble()).isCloseTo(1.54e-3, within(1e-5));
  }

  @Test
  void anExactEvolutionResumesFromItsCheckpoint() throws IOException {
    String flags = "--time 3 --method exact --time-points 3 --checkpoint @kept" + ALL_AMPLITUDES;
    JsonNode first = evolve(MIXED, flags).json();
    JsonNode again = evolve(MIXED, flags).json();
    assertThat(again.at("/stats/passes").asInt()).isZero();
    for (String member : List.of("series", "amplitudes", "method")) {
      assertThat(again.get(member)).isNotNull().isEqualTo(first.get(member));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--steps 1 --tolerance 1e-3, not both",
    "--tolerance 0, positive",
    "--tolerance 1e-9 --precision single, --precision double",
    "--method qdrift --tolerance 1e-9, 10^12 gates",
    "--method exact --order 2, --order is for",
    "--method exact --every 2, --time-points",
    "--method exact --time 1e15, shorter time",
    "--method lcu --order 0, at least 1",
    "--steps 10 --time-points 4, --steps 12",
    "--steps 10 --every 0, at least 1",
    "--steps 100000000 --every 1, less often",
    "--steps 1 --observe magnetism, staggered-magnetisation",
    "--steps 1 --to @input --output @input, input",
    "--steps 1 --load-state @x --observe return-probability, --initial",
    "--steps 1 --trajectories 5, alike",
    "--steps 1 --decay -1, 0 or more",
    "--steps 1 --decay 1 --time -1, backwards",
    "--steps 1 --decay 1 --top 1, no single state",
    "--steps 1 --dephasing 1 --trajectories 1, at least 2",
    "--method exact --decay 1, needs --steps"
  })
  void whatCannotBeDoneIsRefused(String flags, String message) throws IOException {
    evolve(MIXED, "--time 1 " + flags).assertRefused(message);
  }
}
