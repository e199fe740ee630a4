package io.sparket.library.hamiltonian;

import static io.sparket.library.hamiltonian.Readings.assertRefused;
import static io.sparket.library.hamiltonian.Readings.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.PauliTerm;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  private static Hamiltonian build(String model) {
    return Model.parse(model).hamiltonian();
  }

  private static List<PauliTerm> terms(String model) {
    return build(model).sum().terms();
  }

  @Test
  void theIsingRingHasTheFreeFermionEnergy() {
    double expected =
        -IntStream.range(0, 6)
            .mapToDouble(m -> Math.sqrt(1 + 0.49 - 1.4 * Math.cos(Math.PI * (2 * m + 1) / 6)))
            .sum();
    assertThat(Dense.groundEnergy(build("ising:sites=6,h=0.7,boundary=periodic")))
        .isCloseTo(expected, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "heisenberg:sites=2,J=0.25 @ -0.75",
        "heisenberg:sites=2x2 @ -8",
        "heisenberg:sites=4,boundary=periodic,delta=0 @ -5.656854249492381",
        "hubbard:sites=2 @ -0.8284271247461903",
        "hubbard:sites=3,U=0,electrons=2,boundary=periodic @ -4",
        "hubbard:sites=3,U=9,electrons=2,spin=2,boundary=periodic @ -1",
        "hubbard:sites=2,t=0,mu=1,electrons=any @ -2"
      })
  void smallModelsHaveTheirExactEnergies(String model, double energy) {
    assertThat(Dense.groundEnergy(build(model))).isCloseTo(energy, within(1e-10));
  }

  @Test
  void bondsComeInLayersThatShareNoSiteAndThenTheFields() {
    assertThat(terms("ising:sites=5,boundary=periodic,J=2,h=0"))
        .containsExactly(
            term(-2, "Z0 Z1"),
            term(-2, "Z2 Z3"),
            term(-2, "Z1 Z2"),
            term(-2, "Z3 Z4"),
            term(-2, "Z4 Z0"));
    assertThat(terms("ising:sites=1,hz=3")).containsExactly(term(-3, "Z0"), term(-1, "X0"));
    assertThat(terms("heisenberg:sites=2,delta=0.5,h=2"))
        .containsExactly(
            term(1, "X0 X1"), term(1, "Y0 Y1"), term(0.5, "Z0 Z1"), term(2, "Z0"), term(2, "Z1"));
  }

  @ParameterizedTest
  @CsvSource({"4x3, open, 17", "4x3, periodic, 24", "2x3, periodic, 9", "1x4, periodic, 4"})
  void aGridHasEachBondOnce(String sites, String boundary, int bonds) {
    assertThat(terms("ising:h=0,sites=" + sites + ",boundary=" + boundary))
        .hasSize(bonds)
        .doesNotHaveDuplicates();
  }

  @Test
  void sitesAreNumberedRowByRow() {
    assertThat(terms("ising:h=0,sites=3x2")).contains(term(-1, "Z1 Z4"), term(-1, "Z4 Z5"));
    assertThat(build("hubbard:sites=2x2").initialState()).isEqualTo(0b01_10_10_01);
  }

  @Test
  void disorderFollowsTheSeedAndStaysInItsRange() {
    Model fields = Model.parse("heisenberg:sites=60,J=0,h=5,disorder=2");
    List<PauliTerm> first = fields.with("seed", "1").hamiltonian().sum().terms();
    assertThat(first)
        .isEqualTo(fields.with("seed", "1").hamiltonian().sum().terms())
        .doesNotContainAnyElementsOf(fields.with("seed", "2").hamiltonian().sum().terms());
    assertThat(first)
        .extracting(PauliTerm::coefficient)
        .allMatch(field -> field >= 3 && field <= 7)
        .anyMatch(field -> field < 3.5)
        .anyMatch(field -> field > 6.5);
  }

  /** SplitMix64's first output for the seed 0 is 0xE220A8397B1DCDAF. */
  @Test
  void aSeedMeansTheSameInEveryRelease() {
    double uniform = (0xE220A8397B1DCDAFL >>> 11) * 0x1p-53;
    assertThat(terms("heisenberg:sites=1,disorder=1")).containsExactly(term(2 * uniform - 1, "Z0"));
  }

  @Test
  void aModelPrintsAsItIsParsed() {
    Model model = Model.parse("Hubbard: u = 2, SITES=2X3").with("U", "8");
    assertThat(model).hasToString("hubbard:sites=2x3,U=8").isEqualTo(Model.parse(model.toString()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "isng:sites=4 @ Did you mean 'ising'?",
        "ising @ sites is missing",
        "ising:site=4 @ Did you mean 'sites'?",
        "ising:sites=4,h=0,5 @ not NAME=VALUE",
        "ising:sites=4,h=nan @ h must be a number",
        "ising:sites=4,h=1,H=2 @ set twice",
        "ising:sites=0 @ sites must be",
        "ising:sites=8x8 @ 64 qubits",
        "hubbard:sites=2,electrons=5 @ does not fit",
        "hubbard:sites=2,spin=1 @ does not fit"
      },
      quoteCharacter = '~')
  void aWrongModelIsRefused(String model, String cause) {
    assertRefused(() -> build(model), cause);
  }
}
