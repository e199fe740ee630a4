package io.sparket.benchmarks.conformance;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Blueprint;
import io.sparket.library.Machine;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.circuit.RunRequest;
import io.sparket.library.circuit.RunResult;
import io.sparket.library.input.ReadLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Sparket's half of {@code benchmarks/conformance}. It adds its own exports to a folder, runs every
 * circuit there, and writes the counts or the state beside each.
 */
public final class CircuitFolder {
  private CircuitFolder() {}

  /** Takes the folder, the number of shots, the number of exports and the first seed. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    long shots = Long.parseLong(arguments[1]);
    long seed = Long.parseLong(arguments[3]);
    for (int i = 0; i < Integer.parseInt(arguments[2]); i++) {
      export(new RandomOperation(seed + i), folder.resolve("export-" + (seed + i) + ".qasm"));
    }
    boolean refused = false;
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".qasm")).sorted().toList()) {
        try {
          run(file, shots, seed++);
        } catch (RefusalException refusal) {
          System.err.println(refusal.getMessage());
          refused = true;
        }
      }
    }
    System.exit(refused ? 1 : 0);
  }

  /** Writes an operation as OpenQASM 3, and the state that it gives when applied directly. */
  private static void export(RandomOperation operation, Path file) throws IOException {
    Files.writeString(file, Blueprint.of(RandomOperation.QUBITS, operation::on).toOpenQasm());
    try (Machine machine = Machine.local()) {
      machine.apply(operation.on(machine.allocate(RandomOperation.QUBITS)));
      List<Complex> state = machine.simulator().amplitudes(indices(RandomOperation.QUBITS));
      writeState(beside(file, "direct"), state.stream());
    }
  }

  private static void run(Path file, long shots, long seed) throws IOException {
    Circuit circuit = Circuit.read(file, inputs(beside(file, "inputs")), ReadLimits.defaults());
    circuit.warnings().forEach(System.err::println);
    RunRequest request =
        circuit.measures()
            ? RunRequest.empty().withShots(shots)
            : RunRequest.empty().withAmplitudes(indices(circuit.qubits()));
    RunResult result =
        circuit.run(
            request, () -> LocalSimulator.create(SimulatorOptions.defaults().withSeed(seed)));
    if (circuit.measures()) {
      Files.write(
          beside(file, "counts"),
          result.counts().entrySet().stream().map(e -> e.getKey() + " " + e.getValue()).toList());
    } else {
      writeState(beside(file, "state"), result.amplitudes().stream().map(Amplitude::value));
    }
  }

  private static Map<String, String> inputs(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
      String[] parts = line.split("=", 2);
      values.put(parts[0], parts[1]);
    }
    return values;
  }

  private static long[] indices(int qubits) {
    return LongStream.range(0, 1L << qubits).toArray();
  }

  private static void writeState(Path file, Stream<Complex> state) throws IOException {
    Files.write(file, state.map(value -> value.re() + " " + value.im()).toList());
  }

  private static Path beside(Path circuit, String extension) {
    return Path.of(circuit.toString().replaceFirst("qasm$", extension));
  }
}
