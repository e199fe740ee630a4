package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.driver.SparkSimulator;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkBackendTest {
  /** The shuffle writer spills every few records here. */
  @RegisterExtension
  static final TestSpark SPARK =
      TestSpark.own(
          "local[2]",
          Map.of(
              "spark.shuffle.sort.bypassMergeThreshold", "4",
              "spark.shuffle.spill.numElementsForceSpillThreshold", "3",
              "spark.driver.maxResultSize", "8m"));

  private static final Format FORMAT = Shards.preferredFormat(Precision.DOUBLE);
  private static final SimulatorOptions OPTIONS = SimulatorOptions.defaults().withSeed(3);
  private static final AtomicInteger VISITS = new AtomicInteger();

  private record Bulky(byte[] ballast) implements Step {
    @Override
    public void applyTo(Shard shard) {
      VISITS.incrementAndGet();
    }

    @Override
    public long weight() {
      return ballast.length;
    }
  }

  @BeforeEach
  void resetVisits() {
    VISITS.set(0);
  }

  @AfterEach
  void closingLeavesNothingBehind() {
    assertThat(SPARK.files("(shuffle|rdd|temp)_.*")).isEmpty();
    assertThat(SPARK.context().getPersistentRDDs()).isEmpty();
  }

  @Test
  void theDiskHoldsOneStateBetweenStages() {
    Backend backend = SPARK.backend(4);
    List<Long> sizes = new ArrayList<>();
    Runnable weigh =
        () -> sizes.add(SPARK.files("(shuffle|rdd)_.*").stream().mapToLong(File::length).sum());
    try (Trial trial = new Trial(new WatchedBackend(backend, () -> {}, weigh), 12)) {
      trial.entangle(8).assertRight();
      assertThat(sizes.get(0)).as("the first exchange needs no shuffle").isZero();
      assertThat(backend.exchanges()).isEqualTo(sizes.size() - 1).isGreaterThan(3);
      long state = 16 << 12;
      assertThat(sizes).allMatch(size -> size < 1.1 * state).anyMatch(size -> size >= state);
      assertThat(SPARK.files("shuffle_.*")).as("once the state is cached").isEmpty();
    }
  }

  @Test
  void stagesAreNamedAndTheCallersDescriptionIsKept() throws TimeoutException {
    SPARK.context().setJobGroup("named", "the caller's");
    try (Trial trial = new Trial(SPARK.backend(4), 9)) {
      trial.entangle(3).simulator().sample(1);
      assertThat(SPARK.context().getLocalProperty("spark.job.description"))
          .isEqualTo("the caller's");
      assertThat(stageNames("named"))
          .anyMatch(name -> name.matches("\\d+ pass(es)?, then exchange 1"))
          .anyMatch(name -> name.endsWith("sampling"));
    } finally {
      SPARK.context().clearJobGroup();
    }
  }

  private static List<String> stageNames(String group) throws TimeoutException {
    SPARK.context().sc().listenerBus().waitUntilEmpty();
    JavaSparkStatusTracker tracker = SPARK.context().statusTracker();
    return Arrays.stream(tracker.getJobIdsForGroup(group))
        .flatMap(job -> Arrays.stream(tracker.getJobInfo(job).stageIds()))
        .mapToObj(tracker::getStageInfo)
        .filter(Objects::nonNull)
        .map(SparkStageInfo::name)
        .toList();
  }

  @Test
  void aCostlyPrefixIsShuffledInsteadOfRepeated() {
    Backend backend = SPARK.backend(64);
    AtomicInteger exchanges = new AtomicInteger();
    try (Trial trial =
        new Trial(new WatchedBackend(backend, () -> {}, exchanges::incrementAndGet), 16)) {
      backend.run((Visit) () -> VISITS.incrementAndGet());
      for (int i = 0; i < 20_000; i++) {
        backend.run((Visit) () -> {});
      }
      trial.entangle(1).simulator().top(1);
      assertThat(VISITS).hasValue(1);
      assertThat(backend.exchanges()).isEqualTo(exchanges.get());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0})
  void queriesInARowAndForksDoNotRerunTheStage(double memoryFraction) {
    Backend backend = SPARK.backend(FORMAT, 4, memoryFraction, 1 << 26);
    try (Trial trial = new Trial(backend, 9)) {
      trial.entangle(2).simulator().statistics();
      backend.run((Visit) () -> VISITS.incrementAndGet());
      for (int i = 0; i < 20; i++) {
        backend.run((Visit) () -> {});
      }
      trial.assertRight().simulator().sample(10);
      try (Simulator fork = trial.simulator().fork().orElseThrow()) {
        assertThat(fork.top(3)).isEqualTo(trial.simulator().top(3));
        assertThat(SPARK.context().getPersistentRDDs()).hasSize(1);
      }
      assertThat(VISITS).hasValue(4);
      assertThat(SPARK.files("rdd_.*")).hasSize(memoryFraction == 0 ? 4 : 0);
    }
  }

  @Test
  void aStateBeyondMemoryIsCachedOnlyOnceQueriesHaveRepeatedManySteps() {
    Backend backend = SPARK.backend(FORMAT, 4, 0, 1 << 26);
    try (Trial trial = new Trial(backend, 9)) {
      trial.entangle(3).simulator().statistics();
      backend.run((Visit) () -> VISITS.incrementAndGet());
      AtomicInteger reports = new AtomicInteger();
      backend.whenDone(reports::incrementAndGet);
      trial.assertRight();
      assertThat(reports).hasValue(1);
      assertThat(SPARK.files("rdd_.*")).isEmpty();
      for (int i = 0; i < 20; i++) {
        trial.assertRight();
      }
      assertThat(SPARK.files("rdd_.*")).hasSize(4);
      assertThat(VISITS).hasValueLessThanOrEqualTo(4 * 17);
      trial.measure("Z3").entangle(1).measure("X0 Z8").assertRight();
    }
  }

  @Test
  void heavyStagesAreBroadcastAndRunBeforeTheyPileUp() {
    Backend backend = SPARK.backend(2);
    try (Trial trial = new Trial(backend, 6)) {
      trial.entangle(1).assertRight();
      AtomicInteger reports = new AtomicInteger();
      for (int i = 0; i < 40; i++) {
        backend.run(new Bulky(new byte[1 << 20]));
        backend.whenDone(reports::incrementAndGet);
      }
      assertThat(reports).hasValue(32);
      assertThat(VISITS).hasValue(2 * 32);
      trial.entangle(1).assertRight();
      assertThat(reports).hasValue(40);
    }
  }

  @Test
  void lineageStaysShortOverHundredsOfMeasurements() {
    try (Trial trial = new Trial(SPARK.backend(1), 2)) {
      for (int round = 0; round < 200; round++) {
        trial.entangle(1).measure("Z0");
      }
      trial.assertRight();
      assertThat(SPARK.context().getPersistentRDDs().values())
          .singleElement()
          .satisfies(rdd -> assertThat(rdd.toDebugString().lines().count()).isLessThan(6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 8})
  void aStateOfManyRecordsGivesTheSamplesOfTheInProcessSimulator(int partitions) {
    RandomGates source = new RandomGates(1, 21);
    List<Gate> gates = new ArrayList<>(CircuitFamily.entangler(source));
    gates.addAll(CircuitFamily.entangler(source));
    gates.addAll(CircuitFamily.entangler(source));
    try (Simulator spark = SparkSimulator.create(SPARK.session(), OPTIONS, partitions);
        Simulator local = LocalSimulator.create(OPTIONS)) {
      for (Simulator simulator : List.of(spark, local)) {
        simulator.allocate(21);
        simulator.apply(gates.stream());
      }
      assertThat(spark.sample(1000)).isEqualTo(local.sample(1000));
      // At 2 MiB an answer, eight would exceed this session's limit on the results of one job.
      int[] qubits = source.distinct(18).stream().mapToInt(Integer::intValue).toArray();
      double[] actual = spark.probabilities(qubits);
      double[] expected = local.probabilities(qubits);
      assertThat(
              IntStream.range(0, 1 << 18).mapToDouble(i -> Math.abs(actual[i] - expected[i])).sum())
          .isLessThan(1e-12);
      assertThat(spark.statistics().exchanges()).isPositive();
      assertThat(spark.statistics().kernel()).startsWith("vector");
    }
  }

  @Test
  void statisticsNameTheEngineBeforeAnyJob() {
    try (Simulator simulator = SparkSimulator.create(SPARK.session(), OPTIONS)) {
      simulator.allocate(1);
      simulator.apply(Gates.h(0));
      assertThat(simulator.statistics().engine()).isEqualTo("spark");
      assertThat(simulator.statistics().partitions()).isEqualTo(8);
      assertThat(simulator.statistics().kernel()).isEqualTo(Shards.kernel(FORMAT));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -2, 6, 1 << 21, Integer.MIN_VALUE})
  void thePartitionCountMustBeAPowerOfTwo(int partitions) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkSimulator.create(SPARK.session(), OPTIONS, partitions))
        .withMessageContaining("power of two");
  }
}
