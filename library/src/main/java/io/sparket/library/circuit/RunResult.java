package io.sparket.library.circuit;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Statistics;
import java.util.List;
import java.util.Map;

/**
 * The answers to a {@link RunRequest}; whatever was not asked for is empty. Only Sparket implements
 * this interface; later releases may add methods.
 */
public interface RunResult {
  /**
   * Returns how often each outcome came up, in order of key. A key lists the bit registers, last
   * declared first, with bit 0 rightmost and one space between; for a circuit that measures nothing
   * it lists all qubits. Keys are built as they are read.
   */
  Map<String, Long> counts();

  /** Returns the expectation values, in the order asked. */
  List<Double> expectations();

  /** Returns the chosen amplitudes, in the order asked. */
  List<Amplitude> amplitudes();

  /** Returns the likeliest basis states, likeliest first. */
  List<Amplitude> top();

  /** Returns the work done, over all branches. */
  Statistics statistics();
}
