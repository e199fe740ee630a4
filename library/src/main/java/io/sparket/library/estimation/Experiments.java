package io.sparket.library.estimation;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.rz;
import static io.sparket.library.Ops.x;

import io.sparket.kernels.Result;
import io.sparket.library.Lists;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Procedure;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import java.util.List;
import java.util.function.Function;

/** Runs interference experiments on one target, all with the same control qubit. */
final class Experiments {
  private final Machine machine;
  private final Qubit control;
  private final List<Qubit> qubits;

  private Experiments(Machine machine, Qubit control, List<Qubit> target) {
    this.machine = machine;
    this.control = control;
    qubits = Lists.concat(target, List.of(control));
  }

  /** Returns the procedure that lends {@code body} a control qubit. */
  static <T> Procedure<T> on(List<Qubit> target, Function<Experiments, T> body) {
    List<Qubit> fixed = List.copyOf(target);
    return machine -> {
      try (Register control = machine.allocate(1)) {
        return body.apply(new Experiments(machine, control.get(0), fixed));
      }
    };
  }

  /** Gives ZERO with probability cos²((α − offset)/2), where e^(iα) is the eigenvalue. */
  Result run(Operation unitary, double offset) {
    machine.apply(
        Operation.of(h(control), rz(-offset, control), unitary.controlled(control), h(control))
            .onQubits(qubits));
    Result outcome = machine.measure(control);
    if (outcome == Result.ONE) {
      machine.apply(x(control));
    }
    return outcome;
  }

  int countZeros(int runs, Operation unitary, double offset) {
    int zeros = 0;
    for (int i = 0; i < runs; i++) {
      zeros += run(unitary, offset) == Result.ZERO ? 1 : 0;
    }
    return zeros;
  }
}
