package io.sparket.library;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What an operation costs. Each gate of {@link Ops} that acts as a unit counts once, whatever its
 * controls and however long its Pauli string; nothing is decomposed or cancelled.
 *
 * @param gates the number of gates
 * @param depth the longest chain of gates in which each shares a qubit with the one before
 * @param qubits the most qubits in use at once, scratch included
 * @param scratch how many of those are scratch
 * @param gatesByName counts by kind: {@code x y z h s sdg t tdg swap rx ry rz r1}, {@code exp} for
 *     a rotation on several qubits, {@code unitary}, and {@code phase} for a scalar. Controls add
 *     the prefix {@code c}, {@code cc}, {@code c3} and so on.
 */
public record Resources(
    long gates, long depth, int qubits, int scratch, SortedMap<String, Long> gatesByName) {
  /** Copies the map. */
  public Resources {
    gatesByName = Collections.unmodifiableSortedMap(new TreeMap<>(gatesByName));
  }
}
