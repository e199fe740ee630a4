package io.sparket.library.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.Serial;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.hamiltonian.Hamiltonian;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  /** A spin that precesses about (0.6, 0, 0.8). */
  private static final Hamiltonian SPIN = Hamiltonian.of(PauliSum.parse("0.6 X0 + 0.8 Z0"));

  private static final Hamiltonian X = Hamiltonian.of(PauliSum.parse("X0"));
  private static final Observable Z = Observable.parse("Z0");

  private static Report run(Job job) {
    return job.run(
        () -> LocalSimulator.create(SimulatorOptions.defaults().withSeed(7).withThreads(1)));
  }

  private static double precessed(double time) {
    return 0.64 + 0.36 * Math.cos(2 * time);
  }

  static Stream<Arguments> evolutions() {
    return Stream.of(
        Arguments.of(Method.trotter(2).withSteps(100), 1e-4),
        Arguments.of(Method.trotter(4).withTolerance(1e-7), 1e-6),
        Arguments.of(Method.exact(), 1e-9),
        Arguments.of(Method.lcu(), 1e-5),
        Arguments.of(Method.qdrift().withSteps(20_000), 0.03));
  }

  @ParameterizedTest
  @MethodSource("evolutions")
  void eachMethodFollowsAPrecessingSpin(Method method, double tolerance) throws Exception {
    Report report =
        run(
            Serial.copy(
                EvolveJob.of(SPIN, 1)
                    .withMethod(method)
                    .withTimePoints(4)
                    .observing(Z, Observable.energy())));

    assertThat(report.series()).extracting(TimePoint::time).containsExactly(0.25, 0.5, 0.75, 1.0);
    for (TimePoint point : report.series()) {
      assertThat(point.expectation("Z0")).isCloseTo(precessed(point.time()), within(tolerance));
      assertThat(point.energy().orElseThrow()).isCloseTo(0.8, within(tolerance));
    }
    assertThat(report.expectation("Z0")).isEqualTo(report.series().get(3).expectation("Z0"));
    assertThat(report.method()).contains(method.name());
  }

  /** H(t) = (1 + cos 3t)·X commutes with itself, so it turns the spin by twice its integral. */
  @ParameterizedTest
  @ValueSource(strings = {"trotter", "lcu", "qdrift"})
  void aScheduleTakesAnyFunctionOfTheTime(String method) throws Exception {
    Schedule driven = Schedule.of(X).plus(X, time -> Math.cos(3 * time));
    EvolveJob job =
        EvolveJob.of(driven, 1.5)
            .withMethod(Method.named(method).withSteps(method.equals("qdrift") ? 40_000 : 200))
            .observing(Z);

    assertThat(run(Serial.copy(job)).expectation("Z0"))
        .isCloseTo(
            Math.cos(2 * (1.5 + Math.sin(4.5) / 3)), within(method.equals("qdrift") ? 0.05 : 1e-4));
  }

  @Test
  void aRampTurnsASpinByItsMean() {
    Schedule ramp = Schedule.ramp(X, Hamiltonian.of(PauliSum.parse("3 X0")));

    assertThat(
            run(EvolveJob.of(ramp, 0.7).withMethod(Method.exact()).observing(Z)).expectation("Z0"))
        .isCloseTo(Math.cos(2.8), within(1e-9));
  }

  @Test
  void decayIsAveragedWithItsStandardError() {
    Report report =
        run(
            EvolveJob.of(Hamiltonian.of(PauliSum.parse("Z0")), 1)
                .withMethod(Method.trotter(2).withSteps(2))
                .withInitialState(1)
                .withDecay(0.5)
                .withTrajectories(400)
                .observing(Z)
                .withShots(400));

    double error = report.standardErrors().get("Z0");
    assertThat(error).isBetween(0.04, 0.06);
    assertThat(report.expectation("Z0")).isCloseTo(1 - 2 * Math.exp(-0.5), within(4 * error));
    assertThat((report.counts().get("0") - report.counts().get("1")) / 400.0)
        .isCloseTo(report.expectation("Z0"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"lanczos, 1e-8", "phase-estimation, 2e-3"})
  void eachSearchFindsTheLowerLevelAndItsState(String method, double tolerance) throws Exception {
    Report report =
        run(Serial.copy(GroundJob.of(SPIN).withMethod(Method.named(method)).observing(Z)));

    assertThat(report.energy().orElseThrow()).isCloseTo(-1, within(tolerance));
    assertThat(report.expectation("Z0")).isCloseTo(-0.8, within(tolerance));
    assertThat(report.convergence()).isNotEmpty();
    assertThat(report.warnings()).hasSize(method.equals("lanczos") ? 0 : 1);
  }

  @Test
  void aCircuitsReportSurvivesSerialisation() throws Exception {
    Circuit bell = Circuit.of(List.of(Gates.h(0), Gates.cx(0, 1)));
    Report report =
        run(
            Serial.copy(
                CircuitJob.of(bell)
                    .withQubits(3)
                    .withShots(100)
                    .withAmplitudes(3)
                    .observing(Observable.correlations(Pauli.X))));
    Report copy = Serial.copy(report);

    assertThat(copy.counts()).containsOnlyKeys("000", "011");
    assertThat(copy.amplitudes().get(0).probability()).isCloseTo(0.5, within(1e-12));
    assertThat(copy.expectation("X0 X1")).isCloseTo(1, within(1e-12));
    assertThat(copy.toJson()).isEqualTo(report.toJson()).startsWith("{\"qubits\":3,");
    assertThatThrownBy(() -> copy.expectation("energy")).hasMessageContaining("X0 X2");
  }

  @Test
  void aChangedCopyLeavesItsOriginalAlone() {
    CircuitJob original = CircuitJob.of(Circuit.of(List.of(Gates.x(0)))).observing(Z);
    original.observing(Observable.magnetisation()).withInitialState(1);

    assertThat(run(original).expectations()).containsExactly(Map.entry("Z0", -1.0));
  }

  private static Arguments refused(String setting, Supplier<Job> job) {
    return Arguments.of(setting, job);
  }

  static Stream<Arguments> refusals() {
    EvolveJob job = EvolveJob.of(SPIN, 1);
    EvolveJob stepped = job.withMethod(Method.trotter(2).withSteps(10));
    return Stream.of(
        refused("steps", () -> job),
        refused("order", () -> job.withMethod(Method.trotter(3))),
        refused("order", () -> job.withMethod(Method.exact().withOrder(2))),
        refused("tolerance", () -> job.withMethod(Method.exact().withTolerance(Double.NaN))),
        refused("method", () -> job.withMethod(Method.lanczos())),
        refused("method", () -> GroundJob.of(SPIN).withMethod(Method.exact())),
        refused(
            "method",
            () -> EvolveJob.of(Schedule.of(X).plus(X, time -> time), 1).withMethod(Method.exact())),
        refused(
            "hamiltonian",
            () ->
                EvolveJob.of(Schedule.of(X).plus(X, time -> Double.NaN), 1)
                    .withMethod(Method.qdrift().withSteps(1))),
        refused("time", () -> EvolveJob.of(SPIN, Double.POSITIVE_INFINITY)),
        refused("time-points", () -> stepped.withTimePoints(3)),
        refused("shots", () -> stepped.withShots(0)),
        refused("initial", () -> stepped.withInitialState(2)),
        refused("amplitudes", () -> stepped.withAmplitudes(2)),
        refused("decay", () -> stepped.withDecay(Double.NaN)),
        refused("observe", () -> stepped.observing(Observable.parse("Z1"))),
        refused("observable", () -> stepped.observing(Z, Observable.of("Z0", X.sum()))),
        refused("qubits", () -> GroundJob.of(SPIN).withQubits(64)));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void aRefusalNamesItsSettingAndNoFlag(String setting, Supplier<Job> job) {
    assertThatThrownBy(() -> run(job.get()))
        .isInstanceOfSatisfying(
            SettingException.class, refusal -> assertThat(refusal.setting()).isEqualTo(setting))
        .hasMessageNotContaining("--");
  }

  @Test
  void aSweepNumbersItsPointsWithTheLastKeyFastest() throws Exception {
    Sweep sweep =
        Serial.copy(
            Sweep.of(
                    point ->
                        EvolveJob.of(SPIN, point.real("time"))
                            .withMethod(Method.named(point.text("method")))
                            .observing(Observable.parse("Z0")))
                .over("time", List.of(0.5, 2))
                .over("method", List.of("exact", "lcu", "trotter")));

    assertThat(sweep.size()).isEqualTo(6);
    assertThat(sweep.point(4).text("method")).isEqualTo("lcu");
    assertThat(run(sweep.job(4)).expectation("Z0")).isCloseTo(precessed(2), within(1e-5));
    assertThatThrownBy(() -> sweep.point(0).real("tiem"))
        .hasMessageContaining("Did you mean 'time'?");
    assertThatThrownBy(() -> sweep.over("time", List.of(1))).isInstanceOf(SettingException.class);
  }

  @Test
  void aCircuitsFingerprintFollowsItsMeaning() {
    String head = "OPENQASM 3; include \"stdgates.inc\"; qubit[2] q; bit[2] c; ";
    Function<String, Long> print = body -> Circuit.parse("test", head + body).fingerprint();
    long original = print.apply("h q[0]; c[0] = measure q[0]; if (c[0]) rx(0.5) q[1];");

    assertThat(
            print.apply(
                "gate g a { h a; } g q[0]; /* same */ measure q[0] -> c[0]; if (c[0]) { rx(1.0/2) q[1]; }"))
        .isEqualTo(original);
    assertThat(print.apply("h q[0]; c[0] = measure q[0]; if (c[0]) rx(0.6) q[1];"))
        .isNotEqualTo(original);
    assertThat(print.apply("h q[0]; c[1] = measure q[0]; if (c[1]) rx(0.5) q[1];"))
        .isNotEqualTo(original);
  }
}
