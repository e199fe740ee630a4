package io.sparket.library;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.operation.Action;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that an operation's qubits are usable on a machine, and applies nothing. */
record Survey(Machine machine) implements Walk.Visitor {
  @Override
  public int wire(Qubit qubit) {
    return qubit.indexOn(machine);
  }

  @Override
  public List<Qubit> borrow(int count) {
    long needed = (long) count + Long.bitCount(machine.simulator().allocated());
    if (needed > Simulator.MAX_QUBITS) {
      throw new RefusalException(
          "%d qubits, scratch included, are over the limit of %d at once; release or reuse some"
              .formatted(needed, Simulator.MAX_QUBITS));
    }
    return IntStream.range(0, count)
        .mapToObj(i -> new Qubit(machine, (int) needed - count + i))
        .toList();
  }

  @Override
  public void giveBack(List<Qubit> scratch) {
    scratch.forEach(Qubit::markReleased);
  }

  @Override
  public void gate(Action action, int[] targets, int[] controls) {}
}
