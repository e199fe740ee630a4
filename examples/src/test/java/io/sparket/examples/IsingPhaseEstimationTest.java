package io.sparket.examples;

import static io.sparket.examples.IsingPhaseEstimation.SITES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.library.Machine;
import io.sparket.library.Register;
import java.util.List;
import org.junit.jupiter.api.Test;

class IsingPhaseEstimationTest {
  @Test
  void theSweepBreaksBondsWithTheReferenceProbabilities() {
    try (Machine machine = Machine.local()) {
      Register spins = machine.allocate(SITES);
      machine.apply(IsingPhaseEstimation.sweep(spins));
      double[] states = machine.probabilities(spins.littleEndian());
      double[] byBrokenBonds = new double[SITES];
      for (int state = 0; state < states.length; state++) {
        byBrokenBonds[Integer.bitCount((state ^ state >> 1) & 0xff)] += states[state];
      }
      assertThat(byBrokenBonds)
          .startsWith(new double[] {0.580196, 0.389463, 0.029882}, within(5e-7));
    }
  }

  @Test
  void estimatesAreEvenIntegersAndMostlyTheGroundEnergy() {
    ExampleRun run = ExampleRun.of("ising-phase-estimation 100 --seed 1");
    List<Double> energies = run.rows().stream().map(row -> row[0]).toList();
    assertThat(energies)
        .hasSize(100)
        .filteredOn(energy -> Math.abs(Math.IEEEremainder(energy, 2)) < 0.25)
        .hasSizeGreaterThanOrEqualTo(99);
    long ground = energies.stream().filter(energy -> Math.abs(energy + 8) < 1).count();
    assertThat(ground).isCloseTo(58, within(15L));
    assertThat(run.out()).contains(ground + " of 100 runs found the ground energy, -8");
  }
}
