package io.sparket.benchmarks.faults;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Rounds of entangling gates, each with an exchange and a measurement. */
final class Workload {
  static final int ROUNDS = 3;

  private static final int QUBITS = 14;
  private static final int SHOTS = 100;

  /** Everything that a run can tell; two are equal only if they agree to the last bit. */
  record Outcome(List<Result> measurements, List<Long> shots, List<Complex> amplitudes) {}

  /** The moments at which no job runs. */
  interface Pauses {
    Pauses NONE = new Pauses() {};

    /** The state is in shuffle files, in every round but perhaps the first. */
    default void afterExchange(int round) {}

    /** The state is cached. */
    default void afterMeasurement(int round) {}

    /** All that is left is to delete the state. */
    default void afterQueries() {}
  }

  private Workload() {}

  static Outcome run(Simulator simulator, Pauses pauses) {
    SplittableRandom random = new SplittableRandom(1);
    List<Result> measurements = new ArrayList<>();
    simulator.allocate(QUBITS);
    for (int round = 0; round < ROUNDS; round++) {
      rotate(simulator, random);
      for (int qubit = 0; qubit < QUBITS; qubit++) {
        simulator.apply(Gates.cz(qubit, (qubit + 1) % QUBITS));
      }
      rotate(simulator, random);
      // Asking for statistics runs the waiting gates, and so their exchanges.
      simulator.statistics();
      pauses.afterExchange(round);
      measurements.add(simulator.measure(PauliString.of(Pauli.Z, random.nextInt(QUBITS))));
      pauses.afterMeasurement(round);
    }
    Outcome outcome =
        new Outcome(
            measurements,
            Arrays.stream(simulator.sample(SHOTS)).boxed().toList(),
            simulator.amplitudes(LongStream.range(0, 1 << QUBITS).toArray()));
    pauses.afterQueries();
    return outcome;
  }

  private static void rotate(Simulator simulator, SplittableRandom random) {
    for (int qubit = 0; qubit < QUBITS; qubit++) {
      simulator.apply(
          Gates.u(random.nextDouble(1, 2), random.nextDouble(6), random.nextDouble(6), qubit));
    }
  }
}
