package io.sparket.library.internal.circuit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A circuit as every format is read into it. Nothing in it changes once it is built.
 *
 * @param name what messages call it
 * @param qubits the number of qubits declared
 * @param registers the bit registers, in order of declaration
 * @param instructions the steps
 * @param usedQubits the qubits that some gate acts on
 * @param measuredBits the bits that some measurement writes
 * @param gates the number of gates with all definitions expanded
 */
public record Program(
    String name,
    int qubits,
    List<Register> registers,
    List<Instruction> instructions,
    BitSet usedQubits,
    BitSet measuredBits,
    long gates) {

  /** Returns whether there is a measurement. */
  public boolean measures() {
    return !measuredBits.isEmpty();
  }

  /** Returns this program with idle qubits added on top. */
  public Program widened(int count) {
    return new Program(name, count, registers, instructions, usedQubits, measuredBits, gates);
  }

  /** Returns this program followed by a measurement of every qubit, as its only register. */
  Program measuringAll() {
    List<Instruction> steps = new ArrayList<>(instructions.size() + qubits);
    steps.addAll(instructions);
    BitSet bits = new BitSet();
    for (int qubit = 0; qubit < qubits; qubit++) {
      steps.add(new Instruction.Measure(qubit, qubit));
      bits.set(qubit);
    }
    List<Register> all = List.of(new Register(0, qubits));
    return new Program(name, qubits, all, steps, usedQubits, bits, gates);
  }
}
