package io.sparket.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.kernels.Complex;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Method;
import io.sparket.library.job.Observable;
import io.sparket.library.job.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The sector engine's saved states and checkpoints, against the full engine and undisturbed runs.
 */
class SectorStorageTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  /** These stand for users' files: if one is refused, mend the product and keep the sample. */
  private static final Path SAMPLES = Path.of("src/test/resources/io/sparket/driver/sector-v3");

  private static final RunOptions SEEDED = RunOptions.defaults().withSeed(11).withThreads(2);

  @TempDir Path folder;

  private static Hamiltonian model(String spec) {
    return Model.parse(spec).hamiltonian();
  }

  private static Job job(String name) {
    Hamiltonian chain = model("heisenberg:sites=13,delta=0.5");
    EvolveJob quench =
        EvolveJob.of(chain, 2)
            .withInitialState(0b1000100)
            .withShots(20)
            .observing(Observable.sites(Pauli.Z), Observable.energy());
    return switch (name) {
      case "exact" -> quench.withMethod(Method.exact());
      case "series" -> quench.withMethod(Method.exact()).withTimePoints(3);
      case "trotter" -> quench.withMethod(Method.trotter(2).withSteps(12));
      case "lanczos" -> GroundJob.of(chain).withOnes(2);
      case "eigenvector" -> GroundJob.of(chain).withOnes(2).observing(Observable.parse("Z0"));
      case "fermions" ->
          EvolveJob.of(model("hubbard:sites=7"), 0.5)
              .withInitialState(0b100100001)
              .withMethod(Method.exact())
              .withShots(20)
              .observing(Observable.energy());
      case "field" -> EvolveJob.of(model("ising:sites=13"), 0.1).withMethod(Method.exact());
      case "spectator" ->
          EvolveJob.of(chain, 1)
              .withQubits(15)
              .withInitialState(0b100000000010110)
              .withMethod(Method.exact());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Report run(String name, RunOptions options) {
    return Sparket.local().run(job(name), options);
  }

  private RunOptions checkpointed() {
    return SEEDED.withCheckpoint(folder.toString());
  }

  private List<Path> generations() {
    return Stream.of(folder.toFile().listFiles()).map(File::toPath).sorted().toList();
  }

  private static List<Complex> amplitudes(Path saved, Precision precision) {
    try (Simulator simulator =
        LocalSimulator.create(SimulatorOptions.defaults().withPrecision(precision))) {
      StateFiles.load(simulator, saved.toString());
      return simulator.amplitudes(LongStream.rangeClosed(0, simulator.allocated()).toArray());
    }
  }

  /** An array is written by the full engine. */
  private void assertIsTheFullEnginesState(String name, Path saved, double tolerance) {
    Path array = folder.resolve("full.npy");
    assertThat(run(name, SEEDED.withSaveState(array.toString())).statistics().sectorSize())
        .isEmpty();
    List<Complex> expected = amplitudes(array, Precision.DOUBLE);
    List<Complex> found = amplitudes(saved, Precision.DOUBLE);
    assertThat(found.size()).isEqualTo(expected.size());
    assertThat(
            IntStream.range(0, found.size())
                .mapToDouble(
                    i ->
                        Math.hypot(
                            found.get(i).re() - expected.get(i).re(),
                            found.get(i).im() - expected.get(i).im()))
                .max()
                .orElseThrow())
        .isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "fermions, DOUBLE, 1e-9",
    "fermions, SINGLE, 1e-4",
    "field, DOUBLE, 1e-9",
    "spectator, DOUBLE, 1e-9",
    "trotter, DOUBLE, 1e-12"
  })
  void aSavedStateOpensAsTheFullEngines(String name, Precision precision, double tolerance) {
    Path saved = folder.resolve("saved");
    assertThat(
            run(name, SEEDED.withPrecision(precision).withSaveState(saved.toString()))
                .statistics()
                .sectorSize())
        .isPresent();
    assertIsTheFullEnginesState(name, saved, tolerance);
  }

  @Test
  void theCommittedStateOpens() {
    assertIsTheFullEnginesState("fermions", SAMPLES.resolve("state"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "state, hubbard:sites=7, exact, true",
    "trotter, heisenberg:sites=13, trotter, true",
    "state, heisenberg:sites=14, exact, false"
  })
  void anEvolutionStaysInTheLoadedSectorIfItConservesThat(
      String sample, String model, String method, boolean stays) {
    Job job =
        EvolveJob.of(model(model), 0.25)
            .withMethod(method.equals("exact") ? Method.exact() : Method.trotter(2).withSteps(2))
            .withShots(20)
            .observing(Observable.parse("X0 Z1 X2"));
    RunOptions loading = SEEDED.withLoadState(SAMPLES.resolve(sample).toString());
    Report full =
        Sparket.local().run(job, loading.withSaveState(folder.resolve("full.npy").toString()));
    for (int attempt = 0; attempt < 2; attempt++) {
      Report found = Sparket.local().run(job, loading.withCheckpoint(folder.toString()));
      assertThat(found.statistics().sectorSize().isPresent()).isEqualTo(stays);
      assertThat(found.counts()).isEqualTo(full.counts());
      full.expectations()
          .forEach(
              (key, value) -> assertThat(found.expectation(key)).isCloseTo(value, within(1e-9)));
    }
  }

  /** Cancels a job after a checkpoint that was written once a share of its work was done. */
  private void interrupt(String name, double share) {
    AtomicReference<List<Path>> before = new AtomicReference<>();
    long start = System.nanoTime();
    RunOptions watched =
        checkpointed()
            .withCheckpointEvery(Duration.ZERO)
            .withProgress(
                (unit, done, total) -> {
                  if (before.get() == null && total > 0 && done >= share * total) {
                    before.set(generations());
                    // A checkpoint is due once the job has had as much time as the last one took.
                    LockSupport.parkNanos(Math.min(System.nanoTime() - start, 2_000_000_000));
                  }
                })
            .withCancellation(() -> before.get() != null && !before.get().equals(generations()));
    assertThatThrownBy(() -> run(name, watched)).isInstanceOf(CancellationException.class);
  }

  private Report assertResumes(String name) {
    Report undisturbed = run(name, SEEDED);
    Report resumed = run(name, checkpointed());
    assertThat(resumed.resumedAtGate()).isPresent();
    assertThat(resumed.statistics().sectorSize()).isPresent();
    assertThat(resumed.statistics().gates()).isEqualTo(undisturbed.statistics().gates());
    assertThat(resumed.statistics().passes()).isLessThan(undisturbed.statistics().passes());
    assertThat(resumed.counts()).isEqualTo(undisturbed.counts());
    assertThat(resumed.energy().orElse(0)).isCloseTo(undisturbed.energy().orElse(0), within(1e-12));
    undisturbed
        .expectations()
        .forEach(
            (key, value) -> assertThat(resumed.expectation(key)).isCloseTo(value, within(1e-8)));
    return resumed;
  }

  @ParameterizedTest
  @CsvSource({
    "exact, 0.4",
    "series, 0.5",
    "trotter, 0.01",
    "lanczos, 0.2",
    "eigenvector, 0.7",
    "fermions, 0.4"
  })
  void aCancelledJobGoesOnAndAFinishedOneRepeatsItsAnswers(String name, double share) {
    interrupt(name, share);
    assertThat(assertResumes(name).statistics().passes()).isPositive();
    assertThat(assertResumes(name).statistics().passes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "trotter", "lanczos"})
  void theCommittedCheckpointsResume(String name) throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve(name).toFile(), folder.toFile());
    assertThat(assertResumes(name).statistics().passes()).isPositive();
  }

  @Test
  void aJobGoesOnInPartitionsAndTheirPartsOpenHere() throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve("exact").toFile(), folder.toFile());
    Path saved = folder.resolve("saved");
    Report resumed =
        Sparket.on(SPARK.session())
            .run(job("exact"), checkpointed().withPartitions(4).withSaveState(saved.toString()));
    assertThat(resumed.statistics().partitions()).isEqualTo(4);
    assertThat(resumed.resumedAtGate()).isPresent();
    assertIsTheFullEnginesState("exact", saved, 1e-9);
    assertThat(assertResumes("exact").statistics().passes()).isZero();
  }

  @Test
  void aCheckpointKeepsToItsEngine() {
    RunOptions array = checkpointed().withSaveState(folder.resolve("state.npy").toString());
    run("exact", array);
    Report resumed = run("exact", checkpointed());
    assertThat(resumed.resumedAtGate()).isPresent();
    assertThat(resumed.statistics().sectorSize()).isEmpty();

    RunOptions other = array.withCheckpoint(folder.resolve("other").toString());
    run("exact", SEEDED.withCheckpoint(folder.resolve("other").toString()));
    assertThatThrownBy(() -> run("exact", other))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("checkpoint of the sector engine");
  }

  @Test
  void aDamagedCheckpointGivesWayToTheOneBefore() throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve("exact").toFile(), folder.toFile());
    run("exact", checkpointed());
    try (Stream<Path> files = Files.list(generations().get(1))) {
      Path part =
          files
              .filter(file -> file.getFileName().toString().startsWith("part"))
              .findFirst()
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(part);
      bytes[9] ^= 1;
      Files.write(part, bytes);
    }
    assertThatThrownBy(() -> amplitudes(folder, Precision.DOUBLE))
        .hasMessageContaining("checksum of block 0");
    List<String> warnings = new ArrayList<>();
    assertThat(run("exact", checkpointed().withWarnings(warnings::add)).counts())
        .isEqualTo(run("exact", SEEDED).counts());
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("checksum of block 0", "resuming from");
  }
}
