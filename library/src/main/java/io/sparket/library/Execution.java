package io.sparket.library;

import io.sparket.kernels.Gate;
import io.sparket.library.internal.operation.Action;
import java.util.List;

/** Hands an operation's gates to a machine's simulator. */
record Execution(Machine machine) implements Walk.Visitor {
  @Override
  public int wire(Qubit qubit) {
    return qubit.indexOn(machine);
  }

  @Override
  public List<Qubit> borrow(int count) {
    return List.copyOf(machine.fresh(count));
  }

  @Override
  public void giveBack(List<Qubit> scratch) {
    machine.release(scratch);
  }

  @Override
  public void gate(Action action, int[] targets, int[] controls) {
    long mask = 0;
    for (int control : controls) {
      mask |= 1L << control;
    }
    Gate gate = action.on(targets);
    machine.simulator().apply(mask == 0 ? gate : gate.controlled(mask));
  }

  @Override
  public void assertion(Body.Assertion assertion) {
    assertion.check().accept(machine);
  }
}
