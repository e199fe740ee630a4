package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.StateFiles;
import io.sparket.driver.StateTables;
import io.sparket.driver.internal.checkpoint.Attempts;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.testing.TestHdfs;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saved states, checkpoints and DataFrames on Spark. */
class StoredStateTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();
  @RegisterExtension static final TestHdfs HDFS = new TestHdfs();

  private static final int QUBITS = 7;
  private static final SimulatorOptions OPTIONS = SimulatorOptions.defaults().withSeed(3);

  @TempDir Path folder;

  private final RandomGates source = new RandomGates(11, QUBITS);
  private final ReferenceState expected = new ReferenceState(QUBITS);

  private static Simulator onSpark(int partitions) {
    return new Engine(SPARK.backend(partitions), OPTIONS);
  }

  private void entangle(Simulator simulator) {
    if (simulator.allocated() == 0) {
      simulator.allocate(QUBITS);
    }
    for (Gate gate : CircuitFamily.entangler(source)) {
      simulator.apply(gate);
      expected.apply(gate);
    }
  }

  private void measure(Simulator simulator, int qubit) {
    expected.collapse(PauliString.of(Pauli.Z, qubit), simulator.measure(qubit));
  }

  private void assertRight(Simulator simulator) {
    StateAssertions.assertSameState(simulator, expected, 1e-11, "on Spark");
  }

  private static void loseTheCache() {
    for (int id : SPARK.context().getPersistentRDDs().keySet()) {
      SPARK.context().env().blockManager().master().removeRdd(id, true);
    }
  }

  @Test
  void aStateMovesBetweenPartitionCountsAndRecoversFromItsFiles() {
    String uri = folder.toString();
    try (Simulator eight = onSpark(8);
        Simulator two = onSpark(2);
        Simulator local = LocalSimulator.create()) {
      entangle(eight);
      for (int qubit = 2; qubit < QUBITS; qubit += 2) {
        measure(eight, qubit);
      }
      StateFiles.save(eight, uri);
      loseTheCache();
      assertRight(eight);
      StateFiles.load(two, uri);
      entangle(two);
      loseTheCache();
      StateFiles.save(two, uri);
      StateFiles.load(local, uri);
      entangle(local);
      StateFiles.save(local, uri);
      StateFiles.load(eight, uri);
      entangle(eight);
      assertRight(eight);
    }
  }

  @Test
  void aLongHistoryGivesWayToACopyOfASmallState() {
    SparkBackend backend = SPARK.backend(2);
    try (Simulator simulator = new Engine(backend, OPTIONS)) {
      entangle(simulator);
      // Phases need no exchange, so the plan grows long in few jobs.
      for (int i = 0; i < 3000; i++) {
        Gate gate = source.diagonal(source.distinct(3));
        simulator.apply(gate);
        expected.apply(gate);
      }
      measure(simulator, 0);
      assertThat(backend.historyBytes()).isLessThan(1000);
      loseTheCache();
      entangle(simulator);
      assertRight(simulator);
    }
  }

  private static List<Result> outcomes(Simulator simulator, int rounds) {
    RandomGates gates = new RandomGates(1, QUBITS);
    List<Result> outcomes = new ArrayList<>();
    simulator.allocate(QUBITS);
    for (int round = 0; round < rounds; round++) {
      CircuitFamily.entangler(gates).forEach(simulator::apply);
      outcomes.add(simulator.measure(round));
    }
    return outcomes;
  }

  @Test
  void aJobResumesFromHdfsOnAnotherPartitionCount() throws IOException {
    Configuration hadoop = new Configuration();
    try (Simulator undisturbed = LocalSimulator.create(OPTIONS)) {
      String root = HDFS.newFolder();
      Location kept = FileLayer.of(hadoop).location(root + "/kept");
      long gates =
          Attempts.run(
              Attempts.in(kept, warning -> {}),
              () -> onSpark(4),
              (first, log) -> {
                outcomes(first, 2);
                return first.finish().statistics().gates();
              });

      Attempts.run(
          Attempts.in(kept, warning -> {}),
          () -> onSpark(2),
          (second, log) -> {
            assertThat(outcomes(second, 4)).isEqualTo(outcomes(undisturbed, 4));
            assertThat(log.resumedAtGate()).hasValue(gates);
            long[] shots = undisturbed.sample(50);
            assertThat(second.sample(50)).isEqualTo(shots);
            for (String name : List.of("/saved", "/saved.npy", "/saved.npy")) {
              StateFiles.save(second.finish(), root + name);
              try (Simulator loaded = LocalSimulator.create()) {
                StateFiles.load(loaded, root + name);
                Complex error =
                    loaded
                        .amplitudes(shots[0])
                        .get(0)
                        .minus(undisturbed.amplitudes(shots[0]).get(0));
                assertThat(error.abs()).isLessThan(1e-12);
              }
            }
            return second;
          });
    }
  }

  @Test
  void tablesGoThroughParquetAndBack() {
    String parquet = folder.resolve("amplitudes").toString();
    try (Simulator simulator = onSpark(4);
        Simulator loaded = onSpark(2)) {
      entangle(simulator);
      measure(simulator, 5);
      try (StateTables tables = StateTables.of(SPARK.session(), simulator)) {
        simulator.apply(Gates.h(0));
        simulator.top(1);
        loseTheCache();
        tables.amplitudes().write().parquet(parquet);
        assertThat(tables.probabilities().collectAsList())
            .hasSize(1 << (QUBITS - 1))
            .allSatisfy(
                row ->
                    assertThat(row.getDouble(1))
                        .isCloseTo(expected.amplitude(row.getLong(0)).absSquared(), within(1e-12)));
      }
      StateTables.load(loaded, QUBITS, SPARK.session().read().parquet(parquet));
      loseTheCache();
      entangle(loaded);
      assertRight(loaded);
    }
  }

  @Test
  void theCommittedTableLoadsAndATableIsReplacedWhole() {
    String uri = folder.resolve("state[1].parquet").toString();
    try (Simulator simulator = onSpark(2)) {
      StateFiles.load(simulator, "src/test/resources/io/sparket/driver/state-v1.parquet");
      StateFiles.save(simulator, uri);
      simulator.apply(Gates.x(0));
      loseTheCache();
      StateFiles.save(simulator, uri);
      assertThat(folder.toFile().list()).containsExactly("state[1].parquet");
      StateFiles.load(simulator, uri);
      assertThat(SPARK.files("shuffle.*")).isEmpty();
      ReferenceState sample =
          ReferenceState.after(3, List.of(Gates.h(1), Gates.s(1), Gates.cx(1, 2)));
      StateAssertions.assertSameState(simulator, sample, 1e-12, "from Parquet");
    }
  }

  /** The last case changes the lowest bit of an amplitude, which the norm would not show. */
  @ParameterizedTest
  @CsvSource({
    "_sparket.json, 'version\": 1', 'version\": 2', format version 2",
    "_sparket.json, 'parts\": 1', 'parts\": 2', it has 1 parts",
    "part-, \u00cd;, \u00cc;, CRC"
  })
  void aTableThatIsNotAsItWasSavedIsRefused(String name, String was, String is, String cause)
      throws IOException {
    File table = folder.resolve("state.parquet").toFile();
    FileUtils.copyDirectory(
        new File("src/test/resources/io/sparket/driver/state-v1.parquet"), table);
    Path file = table.listFiles((parent, each) -> each.startsWith(name))[0].toPath();
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, text.replaceFirst(was, is), StandardCharsets.ISO_8859_1);
    try (Simulator simulator = onSpark(2)) {
      assertThatThrownBy(() -> StateFiles.load(simulator, table.toString()))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining(cause);
    }
  }

  @Test
  void aRecoveryNeverStartsFromAFileThatHasChanged() {
    String uri = folder.resolve("state.npy").toString();
    try (Simulator simulator = onSpark(2)) {
      simulator.allocate(3);
      simulator.apply(Gates.h(0));
      StateFiles.save(simulator, uri);
      StateFiles.load(simulator, uri);
      simulator.apply(Gates.h(1));
      StateFiles.save(simulator, uri);
      loseTheCache();
      assertThatThrownBy(() -> simulator.top(1)).hasMessageContaining("state.npy has changed");
    }
  }

  @Test
  void aTableOfSamplesHoldsTheShotsOfTheSameSeedInProcess() {
    try (Simulator simulator = onSpark(4);
        Simulator local = LocalSimulator.create(OPTIONS)) {
      outcomes(simulator, 1);
      outcomes(local, 1);
      try (StateTables tables = StateTables.of(SPARK.session(), simulator)) {
        Map<Long, Long> counts = new HashMap<>();
        tables.samples(20_000).collectAsList().forEach(r -> counts.put(r.getLong(0), r.getLong(1)));
        assertThat(counts)
            .isEqualTo(
                Arrays.stream(local.sample(20_000))
                    .boxed()
                    .collect(Collectors.groupingBy(index -> index, Collectors.counting())));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "id % 2, 0.5d, index 0 twice",
    "id + 1, 0.5d, index from 0 to 3",
    "id, 1d, squared norm is 4.0",
    "id / 1, 0.5d, column 'index'"
  })
  void aTableThatIsNoStateIsRefused(String index, String real, String cause) {
    Dataset<Row> table =
        SPARK
            .session()
            .range(0, 4, 1, 1)
            .selectExpr(index + " as index", real + " as real", "0d as imaginary");
    try (Simulator simulator = onSpark(2)) {
      assertThatThrownBy(() -> StateTables.load(simulator, 2, table))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining(cause);
      assertThat(simulator.amplitudes(0)).containsExactly(Complex.ONE);
    }
  }
}
