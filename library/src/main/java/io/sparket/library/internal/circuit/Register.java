package io.sparket.library.internal.circuit;

/**
 * A run of consecutively numbered qubits or bits.
 *
 * @param first the number of element 0
 * @param size the number of elements
 */
public record Register(int first, int size) {
  /** Returns the number after the last element's. */
  public int end() {
    return first + size;
  }
}
