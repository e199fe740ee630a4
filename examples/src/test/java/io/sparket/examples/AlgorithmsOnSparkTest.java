package io.sparket.examples;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.r1;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.StateArrays;
import io.sparket.library.BigEndian;
import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.amplification.Grover;
import io.sparket.library.arithmetic.Fourier;
import io.sparket.library.arithmetic.Modulus;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.circuit.RunRequest;
import io.sparket.library.estimation.PhaseEstimation;
import io.sparket.library.oracle.DiscreteOracle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AlgorithmsOnSparkTest {
  @RegisterExtension static final LocalSpark SPARK = new LocalSpark();

  private static final SimulatorOptions SEEDED = SimulatorOptions.defaults().withSeed(3);

  @Test
  void groversSearchAgrees() {
    List<Complex> state =
        agreedState(
            7,
            q -> {
              LittleEndian register = new LittleEndian(q.subList(0, 6));
              return Grover.search(Grover.mark(register, q.get(6), 39), 3, register, q.get(6));
            });
    assertThat(state.get(64 + 39).absSquared()).isCloseTo(0.591380, within(5e-7));
  }

  /** The target holds 0 to 7 at once, and a control in |+⟩ decides whether 9 is added modulo 13. */
  @Test
  void beauregardsAdderAgrees() {
    List<Complex> state =
        agreedState(
            5,
            q ->
                Operation.each(Lists.subarray(List.of(0, 1, 2, 4), q), Ops::h)
                    .then(
                        new Modulus(13)
                            .add(9, new LittleEndian(q.subList(0, 4)))
                            .controlled(q.get(4))));
    for (int b = 0; b < 8; b++) {
      assertThat(state.get(b).re()).isCloseTo(0.25, within(1e-10));
      assertThat(state.get(16 + (b + 9) % 13).re()).isCloseTo(0.25, within(1e-10));
    }
  }

  @Test
  void phaseEstimationAgrees() {
    DiscreteOracle third = (power, q) -> r1(2 * PI * power / 3, q.get(0));
    List<Complex> state =
        agreedState(
            5,
            q -> {
              BigEndian control = new LittleEndian(q.subList(0, 4)).toBigEndian();
              return h(q.get(4)).then(PhaseEstimation.qpe(third, q.subList(4, 5), control));
            });
    assertThat(2 * state.get(16 + 5).absSquared()).isCloseTo(0.684895, within(5e-7));
  }

  @Test
  void anArrayGoesToThePartitionsAndItsTransformComesBack() {
    double[] wave = new double[2 << 8];
    for (int x = 0; x < 256; x++) {
      wave[2 * x] = Math.cos(2 * PI * 5 * x / 256) / 16;
      wave[2 * x + 1] = -Math.sin(2 * PI * 5 * x / 256) / 16;
    }
    try (Machine machine = SPARK.machine(SEEDED)) {
      Register q = machine.load(simulator -> StateArrays.write(simulator, wave));
      Arrays.fill(wave, 0);
      machine.apply(Fourier.qft(q.littleEndian()));
      double[] peak = new double[2 << 8];
      peak[2 * 5] = 1;
      assertThat(StateArrays.read(machine.simulator())).containsExactly(peak, within(1e-12));
      assertThat(machine.simulator().statistics().exchanges()).isPositive();
    }
  }

  @Test
  void tasksCaptureACircuitItsRequestAndOptions() {
    Circuit circuit = Circuit.parse("copy", "OPENQASM 3; qubit[2] q; cx q[0], q[1];");
    RunRequest request = RunRequest.empty().withShots(3);
    SimulatorOptions options = SEEDED.withThreads(1);
    List<String> keys =
        JavaSparkContext.fromSparkContext(SPARK.session().sparkContext())
            .parallelize(List.of(0, 1), 2)
            .flatMap(
                start ->
                    circuit
                        .withInitialState(start)
                        .run(request, () -> LocalSimulator.create(options))
                        .counts()
                        .keySet()
                        .iterator())
            .collect();
    assertThat(keys).containsExactly("00", "11");
  }

  /** Returns the state on Spark, having checked it against the one in this process. */
  private static List<Complex> agreedState(int qubits, Function<List<Qubit>, Operation> program) {
    try (Machine here = Machine.local(SEEDED);
        Machine spark = SPARK.machine(SEEDED)) {
      List<Complex> expected = state(here, qubits, program);
      List<Complex> actual = state(spark, qubits, program);
      assertThat(Lists.zip(expected, actual, (a, b) -> a.minus(b).abs()))
          .allSatisfy(gap -> assertThat(gap).isLessThan(1e-10));
      assertThat(spark.simulator().statistics().partitions()).isEqualTo(4);
      assertThat(spark.simulator().statistics().exchanges()).isPositive();
      return actual;
    }
  }

  private static List<Complex> state(
      Machine machine, int qubits, Function<List<Qubit>, Operation> program) {
    List<Qubit> register = machine.allocate(qubits);
    // Spreads the state over the partitions first, so that the program needs real shuffles.
    Operation spread = Operation.each(register, Ops::h);
    machine.apply(spread);
    machine.simulator().amplitudes(0);
    machine.apply(spread.then(program.apply(register)));
    return machine.simulator().amplitudes(LongStream.range(0, 1L << qubits).toArray());
  }
}
