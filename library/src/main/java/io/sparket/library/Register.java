package io.sparket.library;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * Qubits that were allocated together, as an immutable list. In a try-with-resources statement they
 * are scratch qubits, which must be back in |0⟩ at its end.
 */
public final class Register extends AbstractList<Qubit> implements RandomAccess, AutoCloseable {
  private final Machine machine;
  private final List<Qubit> qubits;

  Register(Machine machine, List<Qubit> qubits) {
    this.machine = machine;
    this.qubits = qubits;
  }

  @Override
  public Qubit get(int position) {
    return qubits.get(position);
  }

  @Override
  public int size() {
    return qubits.size();
  }

  /** Returns these qubits as an integer whose first qubit has weight 1. */
  public LittleEndian littleEndian() {
    return new LittleEndian(qubits);
  }

  /** Returns these qubits as an integer whose last qubit has weight 1. */
  public BigEndian bigEndian() {
    return new BigEndian(qubits);
  }

  /**
   * Releases the qubits. Does nothing the second time, or once the machine is closed.
   *
   * @throws IllegalStateException unless all are in |0⟩; none is released then
   */
  @Override
  public void close() {
    if (!qubits.isEmpty() && !qubits.get(0).isReleased()) {
      machine.release(qubits);
    }
  }
}
