package io.sparket.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Pauli;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.job.CircuitJob;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Method;
import io.sparket.library.job.Observable;
import io.sparket.library.job.Report;
import io.sparket.library.job.Schedule;
import io.sparket.library.job.SettingException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method, stopped on its way, goes on from its checkpoint to the undisturbed result. */
class MethodResumeTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  /**
   * These stand for users' checkpoints: if one is refused, mend the product and keep the sample.
   */
  private static final Path SAMPLES = Path.of("src/test/resources/io/sparket/driver/jobs-v2");

  private static final Hamiltonian CHAIN =
      Model.parse("heisenberg:sites=4,delta=0.5,h=0.25").hamiltonian();
  private static final Hamiltonian FIELD = Model.parse("ising:sites=4").hamiltonian();
  private static final RunOptions SEEDED = RunOptions.defaults().withSeed(11).withThreads(2);

  @TempDir Path folder;

  /** Cancels a job at its first checkpoint after a share of the work in some unit. */
  private final class Interruption implements RunOptions.ProgressListener {
    private final String unit;
    private final double share;
    private final long start = System.nanoTime();
    private String newestThen;
    private volatile boolean due;

    Interruption(String unit, double share) {
      this.unit = unit;
      this.share = share;
    }

    @Override
    public void reached(String counted, long done, long total) {
      if (newestThen != null) {
        due = !newest().equals(newestThen);
      } else if (counted.startsWith(unit) && total > 0 && done >= share * total) {
        newestThen = newest();
        // A checkpoint is due once the job has had as much time as the last one took.
        LockSupport.parkNanos(Math.min(System.nanoTime() - start, 2_000_000_000));
      }
    }

    private String newest() {
      return Stream.of(folder.toFile().list()).max(String::compareTo).orElse("");
    }
  }

  private static Job job(String name) {
    EvolveJob quench =
        EvolveJob.of(CHAIN, 2)
            .withInitialState(0b0101)
            .observing(Observable.sites(Pauli.Z), Observable.energy());
    GroundJob search = GroundJob.of(CHAIN).withInitialState(0b0101);
    return switch (name) {
      case "circuit" ->
          CircuitJob.of(
                  Circuit.of(
                      IntStream.range(0, 30_000)
                          .mapToObj(
                              i ->
                                  i % 3 == 0
                                      ? Gates.cx(i % 4, (i + 1) % 4)
                                      : Gates.ry(i / 8.0, i % 4))
                          .toList()))
              .withShots(50)
              .observing(Observable.magnetisation());
      case "trotter" ->
          quench.withMethod(Method.trotter(2).withSteps(24)).withEvery(3).withTrotterError();
      case "qdrift" ->
          quench.withMethod(Method.qdrift().withSteps(800)).withTimePoints(8).withShots(20);
      case "exact" -> quench.withMethod(Method.exact());
      case "ramp" ->
          EvolveJob.of(Schedule.ramp(FIELD, CHAIN), 0.5)
              .withMethod(Method.exact())
              .observing(Observable.energy());
      case "lcu" ->
          EvolveJob.of(FIELD, 1)
              .withMethod(Method.lcu().withOrder(2))
              .observing(Observable.energy());
      case "search" -> quench.withMethod(Method.trotter(2).withTolerance(0.01));
      case "trajectories" ->
          quench
              .withMethod(Method.trotter(2).withSteps(4))
              .withDecay(0.25)
              .withDephasing(0.125)
              .withTrajectories(96)
              .withShots(100);
      case "lanczos" -> GroundJob.of(Model.parse("ising:sites=6,hz=0.25").hamiltonian());
      case "eigenvector" ->
          GroundJob.of(Model.parse("ising:sites=6,hz=0.25").hamiltonian())
              .observing(Observable.magnetisation());
      case "phase" ->
          search
              .withMethod(Method.phaseEstimation().withBits(4).withRuns(3).withSteps(1))
              .observing(Observable.parse("Z0 Z1"));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private void interrupt(String name, String unit) {
    // An eigenvector is built in the second half of the iterations.
    Interruption interruption = new Interruption(unit, name.equals("eigenvector") ? 0.7 : 0.4);
    RunOptions watched =
        SEEDED
            .withCheckpoint(folder.toString())
            .withCheckpointEvery(Duration.ZERO)
            .withProgress(interruption)
            .withCancellation(() -> interruption.due);
    assertThatThrownBy(() -> Sparket.local().run(job(name), watched))
        .isInstanceOf(CancellationException.class);
  }

  private Report assertResumes(Sparket sparket, Job job, RunOptions options) {
    Report undisturbed = Sparket.local().run(job, SEEDED);
    Report resumed = sparket.run(job, options.withCheckpoint(folder.toString()));

    assertSameAnswers(resumed, undisturbed);
    assertThat(resumed.statistics().gates()).isEqualTo(undisturbed.statistics().gates());
    assertThat(resumed.statistics().passes()).as("passes left to do").isPositive();
    if (resumed.resumedAtGate().orElseThrow() < 10 && options.partitions().isEmpty()) {
      assertThat(resumed.statistics().passes())
          .isLessThan(undisturbed.statistics().passes() * 3 / 4);
    }
    return resumed;
  }

  private static void assertSameAnswers(Report found, Report expected) {
    assertThat(found.counts()).isEqualTo(expected.counts());
    assertThat(found.series()).hasSameSizeAs(expected.series());
    assertThat(found.figures().keySet()).isEqualTo(expected.figures().keySet());
    assertThat(found.energy().orElse(0)).isCloseTo(expected.energy().orElse(0), within(1e-9));
    expected
        .expectations()
        .forEach(
            (name, value) -> assertThat(found.expectation(name)).isCloseTo(value, within(1e-7)));
    expected
        .standardErrors()
        .forEach(
            (name, value) ->
                assertThat(found.standardErrors().get(name)).isCloseTo(value, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({
    "circuit, gates",
    "trotter, gates",
    "qdrift, gates",
    "exact, products",
    "ramp, products",
    "lcu, segments",
    "search, gates to try",
    "trajectories, trajectories",
    "lanczos, iterations",
    "eigenvector, iterations",
    "phase, gates"
  })
  void aCancelledJobGoesOnAndAFinishedOneRepeatsItsAnswers(String name, String unit)
      throws IOException {
    interrupt(name, unit);
    Report resumed = assertResumes(Sparket.local(), job(name), RunOptions.defaults());
    Report again =
        Sparket.local().run(job(name), RunOptions.defaults().withCheckpoint(folder.toString()));

    assertSameAnswers(again, resumed);
    assertThat(again.statistics().engine()).isEqualTo("local");
    assertThat(again.statistics().passes() == 0 || resumed.figures().containsKey("error")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"exact, products, 4", "trajectories, trajectories, 0"})
  void aJobGoesOnElsewhereThanItBegan(String name, String unit, int partitions) {
    interrupt(name, unit);

    Report resumed =
        assertResumes(
            Sparket.on(SPARK.session()),
            job(name),
            partitions == 0 ? SEEDED : SEEDED.withPartitions(partitions));

    assertThat(resumed.statistics().engine()).isEqualTo("spark");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "circuit",
        "exact",
        "ramp",
        "search",
        "trajectories",
        "lanczos",
        "eigenvector",
        "phase"
      })
  void theCommittedCheckpointsResume(String name) throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve(name).toFile(), folder.toFile());

    assertResumes(Sparket.local(), job(name), RunOptions.defaults());
  }

  @Test
  void aCheckpointFromInsideAMethodIsNoStateToLoad() {
    RunOptions loading = SEEDED.withLoadState(SAMPLES.resolve("exact").toString());

    assertThatThrownBy(() -> Sparket.local().run(job("lcu"), loading))
        .hasMessageContaining("inside a method");
  }

  @Test
  void aSearchThatGaveUpGoesOnWithMoreIterations() {
    GroundJob job = GroundJob.of(Model.parse("ising:sites=6,hz=0.25").hamiltonian());
    RunOptions options = SEEDED.withCheckpoint(folder.toString());
    assertThatThrownBy(
            () ->
                Sparket.local()
                    .run(job.withMethod(Method.lanczos().withMaxIterations(12)), options))
        .hasMessageContaining("not converged");

    Report resumed = Sparket.local().run(job, options);

    Report undisturbed = Sparket.local().run(job);
    assertThat(resumed.statistics().passes()).isLessThan(undisturbed.statistics().passes() - 11);
    assertSameAnswers(resumed, undisturbed);
  }

  @Test
  void aJobsIdentityIsItsMeaning() {
    EvolveJob job = EvolveJob.of(FIELD, 1).observing(Observable.magnetisation());
    RunOptions options = RunOptions.defaults().withCheckpoint(folder.toString());
    Sparket.local().run(job.withMethod(Method.named("trotter").withSteps(8)).withEvery(2), options);

    EvolveJob spelt =
        job.withMethod(Method.trotter(2).withSteps(8))
            .withTimePoints(4)
            .withInitialState(0)
            .withQubits(4);
    assertThat(Sparket.local().run(spelt, options).resumedAtGate()).isPresent();
    assertThatThrownBy(
            () -> Sparket.local().run(spelt.withMethod(Method.trotter(4).withSteps(8)), options))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("`order` was 2 and is now 4");
  }
}
