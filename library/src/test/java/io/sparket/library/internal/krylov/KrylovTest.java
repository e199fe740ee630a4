package io.sparket.library.internal.krylov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.engine.Engines;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.testing.NaiveOperator;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.StateAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten qubits are enough for tiles, slabs and partitions all to have boundaries. */
class KrylovTest {
  private static final int QUBITS = 10;

  private static ExtendedSimulator simulator(Precision precision, int partitionBits, int qubits) {
    return Engines.create(precision, partitionBits, qubits);
  }

  private static Complex[] state(Simulator simulator, int qubits) {
    return StateAssertions.wholeState(simulator, qubits).toArray(Complex[]::new);
  }

  private static double distance(Complex[] a, Complex[] b, double factor) {
    return Math.sqrt(
        IntStream.range(0, a.length)
            .mapToDouble(i -> a[i].minus(b[i].times(factor)).absSquared())
            .sum());
  }

  /** Each pattern, such as "XX" or "Z", is put on every site of a ring. */
  private static PauliSum ring(Map<String, Double> patterns) {
    List<PauliTerm> terms = new ArrayList<>();
    new TreeMap<>(patterns)
        .forEach(
            (letters, coefficient) -> {
              for (int site = 0; site < QUBITS; site++) {
                PauliString string = PauliString.IDENTITY;
                for (int i = 0; i < letters.length(); i++) {
                  string = string.with(Pauli.valueOf("" + letters.charAt(i)), (site + i) % QUBITS);
                }
                terms.add(new PauliTerm(coefficient, string));
              }
            });
    return new PauliSum(terms);
  }

  /** What both runs of a search gave. */
  private record Found(double energy, long dimension) {}

  private static Found search(
      ExtendedSimulator simulator, PauliSum sum, Sector sector, double tolerance) {
    Lanczos lanczos =
        new Lanczos(ShiftedOperator.of(sum), sector, Lanczos.Goal.STATE, tolerance, 300);
    try (Simulator first = simulator.fork().orElseThrow()) {
      Lanczos.Outcome outcome = lanczos.iterate(ExtendedSimulator.of(first), history -> {});
      return new Found(
          lanczos.buildState(simulator, outcome.weights(), done -> {}).energy(),
          outcome.dimension());
    }
  }

