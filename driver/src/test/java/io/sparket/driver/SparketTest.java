package io.sparket.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.sparket.driver.internal.spark.TestSpark;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.testing.Serial;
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
import io.sparket.library.job.SettingException;
import io.sparket.library.job.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SparketTest {
  @RegisterExtension static final TestSpark SPARK = TestSpark.shared();

  private static final RunOptions OPTIONS = RunOptions.defaults();
  private static final Hamiltonian RING =
      Model.parse("ising:sites=6,boundary=periodic").hamiltonian();
  private static final double RING_ENERGY = -2 / Math.sin(Math.PI / 12);

  @TempDir Path folder;

  private String place(String name) {
    return folder.resolve(name).toString();
  }

  /** In each point a free spin turns about X, so that Z is cos 2ht. */
  private static Sweep spins(double time) {
    return Sweep.of(
            point ->
                EvolveJob.of(Hamiltonian.of(PauliSum.parse("X0").times(point.real("h"))), time)
                    .withMethod(Method.trotter(2).withSteps(point.whole("steps")))
                    .observing(Observable.parse("Z0")))
        .over("h", List.of(0.5, 1.0, 1.5))
        .over("steps", List.of(0, 1));
  }

  @Test
  void aGroundStateIsSavedEvolvedAndTabulatedOnTheCallersSession() {
    Sparket sparket = Sparket.on(SPARK.session());
    Sparket.local().run(GroundJob.of(RING), OPTIONS.withSaveState(place("ground")));
    Job job =
        EvolveJob.of(RING, 0.01)
            .withMethod(Method.trotter(4).withSteps(2))
            .withEvery(1)
            .observing(Observable.energy());
    RunOptions options = OPTIONS.withLoadState(place("ground")).withPartitions(2);

    Report report = sparket.run(job, options);
    List<Row> rows =
        sparket.toDataFrame(report).where("t is not null").select("t", "value").collectAsList();

    assertThat(rows).extracting(row -> row.getDouble(0)).containsExactly(0.005, 0.01);
    assertThat(rows)
        .allSatisfy(row -> assertThat(row.getDouble(1)).isCloseTo(RING_ENERGY, within(1e-8)));
    Statistics planned = sparket.plan(job, options).statistics();
    assertThat(List.of(planned.partitions(), planned.gates(), planned.exchanges()))
        .containsExactly(2, report.statistics().gates(), report.statistics().exchanges());
    assertThat(SPARK.session().sparkContext().isStopped()).isFalse();
  }

  @Test
  void aSessionThatSparketDidNotStartOutlivesItsJobsAndItsRefusals() {
    SparkSession session = SPARK.session();
    Job job = CircuitJob.of(Circuit.of(List.of(Gates.h(0), Gates.h(3))));
    Job tooLarge =
        EvolveJob.of(Model.parse("ising:sites=55").hamiltonian(), 1).withMethod(Method.exact());

    assertThat(Sparket.local().run(job, OPTIONS.withPartitions(2)).statistics().engine())
        .isEqualTo("spark");
    assertThatThrownBy(() -> Sparket.on(session).run(tooLarge))
        .isInstanceOf(RefusalException.class);

    assertThat(session.sparkContext().isStopped()).isFalse();
  }

  @Test
  void cancellingEndsARunningSparkJobAndLeavesTheSessionUsable() {
    Sparket sparket = Sparket.on(SPARK.session());
    EvolveJob endless =
        EvolveJob.of(RING, 1)
            .withMethod(Method.trotter(2).withSteps(1000))
            .withDecay(1)
            .withTrajectories(10_000_000);
    AtomicBoolean cancelled = new AtomicBoolean();
    RunOptions options =
        OPTIONS
            .withProgress((unit, done, total) -> cancelled.set(true))
            .withCancellation(cancelled::get);

    assertThatThrownBy(() -> sparket.run(endless, options))
        .isInstanceOf(CancellationException.class);

    assertThat(SPARK.session().range(3).count()).isEqualTo(3);
  }

  @Test
  void aSweepGivesOneTableHereAndOnSparkAndResumes() throws IOException {
    Sparket sparket = Sparket.on(SPARK.session());
    SweepReport report = sparket.sweep(spins(1), place("on [spark]"), OPTIONS.withSeed(3));
    List<Long> progress = new ArrayList<>();
    Sparket.local()
        .sweep(
            spins(1),
            place("here"),
            OPTIONS.withSeed(3).withProgress((unit, done, total) -> progress.add(done)));

    assertThat(report.failed()).isEqualTo(3);
    assertThat(report.firstFailures().get(0)).contains("point 0", "`steps` must be at least 1");
    assertThat(sparket.toDataFrame(report).where("key = 'Z0'").select("h", "value").collectAsList())
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(row.getDouble(1))
                    .isCloseTo(Math.cos(2 * row.getDouble(0)), within(1e-12)));
    assertThat(folder.resolve("here/results.csv"))
        .hasSameTextualContentAs(folder.resolve("on [spark]/results.csv"));
    assertThat(progress).isSorted().endsWith(6L);
    assertThat(Sparket.local().sweep(spins(1), place("here"), OPTIONS).reusedPoints()).isEqualTo(3);
    assertThatThrownBy(() -> Sparket.local().sweep(spins(2), place("here"), OPTIONS))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("before the jobs");
  }

  @Test
  void aCancelledSweepKeepsItsFinishedPointsAndBlamesNone() {
    Sweep sweep =
        Sweep.of(point -> GroundJob.of(Model.parse("ising:sites=2").hamiltonian()))
            .over("repeat", IntStream.range(0, 40).boxed().toList());
    AtomicLong done = new AtomicLong();
    RunOptions options =
        OPTIONS
            .withThreads(1)
            .withProgress((unit, count, total) -> done.set(count))
            .withCancellation(() -> done.get() >= 5);
    assertThatThrownBy(() -> Sparket.local().sweep(sweep, place("out"), options))
        .isInstanceOf(CancellationException.class);

    SweepReport report = Sparket.local().sweep(sweep, place("out"), OPTIONS);

    assertThat(List.of(report.reusedPoints(), report.failed())).containsExactly(5, 0);
  }

  @Test
  void settingsGoInAsJsonAndTheReportComesOutAsJson() throws IOException {
    String request =
        """
        {"verb": "ground", "hamiltonian": "ising", "model": {"sites": 6, "boundary": "periodic"},
         "observe": ["Z0", "X0"], "amplitudes": [0, 63], "precision": "single", "seed": 5}
        """;

    JsonNode report = new ObjectMapper().readTree(Sparket.local().runJson(request));

    assertThat(report.get("energy").asDouble()).isCloseTo(RING_ENERGY, within(1e-4));
    assertThat(report.at("/expectations/X0").asDouble()).isCloseTo(-RING_ENERGY / 12, within(1e-3));
    assertThat(report.get("amplitudes")).hasSize(2);
    assertThat(report.at("/stats/precision").asText()).isEqualTo("single");
    assertThatThrownBy(() -> Sparket.local().runJson(request.replace("seed", "sede")))
        .hasMessageContaining("the request:2:", "Did you mean 'seed'?");
    assertThatThrownBy(() -> Sparket.local().runJson(request.replace("6,", "\"six\",")))
        .isInstanceOfSatisfying(
            SettingException.class,
            refusal -> assertThat(refusal.setting()).isEqualTo("model.sites"));
  }

  @Test
  void aPlanSizesAClusterThatDoesNotExist() {
    Job job =
        EvolveJob.of(Model.parse("ising:sites=36,hz=1").hamiltonian(), 1)
            .withMethod(Method.trotter(2).withSteps(1));

    Plan plan =
        Sparket.local().plan(job, OPTIONS, ClusterShape.any().withExecutorMemory(256L << 30));

    assertThat(plan.stateBytes()).isEqualTo(0x1p40);
    assertThat(plan.executors()).isEqualTo(8);
    assertThat(plan.sparkSubmit()).contains("--executor-memory 256g");
  }

  @Test
  void optionsTravelWithoutTheirCallbacks() throws Exception {
    RunOptions copy =
        Serial.copy(OPTIONS.withSeed(4).withCheckpoint("kept").withCancellation(() -> true));

    assertThat(copy.seed()).hasValue(4);
    assertThat(copy.checkpoint()).contains("kept");
    assertThat(copy.cancellation()).isEmpty();
  }
}
