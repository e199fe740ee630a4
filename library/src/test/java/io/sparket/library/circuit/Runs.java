package io.sparket.library.circuit;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** Short ways to read and run a circuit in a test. */
final class Runs {
  private Runs() {}

  /** Reads statements that follow a header of two lines. */
  static Circuit qasm(String statements) {
    return Circuit.parse("test.qasm", "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n" + statements);
  }

  /** Reads statements that follow a header of two lines. */
  static Circuit qasm3(String statements) {
    return Circuit.parse("test.qasm", "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n" + statements);
  }

  static Simulator simulator() {
    return LocalSimulator.create(SimulatorOptions.defaults().withSeed(7));
  }

  static RunResult run(Circuit circuit, RunRequest request) {
    return circuit.run(request, Runs::simulator);
  }

  static Map<String, Long> counts(Circuit circuit, long shots) {
    return run(circuit, RunRequest.empty().withShots(shots)).counts();
  }

  static List<Complex> state(Circuit circuit) {
    long[] all = LongStream.range(0, 1L << circuit.qubits()).toArray();
    return run(circuit, RunRequest.empty().withAmplitudes(all)).amplitudes().stream()
        .map(Amplitude::value)
        .toList();
  }

  static List<PauliSum> observables(String... labels) {
    return Arrays.stream(labels).map(PauliString::parse).map(PauliSum::of).toList();
  }

  static RunRequest observing(String... labels) {
    return RunRequest.empty().withObservables(observables(labels));
  }
}
