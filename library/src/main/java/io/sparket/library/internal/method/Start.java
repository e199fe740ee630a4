package io.sparket.library.internal.method;

import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import io.sparket.library.internal.Masks;
import java.io.Serializable;
import java.util.List;

/**
 * A register and its first state.
 *
 * @param loaded whether the host makes the first state, in place of the basis state
 */
record Start(int qubits, long basisState, boolean loaded) implements Serializable {
  Start {
    Refuse.outside("qubits", qubits, 1, Simulator.MAX_QUBITS);
  }

  /** Allocates the register on a new machine, in its first state. */
  List<Qubit> prepare(Machine machine, Host host) {
    List<Qubit> register = machine.allocate(qubits);
    if (loaded) {
      host.loadState(machine.simulator());
    } else {
      flip(machine.simulator());
    }
    return register;
  }

  /** Exchanges the basis state with all zeros. */
  void flip(Simulator simulator) {
    Masks.qubits(basisState).forEach(qubit -> simulator.apply(Gates.x(qubit)));
  }

  /**
   * Takes the memory of a job from this start, with one gate for each way that its terms flip
   * qubits.
   *
   * @param extraQubits log2 of the states that the job holds at once
   */
  void occupy(Host host, long[] flips, int extraQubits) {
    host.simulate(
        simulator -> {
          prepare(Machine.on(simulator), host);
          for (long flip : flips) {
            simulator.apply(Gates.rotation(new PauliString(flip, 0), 1));
          }
          for (int extra : simulator.allocate(extraQubits)) {
            simulator.apply(Gates.h(extra));
          }
          return simulator.statistics();
        });
  }
}
