package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import java.util.function.Consumer;

/** What a gate's name stands for, before angles and qubits are chosen. */
public sealed interface GateType permits BuiltinGate, DefinedGate {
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

  /** Returns how many gates a call expands to; a count beyond the limit may be cut short. */
  long size();

  /** Returns the effect on the qubit at one position of a call. */
  Effect effect(int operand);

  /** Hands the gates of one call to {@code sink}, in time order, holding none of them. */
  void expand(double[] angles, int[] operands, Consumer<Gate> sink);
}
