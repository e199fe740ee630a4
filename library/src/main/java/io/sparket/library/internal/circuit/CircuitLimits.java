package io.sparket.library.internal.circuit;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Site;

/** The bounds that follow from the heap and from the method, and counts that cannot overflow. */
final class CircuitLimits {
  /** Instructions held in memory: at about 100 bytes each, they take under half of the heap. */
  static final long INSTRUCTIONS = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 256);

  /** So many bits or qubits of a register take the memory of one instruction. */
  static final int ELEMENTS_AN_INSTRUCTION = 16;

  /** Histories of random outcomes that are followed when no shots are asked for. */
  static final int EXACT_BRANCHES = 256;

  /** Above every limit on gates that can be set. */
  private static final long HUGE = Long.MAX_VALUE / 2;

  private CircuitLimits() {}

  static long sum(long a, long b) {
    return Math.min(a + b, HUGE);
  }

  static long product(long a, long b) {
    return b != 0 && a > HUGE / b ? HUGE : a * b;
  }

  /** Returns a count of gates with one more call; a call that is surely too large is not walked. */
  static long gatesAfter(long gates, GateType gate, double[] angles, long limit) {
    long fewest = sum(gates, gate.size());
    return fewest > limit ? fewest : sum(gates, gate.size(angles));
  }

  static RefusalException tooManyGates(Site site) {
    return site.overLimit(Limit.GATES, "here the circuit expands to too many gates");
  }

  static Fault tooManyQubits() {
    return new Fault(
        "here gates have acted on more than the limit of " + Simulator.MAX_QUBITS + " qubits",
        "No state vector is that large: use fewer qubits, or a stabiliser or tensor simulator.");
  }

  static Fault heapIsFull() {
    return new Fault(
        "the circuit passes this heap's limit of " + INSTRUCTIONS + " operations",
        "Raise `memory`, or put what repeats in a loop or a gate definition.");
  }
}
