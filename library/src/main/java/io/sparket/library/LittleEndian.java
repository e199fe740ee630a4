package io.sparket.library;

import java.util.List;

/**
 * An unsigned integer on n qubits, of which element j has weight 2^j.
 *
 * @param qubits distinct qubits of one machine
 */
public record LittleEndian(List<Qubit> qubits) {
  /** Copies the list, and rejects repeated, released or foreign qubits. */
  public LittleEndian {
    qubits = Checks.usable(qubits);
  }

  /** Returns the number of qubits. */
  public int size() {
    return qubits.size();
  }

  /** Returns the qubit of weight 2^j. */
  public Qubit get(int j) {
    return qubits.get(j);
  }

  /** Returns the same integer with its qubits listed in reverse. This takes no gate. */
  public BigEndian toBigEndian() {
    return new BigEndian(Lists.reversed(qubits));
  }
}
