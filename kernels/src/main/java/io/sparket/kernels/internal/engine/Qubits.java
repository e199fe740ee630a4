package io.sparket.kernels.internal.engine;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;

/** Which qubits are allocated. */
final class Qubits {
  private long allocated;

  Qubits(long allocated) {
    this.allocated = allocated;
  }

  long mask() {
    return allocated;
  }

  int[] allocate(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("cannot allocate " + count + " qubits");
    }
    int inUse = Long.bitCount(allocated);
    if (count > Simulator.MAX_QUBITS - inUse) {
      throw new RefusalException(
          "%d qubits are over the limit of %d at once; release or reuse some"
              .formatted((long) count + inUse, Simulator.MAX_QUBITS));
    }
    int[] qubits = new int[count];
    for (int i = 0; i < count; i++) {
      qubits[i] = Long.numberOfTrailingZeros(~allocated);
      allocated |= 1L << qubits[i];
    }
    return qubits;
  }

  void add(long mask) {
    allocated |= mask;
  }

  void free(long mask) {
    allocated &= ~mask;
  }

  void require(long mask) {
    if ((mask & ~allocated) != 0) {
      throw notAllocated(Long.numberOfTrailingZeros(mask & ~allocated));
    }
  }

  /** Returns the mask of qubits that must be allocated and distinct. */
  long require(int[] qubits) {
    long mask = 0;
    for (int qubit : qubits) {
      if (qubit < 0 || qubit >= Simulator.MAX_QUBITS) {
        throw notAllocated(qubit);
      }
      if ((mask >> qubit & 1) != 0) {
        throw new IllegalArgumentException("qubit " + qubit + " is listed twice");
      }
      mask |= 1L << qubit;
    }
    require(mask);
    return mask;
  }

  private static IllegalArgumentException notAllocated(int qubit) {
    return new IllegalArgumentException("qubit " + qubit + " is not allocated");
  }
}