  @Test
  void aStateThatComesOutWrongIsRefinedByRestarts() {
    PauliSum ising = ring(Map.of("ZZ", -1.0, "X", 1.0));
    Lanczos lanczos =
        new Lanczos(
            ShiftedOperator.of(ising), new Sector.Everything(), Lanczos.Goal.STATE, 1e-9, 300);
    try (ExtendedSimulator simulator = simulator(Precision.DOUBLE, 2, QUBITS)) {
      double energy = lanczos.buildState(simulator, new double[] {0.6, -0.8}, done -> {}).energy();

      assertThat(energy).isCloseTo(-2 / Math.sin(Math.PI / (2 * QUBITS)), within(1e-9));
      Complex[] state = state(simulator, QUBITS);
      assertThat(distance(NaiveOperator.times(ising, state), state, energy)).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DOUBLE, 0, 9, 1e-11",
    "DOUBLE, 2, 9, 1e-11",
    "DOUBLE, 5, 7, 1e-11",
    "DOUBLE, 3, 3, 1e-11",
    "SINGLE, 1, 9, 1e-5"
  })
  void expansionsFollowTheSeriesOfTheExponential(
      Precision precision, int partitionBits, int qubits, double tolerance) {
    for (int seed = 0; seed < 4; seed++) {
      RandomGates random = new RandomGates(seed, qubits);
      PauliSum sum = random.sum(2 + 8 * seed);
      ShiftedOperator centred = ShiftedOperator.of(sum);
      double time = (seed % 2 == 0 ? 4 : -4) / (centred.radius() + Math.abs(centred.centre()));
      try (ExtendedSimulator simulator = simulator(precision, partitionBits, qubits)) {
        for (int gate = 0; gate < 5 * seed; gate++) {
          simulator.apply(random.any());
        }
        Complex[] once = NaiveOperator.evolved(sum, time, state(simulator, qubits));
        new Chebyshev(sum, time, 1e-12).applyTo(simulator, done -> {});
        assertThat(distance(state(simulator, qubits), once, 1)).isLessThan(tolerance);
        // From 0 to 2H a ramp commutes with itself, and so equals H throughout.
        PauliSum twice =
            new PauliSum(Stream.concat(sum.terms().stream(), sum.terms().stream()).toList());
        new Ramp(new PauliSum(List.of()), twice, time, 1e-12).applyTo(simulator, done -> {});
        Complex[] again = NaiveOperator.evolved(sum, time, once);
        assertThat(distance(state(simulator, qubits), again, 1)).isLessThan(tolerance);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6})
  void aLooseToleranceIsMetWithoutMuchToSpare(double tolerance) {
    try (ExtendedSimulator simulator = simulator(Precision.DOUBLE, 0, 1)) {
      Chebyshev expansion = new Chebyshev(PauliSum.of(PauliString.parse("X0")), 200, tolerance);
      expansion.applyTo(simulator, done -> {});
      Complex[] exact = {new Complex(Math.cos(200), 0), new Complex(0, -Math.sin(200))};
      assertThat(expansion.truncation()).isLessThanOrEqualTo(tolerance);
      assertThat(distance(state(simulator, 1), exact, 1))
          .isBetween(tolerance / 100, expansion.truncation());
    }
  }

  @ParameterizedTest
  @CsvSource({"DOUBLE, 0, 1e-9", "DOUBLE, 3, 1e-9", "SINGLE, 2, 1e-4"})
  void theCriticalIsingRingHasItsKnownEnergyAndAnEigenvector(
      Precision precision, int partitionBits, double tolerance) {
    PauliSum ising = ring(Map.of("ZZ", -1.0, "X", 1.0));
    try (ExtendedSimulator simulator = simulator(precision, partitionBits, QUBITS)) {
      double energy = search(simulator, ising, new Sector.Everything(), tolerance).energy();
      assertThat(energy).isCloseTo(-2 / Math.sin(Math.PI / (2 * QUBITS)), within(tolerance));
      Complex[] state = state(simulator, QUBITS);
      assertThat(distance(NaiveOperator.times(ising, state), state, energy))
          .isLessThan(2 * tolerance);
      assertThat(distance(state, state, 0)).isCloseTo(1, within(tolerance));
    }
  }

  /** With n fermions that hop on a ring, the lowest n of the levels −4cos k are filled. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void aSearchStaysInItsSectorThoughRoundingLeadsToLowerOnes(int partitionBits) {
    PauliSum leaky = ring(Map.of("XX", -1.0, "YY", -1 - 1e-8, "Z", 5.0));
    double three = -4 - 8 * Math.cos(2 * Math.PI / QUBITS) + 5 * (QUBITS - 6);
    long[] all = {(1L << QUBITS) - 1};
    for (Sector sector : List.of(new Sector.Reachable(7), new Sector.Occupations(7, all))) {
      try (ExtendedSimulator simulator = simulator(Precision.DOUBLE, partitionBits, QUBITS)) {
        Found lanczos = search(simulator, leaky, sector, 1e-10);
        assertThat(lanczos.energy()).isCloseTo(three, within(1e-6));
        assertThat(lanczos.dimension()).isEqualTo(120);
        assertThat(simulator.top(1024)).allMatch(kept -> Long.bitCount(kept.index()) == 3);
      }
    }
  }

  @Test
  void aGroundStateOfAnotherSymmetryThanTheReferenceIsFound() {
    // State 0 is symmetric under the swap of the qubits, and the singlet is not.
    List<PauliTerm> terms =
        Stream.of("X0 X1", "Y0 Y1", "Z0 Z1", "X0", "X1", "Z0 X1", "X0 Z1")
            .map(
                text ->
                    new PauliTerm(
                        text.contains("Z0 X") || text.contains("X0 Z") ? 0.1 : 1,
                        PauliString.parse(text)))
            .toList();
    try (ExtendedSimulator simulator = simulator(Precision.DOUBLE, 0, 2)) {
      Found lanczos = search(simulator, new PauliSum(terms), new Sector.Reachable(0), 1e-10);
      assertThat(lanczos.energy()).isCloseTo(-3, within(1e-10));
    }
  }

  @Test
  void aProductTakesNoMoreExchangesThanThereArePartitions() {
    Chebyshev expansion = new Chebyshev(new RandomGates(1, 8).sum(200), 0.02, 1e-3);
    try (ExtendedSimulator simulator = simulator(Precision.DOUBLE, 2, 8)) {
      expansion.applyTo(simulator, done -> {});
      assertThat(simulator.statistics().exchanges()).isBetween(1L, 4 * expansion.products() + 2);
    }
  }
}
