package io.sparket.examples;

import static io.sparket.library.Ops.x;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.examples.Hydrogen.Molecule;
import io.sparket.kernels.Complex;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Register;
import io.sparket.library.generator.PauliEvolutionSet;
import io.sparket.library.generator.TrotterSuzuki;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HydrogenTest {
  private static final Molecule EQUILIBRIUM = Hydrogen.CURVE.get(2);

  @ParameterizedTest
  @CsvSource({
    "0, -1.065392, 0.9948, -1.065045", "1, -1.144960, 0.9890, -1.144684",
    "2, -1.145599, 0.9869, -1.145337", "3, -1.108917, 0.9689, -1.108714",
    "4, -1.006655, 0.8730, -1.006549", "5, -0.957615, 0.7127, -0.957578"
  })
  void eachBondHasItsReferenceValues(int row, double exact, double overlap, double trotter) {
    Molecule molecule = Hydrogen.CURVE.get(row);
    assertThat(molecule.exactEnergy()).isCloseTo(exact, within(5e-7));
    // The start state mixes two levels, which lie either side of g₀ − g₃.
    double gap = 2 * (molecule.g0() - molecule.g3() - exact);
    assertThat(1 - (molecule.startEnergy() - exact) / gap).isCloseTo(overlap, within(5e-5));
    assertThat(trotterEnergy(molecule, 2, 4)).isCloseTo(trotter, within(5e-7));
  }

  @Test
  void oneFirstOrderStepIsTooCoarse() {
    assertThat(trotterEnergy(EQUILIBRIUM, 1, 1)).isCloseTo(-1.141217, within(5e-7));
  }

  /** On one electron a query is e^(ig₃) times a matrix of SU(2), whose trace gives its angle. */
  private static double trotterEnergy(Molecule molecule, int order, int steps) {
    try (Machine machine = Machine.local()) {
      Register orbitals = machine.allocate(2);
      machine.apply(x(orbitals.get(0)));
      machine.apply(
          TrotterSuzuki.ofOrder(order)
              .inSteps(PauliEvolutionSet.generator(molecule.withoutConstant()), steps)
              .evolve(1, orbitals));
      Complex stay = machine.simulator().amplitudes(1).get(0).times(Complex.phase(-molecule.g3()));
      return molecule.g0() - molecule.g3() - Math.acos(stay.re());
    }
  }

  @Test
  void theMedianOfFiveRunsHasChemicalAccuracy() {
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(1))) {
      double[] runs =
          DoubleStream.generate(() -> Hydrogen.estimate(machine, EQUILIBRIUM, 10))
              .limit(5)
              .sorted()
              .toArray();
      assertThat(runs[2]).isCloseTo(-1.145599, within(1.6e-3));
    }
  }

  @Test
  void theCurveFollowsTheGroundStateEvenWhereTheOverlapIsPoor() {
    List<double[]> rows = ExampleRun.of("h2 7 --seed 1").rows();
    assertThat(rows)
        .hasSize(6)
        .allSatisfy(row -> assertThat(row[1]).isCloseTo(row[2], within(0.05)));
    for (int seed = 0; seed < 10; seed++) {
      assertThat(ExampleRun.of("h2 6 2 --seed " + seed).rows())
          .singleElement()
          .satisfies(row -> assertThat(row[1]).isCloseTo(-0.957615, within(0.1)));
    }
  }

  @Test
  void aBondOutsideTheTableIsRefused() {
    ExampleRun.of("h2 10 0.8").assertRefused("BOND must be one of [0.5, 0.7, 0.75, 1.0, 1.5, 2.0]");
  }
}
