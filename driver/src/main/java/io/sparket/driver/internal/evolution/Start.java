package io.sparket.driver.internal.evolution;

import io.sparket.kernels.Gates;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Qubit;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A register and its first state. */
public record Start(int qubits, long basisState) implements Serializable {
  /**
   * Allocates the register on a new machine.
   *
   * @param preparation makes the first state in place of the basis state
   */
  public List<Qubit> prepare(Machine machine, Optional<Consumer<Simulator>> preparation) {
    List<Qubit> register = machine.allocate(qubits);
    if (preparation.isPresent()) {
      preparation.get().accept(machine.simulator());
    } else {
      flip(machine.simulator());
    }
    return register;
  }

  /** Exchanges the basis state with all zeros. */
  void flip(Simulator simulator) {
    for (long rest = basisState; rest != 0; rest &= rest - 1) {
      simulator.apply(Gates.x(Long.numberOfTrailingZeros(rest)));
    }
  }
}
