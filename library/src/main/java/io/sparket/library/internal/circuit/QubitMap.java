package io.sparket.library.internal.circuit;

import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.classical.Fault;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Gives a circuit's qubits their numbers in the simulator. They keep their own where that is
 * possible; else the used ones are packed together. The others are idle: they stay in |0⟩.
 */
public final class QubitMap {
  static final int IDLE = -1;

  private final int[] simulated;
  private final int count;
  private final boolean packed;

  /** Maps a program that starts from the basis state {@code initial}. */
  public QubitMap(Program program, long initial) {
    BitSet kept = BitSet.valueOf(new long[] {initial});
    kept.or(program.usedQubits());
    packed = kept.length() > Simulator.MAX_QUBITS;
    if (!packed) {
      kept.set(0, Math.min(program.qubits(), Simulator.MAX_QUBITS));
    }
    simulated = new int[program.qubits()];
    int next = 0;
    for (int qubit = 0; qubit < simulated.length; qubit++) {
      simulated[qubit] = kept.get(qubit) ? next++ : IDLE;
    }
    count = next;
    if (count > Simulator.MAX_QUBITS) {
      throw new RefusalException(
          program.name()
              + ": the gates and the initial state use "
              + count
              + " qubits, above the limit of "
              + Simulator.MAX_QUBITS
              + "; start the idle qubits from 0");
    }
  }

  /** Returns the number of qubits to allocate. */
  public int count() {
    return count;
  }

  /** Returns whether the simulator's basis states are numbered otherwise than the circuit's. */
  boolean isPacked() {
    return packed;
  }

  int of(int qubit) {
    return simulated[qubit];
  }

  /** Maps the qubits of a gate call. */
  int[] of(GateType gate, int[] qubits) {
    if (count == simulated.length) {
      return qubits;
    }
    int[] mapped = new int[qubits.length];
    for (int i = 0; i < mapped.length; i++) {
      mapped[i] = simulated[qubits[i]];
      if (mapped[i] == IDLE && gate.effect(i) != GateType.Effect.NONE) {
        throw new Fault(
            "a measurement has chosen qubit " + qubits[i] + ", for which no room was kept",
            "Declare at most " + Simulator.MAX_QUBITS + " qubits, so that all have room.");
      }
    }
    return mapped;
  }

  /** Maps a sum whose qubit j is the circuit's {@code names.get(j)}, or j if there are no names. */
  PauliSum of(PauliSum sum, List<Integer> names) {
    List<PauliTerm> terms = new ArrayList<>();
    for (PauliTerm term : sum.terms()) {
      PauliString string = PauliString.IDENTITY;
      double coefficient = term.coefficient();
      for (long rest = term.string().support(); rest != 0; rest &= rest - 1) {
        int position = Long.numberOfTrailingZeros(rest);
        Pauli pauli = term.string().at(position);
        int qubit = observed(names.isEmpty() ? position : names.get(position));
        if (qubit != IDLE) {
          string = string.with(pauli, qubit);
        } else if (pauli != Pauli.Z) {
          coefficient = 0;
        }
      }
      terms.add(new PauliTerm(coefficient, string));
    }
    return new PauliSum(terms);
  }

  private int observed(int qubit) {
    if (qubit < 0 || qubit >= simulated.length) {
      throw new RefusalException(
          "an observable acts on qubit "
              + qubit
              + ", but the circuit has qubits 0 to "
              + (simulated.length - 1)
              + "; correct it, or widen the register with `qubits`");
    }
    return simulated[qubit];
  }
}
