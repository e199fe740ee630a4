package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import java.util.function.Consumer;

/** A gate under {@code inv}. */
public record InverseGate(GateType gate) implements GateType {
  @Override
  public int parameters() {
    return gate.parameters();
  }

  @Override
  public int qubits() {
    return gate.qubits();
  }

  @Override
  public long size() {
    return gate.size();
  }

  @Override
  public long size(double[] angles) {
    return gate.size(angles);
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
    return gate.effect(operand);
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    gate.expand(angles, operands, controls, !inverse, sink);
  }
}
