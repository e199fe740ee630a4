package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.Plan;
import io.sparket.driver.RunOptions;
import io.sparket.driver.Sparket;
import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.RandomOperators;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparkPlanesTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  private static final int QUBITS = 8;
  private static final long START = 0b01100110;
  private static final double AMPLE = 1 << 20;
  private static final SimulatorOptions OPTIONS = SimulatorOptions.defaults().withSeed(5);

  private static ExtendedSimulator started(Simulator simulator) {
    return started(simulator, START);
  }

  private static ExtendedSimulator started(Simulator simulator, long start) {
    simulator.allocate(QUBITS);
    IntStream.range(0, QUBITS)
        .filter(qubit -> (start >> qubit & 1) != 0)
        .forEach(qubit -> simulator.apply(Gates.x(qubit)));
    return ExtendedSimulator.of(simulator);
  }

  private static ExtendedSimulator onSpark(
      SectorSpace space, Precision precision, int partitions, boolean inMemory, double haloBytes) {
    Cluster cluster =
        new Cluster(Shards.preferredFormat(precision), 1, 2, 1, 2L << 30, 0.6, 1L << 34, 1 << 26);
    return started(
        new Deployment(SPARK.context(), cluster, Optional.empty())
            .inSector(OPTIONS, space, new Budget(cluster, partitions), inMemory, haloBytes),
        space.reference());
  }

  /** Complex fermion hops between the qubits some steps apart, and interactions. */
  private static PauliSum hops(int distance) {
    SplittableRandom random = new SplittableRandom(distance);
    List<PauliTerm> terms = new ArrayList<>();
    for (int qubit = 0; qubit < QUBITS; qubit++) {
      long low = 1L << Math.min(qubit, (qubit + distance) % QUBITS);
      long high = 1L << Math.max(qubit, (qubit + distance) % QUBITS);
      long between = high - 2 * low;
      double real = random.nextGaussian();
      double imaginary = random.nextGaussian();
      terms.add(new PauliTerm(real, new PauliString(low | high, between)));
      terms.add(new PauliTerm(real, new PauliString(low | high, between | low | high)));
      terms.add(new PauliTerm(imaginary, new PauliString(low | high, between | low)));
      terms.add(new PauliTerm(-imaginary, new PauliString(low | high, between | high)));
      terms.add(new PauliTerm(random.nextGaussian(), new PauliString(0, high | 1)));
    }
    return new PauliSum(terms);
  }

  private static void rotate(Simulator simulator, PauliSum operator) {
    operator
        .terms()
        .forEach(term -> simulator.apply(Gates.rotation(term.string(), term.coefficient())));
  }

  private static void assertSameState(Simulator found, Simulator expected, double tolerance) {
    long[] all = LongStream.range(0, 1 << QUBITS).toArray();
    List<Complex> right = expected.amplitudes(all);
    List<Complex> amplitudes = found.amplitudes(all);
    for (int i = 0; i < all.length; i++) {
      assertThat(amplitudes.get(i).re()).isCloseTo(right.get(i).re(), within(tolerance));
      assertThat(amplitudes.get(i).im()).isCloseTo(right.get(i).im(), within(tolerance));
    }
  }

  /**
   * The small room takes rounds for a product and short prefixes of rotations; 8 parts outnumber
   * the rows.
   */
  @ParameterizedTest
  @CsvSource({"1, DOUBLE, 3, false, 600, 1e-12", "2, SINGLE, 8, true, 1e6, 1e-4"})
  void rotationsProductsAndReadoutsAgreeWithTheFullEngine(
      int distance,
      Precision precision,
      int partitions,
      boolean inMemory,
      double haloBytes,
      double tolerance) {
    SectorSpace space =
        distance == 1 ? SectorSpace.counting(START, 0xff) : SectorSpace.counting(START, 0x55, 0xaa);
    PauliSum operator = hops(distance);
    try (ExtendedSimulator full = started(LocalSimulator.create(OPTIONS));
        ExtendedSimulator sector = onSpark(space, precision, partitions, inMemory, haloBytes)) {
      rotate(full, operator);
      rotate(sector, operator);

      assertSameState(sector, full, tolerance);
      assertThat(sector.sample(20)).isEqualTo(full.sample(20));
      assertThat(sector.top(5))
          .map(Amplitude::index)
          .isEqualTo(full.top(5).stream().map(Amplitude::index).toList());
      List<PauliSum> observables =
          List.of(operator, new PauliSum(List.of(operator.terms().get(4))));
      assertThat(sector.expectations(observables))
          .containsExactly(full.expectations(observables), within(10 * tolerance));
    }
    assertThat(SPARK.files("(shuffle|rdd)_.*")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void randomOperatorsAgreeWithTheFullEngineAtEveryFilling(int ones) {
    SplittableRandom random = new SplittableRandom(ones);
    long[] masks = ones % 2 == 0 ? new long[] {0xff} : new long[] {0x55, 0xaa};
    long start = RandomOperators.filled(random, 0xff, ones);
    PauliSum operator = RandomOperators.conserving(random, QUBITS, masks, 10, true);
    try (ExtendedSimulator full = started(LocalSimulator.create(OPTIONS), start);
        ExtendedSimulator sector =
            onSpark(SectorSpace.counting(start, masks), Precision.DOUBLE, 2, true, AMPLE)) {
      rotate(full, operator);
      rotate(sector, operator);

      assertSameState(sector, full, 1e-12);
      assertThat(sector.expectation(operator)).isCloseTo(full.expectation(operator), within(1e-11));
    }
  }

  @Test
  void lostBlocksAreComputedAgain() {
    try (ExtendedSimulator full = started(LocalSimulator.create(OPTIONS));
        ExtendedSimulator sector =
            onSpark(SectorSpace.counting(START, 0xff), Precision.DOUBLE, 2, false, AMPLE)) {
      rotate(sector, hops(1));
      sector.top(1);
      assertThat(SPARK.files("rdd_.*")).hasSize(2);
      SPARK.context().getPersistentRDDs().values().forEach(SparkInternals::dropBlocks);
      rotate(sector, hops(3));

      rotate(full, hops(1));
      rotate(full, hops(3));
      assertSameState(sector, full, 1e-12);
    }
  }

  @Test
  void aSearchOnSparkUsesTheSectorThatWasPlanned() {
    Job job =
        GroundJob.of(Model.parse("heisenberg:sites=14,boundary=periodic").hamiltonian())
            .withOnes(1);
    RunOptions options = RunOptions.defaults().withSeed(1).withPartitions(2);

    Report report = Sparket.on(SPARK.session()).run(job, options);

    // One magnon on a ring, at momentum π.
    assertThat(report.energy().orElseThrow()).isCloseTo(14 - 8, within(1e-8));
    assertThat(
            List.of(
                report.statistics(), Sparket.on(SPARK.session()).plan(job, options).statistics()))
        .extracting(Statistics::engine, Statistics::partitions, Statistics::sectorSize)
        .containsOnly(tuple("spark", 2, OptionalLong.of(14)));
  }

  @Test
  void aSectorTooLargeForTheMachineIsRefusedAndPlannedForACluster() {
    Job job = GroundJob.of(Model.parse("heisenberg:sites=46").hamiltonian()).withOnes(23);

    assertThatThrownBy(() -> Sparket.local().run(job))
        .isInstanceOf(RefusalException.class)
        .hasMessageContainingAll("8,233,430,727,600 states", "sparket plan");
    Plan plan = Sparket.local().plan(job, RunOptions.defaults());
    assertThat(plan.executors() * plan.executorMemoryBytes()).isGreaterThan(plan.stateBytes());
    assertThat(plan.statistics().sectorSize()).hasValue(8_233_430_727_600L);
  }
}
