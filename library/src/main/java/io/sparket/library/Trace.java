package io.sparket.library;

import io.sparket.library.internal.operation.Action;
import io.sparket.library.internal.operation.GateCall;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an operation with no simulator. Listed qubits are the first wires, and scratch follows. */
final class Trace implements Walk.Visitor {
  private final Map<Qubit, Integer> wires = new HashMap<>();
  private final Consumer<GateCall> steps;
  private final @Nullable Machine machine;
  private int mostWires;

  private Trace(@Nullable Machine machine, Consumer<GateCall> steps) {
    this.machine = machine;
    this.steps = steps;
  }

  /** Hands over each gate, and returns the most scratch qubits that were in use at once. */
  static int read(List<Qubit> qubits, Operation operation, Consumer<GateCall> steps) {
    Trace trace = new Trace(qubits.isEmpty() ? null : qubits.get(0).machine(), steps);
    qubits.forEach(trace::add);
    Walk.whole(operation, trace);
    return trace.mostWires - qubits.size();
  }

  private void add(Qubit qubit) {
    wires.put(qubit, wires.size());
    mostWires = Math.max(mostWires, wires.size());
  }

  @Override
  public int wire(Qubit qubit) {
    Integer wire = wires.get(qubit);
    if (wire == null) {
      throw new IllegalArgumentException(
          "the operation uses " + qubit + ", which is not among the blueprint's qubits");
    }
    return wire;
  }

  @Override
  public List<Qubit> borrow(int count) {
    int first = wires.size();
    List<Qubit> scratch =
        IntStream.range(0, count).mapToObj(i -> new Qubit(machine, first + i)).toList();
    scratch.forEach(this::add);
    return scratch;
  }

  @Override
  public void giveBack(List<Qubit> scratch) {
    scratch.forEach(wires::remove);
    scratch.forEach(Qubit::markReleased);
  }

  @Override
  public void gate(Action action, int[] targets, int[] controls) {
    steps.accept(GateCall.simplified(action, targets, controls));
  }
}
