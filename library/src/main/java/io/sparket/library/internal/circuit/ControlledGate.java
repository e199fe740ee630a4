package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * A gate under {@code ctrl} and {@code negctrl}. A call lists the controls first.
 *
 * @param gate the gate that is controlled
 * @param values for each control, whether the gate acts where it is 1
 */
public record ControlledGate(GateType gate, List<Boolean> values) implements GateType {
  @Override
  public int parameters() {
    return gate.parameters();
  }

  @Override
  public int qubits() {
    return values.size() + gate.qubits();
  }

  @Override
  public long size() {
    return withFlips(gate.size());
  }

  @Override
  public long size(double[] angles) {
    return withFlips(gate.size(angles));
  }

  @Override
  public boolean sizeVaries() {
    return gate.sizeVaries();
  }

  @Override
  public int depth() {
    return gate.depth() + 1;
  }

  @Override
  public Effect effect(int operand) {
    return operand < values.size() ? Effect.DIAGONAL : gate.effect(operand - values.size());
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    long mask = controls;
    for (int i = 0; i < values.size(); i++) {
      mask |= 1L << operands[i];
    }
    int[] targets = Arrays.copyOfRange(operands, values.size(), operands.length);
    flipNegative(operands, sink);
    gate.expand(angles, targets, mask, inverse, sink);
    flipNegative(operands, sink);
  }

  private void flipNegative(int[] operands, Consumer<Gate> sink) {
    for (int i = 0; i < values.size(); i++) {
      if (!values.get(i)) {
        sink.accept(Gates.x(operands[i]));
      }
    }
  }

  private long withFlips(long gates) {
    return gates == 0 ? 0 : CircuitLimits.sum(gates, 2L * Collections.frequency(values, false));
  }
}
