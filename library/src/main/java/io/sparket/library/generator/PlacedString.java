package io.sparket.library.generator;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.library.Qubit;
import java.util.ArrayList;
import java.util.List;

/** The factors of a Pauli string, paired with their qubits in a register. */
record PlacedString(List<Pauli> paulis, List<Qubit> qubits) {
  static PlacedString of(PauliString string, List<Qubit> register) {
    List<Pauli> paulis = new ArrayList<>();
    List<Qubit> qubits = new ArrayList<>();
    for (long rest = string.support(); rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      paulis.add(string.at(index));
      qubits.add(register.get(index));
    }
    return new PlacedString(paulis, qubits);
  }
}
