package io.sparket.driver.internal.placement;

import java.util.OptionalInt;

/**
 * How large a job's state gets.
 *
 * @param qubits the qubits that a simulator is asked for
 * @param bits log2 of the most amplitudes stored at once, or of a bound on them
 */
public record StateSize(int qubits, int bits) {

  /** Returns the split in the partitions asked for, or else the best, whether or not it fits. */
  Budget split(Cluster cluster, OptionalInt asked) {
    int partitions = asked.orElseGet(() -> Budget.best(cluster, bits).partitions());
    // Each partition keeps room for a two-qubit gate.
    int mostBits = Math.max(0, qubits - 2);
    return new Budget(cluster, 1 << Math.min(Integer.numberOfTrailingZeros(partitions), mostBits));
  }

  /** Returns the split, or refuses one that does not fit. */
  public Budget on(Cluster cluster, OptionalInt asked) {
    Budget budget = split(cluster, asked);
    budget.require(bits, 0);
    return budget;
  }
}
