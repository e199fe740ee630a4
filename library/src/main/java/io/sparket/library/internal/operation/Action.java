package io.sparket.library.internal.operation;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import java.util.List;

/** What one gate does to its targets, whichever qubits they are. */
public sealed interface Action {
  /** Returns the inverse. */
  Action adjoint();

  /** Returns the simulator's gate on these targets. */
  Gate on(int[] targets);

  /** A gate with no parameter. */
  enum Fixed implements Action {
    X,
    Y,
    Z,
    H,
    S,
    SDG,
    T,
    TDG,
    SWAP;

    @Override
    public Action adjoint() {
      return switch (this) {
        case S -> SDG;
        case SDG -> S;
        case T -> TDG;
        case TDG -> T;
        case X, Y, Z, H, SWAP -> this;
      };
    }

    @Override
    public Gate on(int[] targets) {
      return switch (this) {
        case X -> Gates.x(targets[0]);
        case Y -> Gates.y(targets[0]);
        case Z -> Gates.z(targets[0]);
        case H -> Gates.h(targets[0]);
        case S -> Gates.s(targets[0]);
        case SDG -> Gates.s(targets[0]).adjoint();
        case T -> Gates.t(targets[0]);
        case TDG -> Gates.t(targets[0]).adjoint();
        case SWAP -> Gates.swap(targets[0], targets[1]);
      };
    }
  }

  /** The factor e^(i·angle): where its one target is 1, or everywhere if it has none. */
  record Phase(double angle) implements Action {
    @Override
    public Action adjoint() {
      return new Phase(-angle);
    }

    @Override
    public Gate on(int[] targets) {
      return targets.length == 0 ? Gates.globalPhase(angle) : Gates.phase(angle, targets[0]);
    }
  }

  /** The rotation exp(−i·angle·axis/2), with one factor of the axis for each target. */
  record Rotation(List<Pauli> axis, double angle) implements Action {
    @Override
    public Action adjoint() {
      return new Rotation(axis, -angle);
    }

    @Override
    public Gate on(int[] targets) {
      return Gates.rotation(string(axis, targets), angle);
    }
  }

  /** A matrix; bit j of a row or column number is target j. */
  record Dense(Matrix matrix) implements Action {
    @Override
    public Action adjoint() {
      return new Dense(matrix.adjoint());
    }

    @Override
    public Gate on(int[] targets) {
      return Gates.unitary(matrix, targets);
    }
  }

  /** Returns the string with these factors on these distinct qubits of a simulator. */
  static PauliString string(List<Pauli> factors, int[] qubits) {
    long x = 0;
    long z = 0;
    for (int i = 0; i < qubits.length; i++) {
      Pauli factor = factors.get(i);
      x |= factor == Pauli.X || factor == Pauli.Y ? 1L << qubits[i] : 0;
      z |= factor == Pauli.Z || factor == Pauli.Y ? 1L << qubits[i] : 0;
    }
    return new PauliString(x, z);
  }
}
