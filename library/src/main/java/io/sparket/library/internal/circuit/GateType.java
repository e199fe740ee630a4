package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import java.io.Serializable;
import java.util.function.Consumer;

/** What a gate's name stands for, before angles and qubits are chosen. */
public sealed interface GateType extends Serializable
    permits BuiltinGate,
        DefinedGate,
        MatrixGate,
        NativeGate,
        ControlledGate,
        InverseGate,
        PowerGate {
  /** What a gate may do to one of its qubits, from least to most. */
  enum Effect {
    NONE,
    /** Commutes with measuring the qubit: a control or a diagonal. */
    DIAGONAL,
    MIXING
  }

  /** Returns the number of angles that a call gives. */
  int parameters();

  /** Returns the number of qubits that a call gives. */
  int qubits();

  /** Returns the fewest gates that a call expands to; a huge count may be cut short. */
  long size();

  /** Returns how many gates one call expands to. It takes at most {@link #size()} steps. */
  default long size(double[] angles) {
    return size();
  }

  /** Returns whether the number of gates depends on the angles, as it does for a power. */
  default boolean sizeVaries() {
    return false;
  }

  /** Returns the number of levels of definitions and modifiers. */
  default int depth() {
    return 0;
  }

  /** Returns the effect on the qubit at one position of a call. */
  Effect effect(int operand);

  /**
   * Hands the gates of one call, or of its inverse, to {@code sink} in time order, holding none of
   * them. Each gets the further {@code controls}, a mask.
   */
  void expand(double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink);

  /** Returns one native gate with the controls and the inversion that a call asks for. */
  static Gate modified(Gate gate, long controls, boolean inverse) {
    Gate directed = inverse ? gate.adjoint() : gate;
    return controls == 0 ? directed : directed.controlled(controls);
  }
}
