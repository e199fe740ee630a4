package io.sparket.library.internal.operation;

import io.sparket.kernels.Pauli;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One gate on numbered wires, of which there may be any number. */
public record GateCall(Action action, int[] targets, int[] controls) {
  /** Returns the step without idle targets, and with a controlled scalar as a phase gate. */
  public static GateCall simplified(Action action, int[] targets, int[] controls) {
    if (action instanceof Action.Rotation rotation) {
      List<Pauli> axis = rotation.axis().stream().filter(factor -> factor != Pauli.I).toList();
      int[] busy =
          IntStream.range(0, targets.length)
              .filter(i -> rotation.axis().get(i) != Pauli.I)
              .map(i -> targets[i])
              .toArray();
      return axis.isEmpty()
          ? simplified(new Action.Phase(-rotation.angle() / 2), busy, controls)
          : new GateCall(new Action.Rotation(axis, rotation.angle()), busy, controls);
    }
    if (targets.length == 0 && controls.length > 0) {
      int last = controls.length - 1;
      return new GateCall(action, new int[] {controls[last]}, Arrays.copyOf(controls, last));
    }
    return new GateCall(action, targets, controls);
  }

  /** Returns the controls and then the targets. */
  int[] wires() {
    int[] wires = Arrays.copyOf(controls, controls.length + targets.length);
    System.arraycopy(targets, 0, wires, controls.length, targets.length);
    return wires;
  }

  /** Returns the kind of gate in lower case, whatever its controls. */
  String name() {
    if (action instanceof Action.Fixed fixed) {
      return fixed.name().toLowerCase(Locale.ROOT);
    }
    if (action instanceof Action.Rotation rotation) {
      return targets.length > 1
          ? "exp"
          : "r" + rotation.axis().get(0).name().toLowerCase(Locale.ROOT);
    }
    if (action instanceof Action.Phase) {
      return targets.length == 0 ? "phase" : "r1";
    }
    return "unitary";
  }

  /** Returns text such as {@code crz(0.5) q0, q2}, with a c for each control. */
  @Override
  public String toString() {
    String kind = name();
    if (action instanceof Action.Rotation rotation) {
      String axis = rotation.axis().stream().map(Pauli::name).collect(Collectors.joining());
      kind = "r" + axis.toLowerCase(Locale.ROOT) + "(" + rotation.angle() + ")";
    } else if (action instanceof Action.Phase phase) {
      kind += "(" + phase.angle() + ")";
    }
    return "c".repeat(controls.length)
        + kind
        + Arrays.stream(wires()).mapToObj(wire -> " q" + wire).collect(Collectors.joining(","));
  }
}
