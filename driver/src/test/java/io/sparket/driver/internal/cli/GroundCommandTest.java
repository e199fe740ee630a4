package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.sparket.driver.internal.spark.TestSpark;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroundCommandTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  /** H₂ at 0.75 Å (O'Malley et al., Phys. Rev. X 6, 031007). */
  private static final String HYDROGEN =
      "0.2252 [] + 0.3435 [Z0] + -0.4347 [Z1] + 0.5716 [Z0 Z1] + 0.091 [Y0 Y1] + 0.091 [X0 X1]";

  /**
   * Two orbitals whose exchange integral puts the triplet, at 2h + J − K = −3.8, below the closed
   * shells, which it does not mix with. Three electrons would lie lower still.
   */
  private static final String TRIPLET =
      """
      &FCI NORB=2,NELEC=2,MS2=0,ORBSYM=1,2,ISYM=1 &END
      0.7 1 1 1 1
      0.7 2 2 2 2
      0.5 1 1 2 2
      0.3 1 2 1 2
      -2.0 1 1 0 0
      -2.0 2 2 0 0
      0.0 0 0 0 0
      """;

  @TempDir Path folder;

  private Invocation ground(String hamiltonian, String flags) throws IOException {
    return Invocation.on(folder, "ground", hamiltonian, ("--format json " + flags).strip());
  }

  private double energy(String hamiltonian, String flags) throws IOException {
    return ground(hamiltonian, flags).json().get("energy").asDouble();
  }

  @ParameterizedTest
  @CsvSource({"7, 4.56, 1.23", "12, 1, 1", "11, 1, 0.2", "9, 1e-23, 3e-23"})
  void theIsingChainHasTheEnergyOfFreeFermions(int sites, double coupling, double field)
      throws IOException {
    FreeFermions chain = new FreeFermions(sites, coupling, field);
    assertThat(energy(chain.text(), "")).isCloseTo(chain.groundEnergy(), within(2e-8 * coupling));
  }

  @Test
  void aComplexHamiltonianHasTheLowestEigenvalueOfItsMatrix() throws IOException {
    String text = "0.9 [X0 Y1] + -0.7 [Z1 Z2] + 0.5 [Y2] + 0.3 [Z3] + 0.6 [Y0 Z1 X3] + 0.2 [X1]";
    JsonNode result = ground(text, "--qubits 40").json();
    assertThat(result.get("energy").asDouble())
        .isCloseTo(Spectrum.of(text).lowest(), within(1e-10));
    JsonNode method = result.get("method");
    assertThat(method.get("dimension").asInt()).isEqualTo(16);
    assertThat(method.get("convergence")).hasSize(method.get("iterations").asInt());
    assertThat(method.get("residual").asDouble()).isLessThan(method.get("tolerance").asDouble());
  }

  @ParameterizedTest
  @CsvSource({
    "'', -1.145599",
    "--initial 01, -1.145599",
    "--initial 00, 0.7056",
    "--initial 11, 0.888"
  })
  void anInitialStateLimitsTheSearch(String flags, double expected) throws IOException {
    assertThat(energy(HYDROGEN, flags)).isCloseTo(expected, within(1e-6));
  }

  @Test
  void theStatedElectronsAreSearchedWhateverTheirSymmetry() throws IOException {
    assertThat(energy(TRIPLET, "")).isCloseTo(-3.8, within(1e-9));
    assertThat(energy(TRIPLET, "--initial 0011")).isCloseTo(-3.6, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ground --method lanczos",
        "ground --top 1",
        "ground --method phase-estimation --bits 3",
        "evolve --time 1 --method exact",
        "evolve --time 0.1 --method lcu --order 2",
        "evolve --time 1 --tolerance 1e-3 --trotter-error",
        "evolve --time 1 --steps 2 --decay 1"
      })
  void aJobThatFollowsItsAnswersCanBePlanned(String job) throws IOException {
    String line =
        "plan " + job.replaceFirst(" ", " heisenberg:sites=4 ") + " --format json --initial 0101";
    assertThat(Invocation.of(line.split(" ")).json().at("/stats/passes").asInt()).isPositive();
  }

  @Test
  void aConstantIsItsOwnGroundEnergy() throws IOException {
    assertThat(energy("2.5 []", "--top 1")).isEqualTo(2.5);
  }

  @Test
  void theGroundStateCanBeObservedAndSaved() throws IOException {
    JsonNode result =
        ground("0.6 [X0] + 0.8 [Z0]", "--observe magnetisation-x --save-state @low").json();
    assertThat(result.at("/expectations/magnetisation-x").asDouble()).isCloseTo(-0.6, within(1e-9));
    String flags = "--load-state @low --method exact --time 3 --observe Z0 --format json";
    JsonNode later = Invocation.on(folder, "evolve", "0.6 [X0] + 0.8 [Z0]", flags).json();
    assertThat(later.at("/expectations/Z0").asDouble()).isCloseTo(-0.8, within(1e-9));
  }

  @Test
  void aPartitionedSearchGivesTheSameState() throws IOException {
    String text = "0.6 [X0 X1] + 0.8 [Z0] + 0.6 [X2 Y3] + 0.8 [Z3]";
    JsonNode result = ground(text, "--partitions 2 --initial 0000 --observe Z0").json();
    assertThat(result.get("energy").asDouble()).isCloseTo(-2, within(1e-9));
    assertThat(result.at("/expectations/Z0").asDouble()).isCloseTo(-0.8, within(1e-9));
    assertThat(result.at("/stats/exchanges").asInt()).isPositive();
  }

  @Test
  void phaseEstimationReadsTheEnergyToItsLastBit() throws IOException {
    String flags = "--method phase-estimation --tolerance 5e-3 --runs 3 --seed 1 --top 1";
    Invocation invocation = ground(HYDROGEN, flags);
    JsonNode result = invocation.json();
    double estimate = result.at("/method/errorEstimate").asDouble();
    assertThat(estimate).isStrictlyBetween(0.0, 5e-3);
    assertThat(result.get("energy").asDouble()).isCloseTo(-1.145599, within(estimate));
    assertThat(result.get("amplitudes").fieldNames()).toIterable().containsExactly("1");
    assertThat(invocation.err()).contains("starts from 01");
  }

  @ParameterizedTest
  @CsvSource({
    "--max-iterations 1, has not converged",
    "--tolerance 1e-30, lost in rounding",
    "--bits 4, --method phase-estimation",
    "--load-state @x, its own start",
    "--method phase-estimation --bits 70, fewer --bits",
    "--method power, phase-estimation"
  })
  void whatCannotBeDoneIsRefused(String flags, String message) throws IOException {
    ground(HYDROGEN, flags).assertRefused(message);
  }
}
