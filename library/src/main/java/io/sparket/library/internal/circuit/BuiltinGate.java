package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import java.util.function.Consumer;

/** A gate that becomes one native gate. A call lists the controls first, then the targets. */
public final class BuiltinGate implements GateType {
  private static final long serialVersionUID = 1;

  private final BaseGate base;
  private final int controls;

  BuiltinGate(BaseGate base, int controls) {
    this.base = base;
    this.controls = controls;
  }

  /** Returns this gate with further controls in front. */
  public BuiltinGate controlled(int count) {
    return count == 0 ? this : new BuiltinGate(base, controls + count);
  }

  /** Returns the number of controls. */
  public int controls() {
    return controls;
  }

  /** Returns this gate without its controls. */
  public BuiltinGate target() {
    return new BuiltinGate(base, 0);
  }

  @Override
  public int parameters() {
    return base.parameters;
  }

  @Override
  public int qubits() {
    return controls + base.targets;
  }

  @Override
  public long size() {
    return base.isIdentity() ? 0 : 1;
  }

  @Override
  public Effect effect(int operand) {
    if (base.isIdentity()) {
      return Effect.NONE;
    }
    boolean mixes = operand >= controls && (base.mixedTargets >> (operand - controls) & 1) != 0;
    return mixes ? Effect.MIXING : Effect.DIAGONAL;
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long further, boolean inverse, Consumer<Gate> sink) {
    if (base.isIdentity()) {
      return;
    }
    long mask = further;
    for (int i = 0; i < controls; i++) {
      mask |= 1L << operands[i];
    }
    int first = base.targets > 0 ? operands[controls] : -1;
    int second = base.targets > 1 ? operands[controls + 1] : -1;
    sink.accept(GateType.modified(base.on(angles, first, second), mask, inverse));
  }
}
