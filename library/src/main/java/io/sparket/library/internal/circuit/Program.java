package io.sparket.library.internal.circuit;

import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A circuit as every format is read into it. Nothing in it changes once it is built.
 *
 * @param source the main file's name and limits
 * @param qubits the number of qubits declared
 * @param code what runs
 * @param usedQubits the qubits that some gate acts on
 * @param gates the number of gates with all definitions expanded
 * @param warnings what is legal in the file, but seldom meant
 */
public record Program(
    Origin source, int qubits, Code code, BitSet usedQubits, long gates, List<String> warnings)
    implements Serializable {

  /** What messages call a circuit, and the limits that it was read under. */
  public record Origin(String name, ReadLimits limits) implements Serializable {}

  /**
   * The part of a program that runs.
   *
   * @param instructions the steps
   * @param variables the number of variables outside subroutines
   * @param registers what counts keys show, in order of declaration; if none, they show the qubits
   * @param measures whether there is a measurement, or another write to one of those registers
   */
  record Code(
      List<Instruction> instructions, int variables, List<BitRegister> registers, boolean measures)
      implements Serializable {}

  /** Returns what messages call the circuit. */
  public String name() {
    return source.name;
  }

  /** Returns whether there is a measurement. */
  public boolean measures() {
    return code.measures;
  }

  /** Returns this program with idle qubits added on top. */
  public Program widened(int count) {
    return new Program(source, count, code, usedQubits, gates, warnings);
  }

  /** Returns this program followed by a measurement of every qubit, as its only register. */
  Program measuringAll() {
    Variable all = new Variable(code.variables, false, Type.of(Type.Kind.BIT, qubits));
    List<Instruction> steps = new ArrayList<>(code.instructions.size() + qubits);
    steps.addAll(code.instructions);
    BitSet bits = new BitSet();
    for (int qubit = 0; qubit < qubits; qubit++) {
      steps.add(new Instruction.Measure(qubit, all, qubit));
      bits.set(qubit);
    }
    Code measuring = new Code(steps, code.variables + 1, List.of(new BitRegister(all, bits)), true);
    return new Program(source, qubits, measuring, usedQubits, gates, warnings);
  }
}
