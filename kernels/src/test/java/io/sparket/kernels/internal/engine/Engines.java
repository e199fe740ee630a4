package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Format;

/** Engines whose tiles and slabs are so small that a few qubits reach every boundary. */
public final class Engines {
  private Engines() {}

  /** Sixteen doubles fit no vector, so long streams need not wait for vector code to compile. */
  static Format tiny(Precision precision) {
    return new Format(precision, 4, 7, 8);
  }

  /** Returns a seeded engine with its qubits allocated; 0 partition bits mean in-process. */
  public static ExtendedSimulator create(Precision precision, int partitionBits, int qubits) {
    Format format = tiny(precision);
    Backend backend =
        partitionBits == 0
            ? new LocalBackend(format, 1)
            : new InMemoryPartitions(format, partitionBits);
    ExtendedSimulator simulator =
        new Engine(backend, SimulatorOptions.defaults().withPrecision(precision).withSeed(1));
    simulator.allocate(qubits);
    return simulator;
  }
}
