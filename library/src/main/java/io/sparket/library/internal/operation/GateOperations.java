package io.sparket.library.internal.operation;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.library.Lists;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.internal.Masks;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns a simulator's gates into operations, under their usual names where they have one. */
public final class GateOperations {
  private static final Map<Gate, Function<Qubit, Operation>> NAMED =
      Map.of(
          Gates.x(0), Ops::x,
          Gates.y(0), Ops::y,
          Gates.z(0), Ops::z,
          Gates.h(0), Ops::h,
          Gates.s(0), Ops::s,
          Gates.t(0), Ops::t,
          Gates.s(0).adjoint(), qubit -> Ops.s(qubit).adjoint(),
          Gates.t(0).adjoint(), qubit -> Ops.t(qubit).adjoint());

  private GateOperations() {}

  /** Returns the operation in which the gate's qubit j is {@code qubits.get(j)}. */
  public static Operation of(Gate gate, List<Qubit> qubits) {
    return uncontrolled(gate, qubits).controlled(chosen(gate.controls(), qubits));
  }

  private static Operation uncontrolled(Gate gate, List<Qubit> qubits) {
    if (gate instanceof Gate.Unitary dense) {
      return dense(dense.matrix(), Lists.subarray(dense.targets(), qubits));
    } else if (gate instanceof Gate.Diagonal diagonal) {
      return diagonal(diagonal.entries(), Lists.subarray(diagonal.targets(), qubits));
    } else if (gate instanceof Gate.Rotation turn) {
      long support = turn.axis().support();
      List<Pauli> axis = Masks.qubits(support).mapToObj(turn.axis()::at).toList();
      return Ops.exp(axis, -turn.angle() / 2, chosen(support, qubits));
    }
    Gate.Swap swap = (Gate.Swap) gate;
    return Ops.swap(qubits.get(swap.first()), qubits.get(swap.second()));
  }

  private static Operation dense(Matrix matrix, List<Qubit> targets) {
    Function<Qubit, Operation> named =
        targets.size() == 1 ? NAMED.get(Gates.unitary(matrix, 0)) : null;
    return named != null
        ? named.apply(targets.get(0))
        : Ops.unitary(matrix, targets.toArray(new Qubit[0]));
  }

  private static Operation diagonal(List<Complex> entries, List<Qubit> targets) {
    Function<Qubit, Operation> named =
        targets.size() == 1 ? NAMED.get(new Gate.Diagonal(entries, List.of(0), 0)) : null;
    if (named != null) {
      return named.apply(targets.get(0));
    } else if (targets.isEmpty()) {
      return Ops.globalPhase(entries.get(0).arg());
    }
    return Operation.sequence(
        entries.size(),
        value -> {
          double angle = entries.get((int) value).arg();
          List<Qubit> zeros = chosen(~value & Masks.lowest(targets.size()), targets);
          return angle == 0
              ? Operation.identity()
              : Operation.within(Ops.multiX(zeros), Ops.rAll1(angle, targets));
        });
  }

  private static List<Qubit> chosen(long mask, List<Qubit> qubits) {
    return Masks.qubits(mask).mapToObj(qubits::get).toList();
  }
}
