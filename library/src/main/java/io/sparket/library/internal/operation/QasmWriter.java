package io.sparket.library.internal.operation;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Writes gates as OpenQASM 3, with their exact global phase. It never uses {@code U}, whose phase
 * differs between the specification and Qiskit.
 */
public final class QasmWriter implements Consumer<GateCall> {
  private static final int[] NONE = {};

  private final Appendable out;
  private final int qubits;

  /** Writes the header. Wires from {@code qubits} on are scratch. */
  public QasmWriter(Appendable out, int qubits, int scratch) {
    this.out = out;
    this.qubits = qubits;
    line("OPENQASM 3.0");
    line("include \"stdgates.inc\"");
    if (qubits > 0) {
      line("qubit[" + qubits + "] q");
    }
    if (scratch > 0) {
      line("qubit[" + scratch + "] scratch");
    }
  }

  @Override
  public void accept(GateCall step) {
    Action action = step.action();
    int[] targets = step.targets();
    if (action instanceof Action.Fixed fixed) {
      String name =
          switch (fixed) {
            case SDG -> "inv @ s";
            case TDG -> "inv @ t";
            default -> step.name();
          };
      gate(name, step.controls(), NONE, targets);
    } else if (action instanceof Action.Phase phase) {
      String name = targets.length == 0 ? "gphase" : "p";
      gate(name + "(" + phase.angle() + ")", step.controls(), NONE, targets);
    } else if (action instanceof Action.Rotation rotation) {
      if (targets.length == 1) {
        gate(step.name() + "(" + rotation.angle() + ")", step.controls(), NONE, targets);
      } else {
        pauliRotation(rotation, targets, step.controls());
      }
    } else {
      for (TwoLevel factor : TwoLevel.factors(((Action.Dense) action).matrix())) {
        twoLevel(factor, targets, step.controls());
      }
    }
  }

  /** Gathers the string's parity on its last qubit; only the rotation there needs the controls. */
  private void pauliRotation(Action.Rotation rotation, int[] targets, int[] controls) {
    int last = targets.length - 1;
    for (int i = 0; i <= last; i++) {
      turnBasis(rotation.axis().get(i), "rx(pi/2)", targets[i]);
    }
    for (int i = 0; i < last; i++) {
      gate("cx", NONE, NONE, targets[i], targets[i + 1]);
    }
    gate("rz(" + rotation.angle() + ")", controls, NONE, targets[last]);
    for (int i = last - 1; i >= 0; i--) {
      gate("cx", NONE, NONE, targets[i], targets[i + 1]);
    }
    for (int i = 0; i <= last; i++) {
      turnBasis(rotation.axis().get(i), "rx(-pi/2)", targets[i]);
    }
  }

  private void turnBasis(Pauli factor, String turnOfY, int wire) {
    if (factor != Pauli.Z) {
      gate(factor == Pauli.X ? "h" : turnOfY, NONE, NONE, wire);
    }
  }

  /** Writes e^(iα)·Rz(β)·Ry(γ)·Rz(δ), with the scalar as P(2α)·Rz(−2α) so that controls keep it. */
  private void twoLevel(TwoLevel factor, int[] targets, int[] controls) {
    int[] ones = IntStream.concat(Arrays.stream(controls), othersAt(1, factor, targets)).toArray();
    int[] zeros = othersAt(0, factor, targets).toArray();
    Complex[] entries = factor.matrix();
    double alpha = entries[0].times(entries[3]).minus(entries[1].times(entries[2])).arg() / 2;
    double halfSum = alpha - entries[0].arg();
    double halfDifference = entries[2].arg() - alpha;
    String[] names = {"rz", "ry", "rz", "p"};
    double[] angles = {
      halfSum - halfDifference,
      2 * Math.atan2(entries[2].abs(), entries[0].abs()),
      halfSum + halfDifference - 2 * alpha,
      2 * alpha
    };
    for (int i = 0; i < names.length; i++) {
      if (angles[i] != 0) {
        gate(names[i] + "(" + angles[i] + ")", ones, zeros, targets[factor.bit()]);
      }
    }
  }

  private static IntStream othersAt(int value, TwoLevel factor, int[] targets) {
    return IntStream.range(0, targets.length)
        .filter(j -> j != factor.bit() && ((factor.state() >> j) & 1) == value)
        .map(j -> targets[j]);
  }

  private void gate(String name, int[] ones, int[] zeros, int... targets) {
    String call =
        name.equals("x") && (ones.length == 1 || ones.length == 2)
            ? "c".repeat(ones.length) + name
            : modifier("ctrl", ones.length) + modifier("negctrl", zeros.length) + name;
    StringJoiner statement = new StringJoiner(", ", call + " ", "").setEmptyValue(call);
    for (int[] wires : List.of(ones, zeros, targets)) {
      for (int wire : wires) {
        statement.add(wire < qubits ? "q[" + wire + "]" : "scratch[" + (wire - qubits) + "]");
      }
    }
    line(statement.toString());
  }

  private static String modifier(String keyword, int count) {
    return count == 0 ? "" : keyword + (count == 1 ? "" : "(" + count + ")") + " @ ";
  }

  private void line(String statement) {
    try {
      out.append(statement).append(";\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
