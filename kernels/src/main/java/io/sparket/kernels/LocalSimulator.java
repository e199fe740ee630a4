package io.sparket.kernels;

import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.engine.LocalBackend;
import io.sparket.kernels.internal.state.Shards;

/**
 * Creates simulators that keep the state in this JVM's heap. Start the JVM with {@code
 * --add-modules=jdk.incubator.vector}; without it they fall back to slower scalar kernels.
 */
public final class LocalSimulator {
  private LocalSimulator() {}

  /** Returns a simulator with no qubits and the default options. */
  public static Simulator create() {
    return create(SimulatorOptions.defaults());
  }

  /** Returns a simulator with no qubits. */
  public static Simulator create(SimulatorOptions options) {
    int threads = options.threads().orElse(Runtime.getRuntime().availableProcessors());
    return new Engine(
        new LocalBackend(Shards.preferredFormat(options.precision()), threads), options);
  }
}
