package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.PauliString;
import io.sparket.library.internal.Masks;
import io.sparket.library.internal.text.SourceText;
import java.util.List;
import java.util.function.Consumer;

/**
 * A simulator's gate as a program gave it. A call lists the qubits that stand for its own, lowest
 * first.
 */
public record NativeGate(Gate gate) implements GateType {
  private static final double[] NO_ANGLES = {};

  /** Returns the program of these gates, which must lie within its qubits. */
  public static Program program(int qubits, List<? extends Gate> gates) {
    ProgramBuilder program = new ProgramBuilder(SourceText.of("circuit", ""));
    program.declareQubits(qubits);
    for (Gate gate : gates) {
      int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(gate.support());
      if (highest >= qubits) {
        throw new IllegalArgumentException(
            "gate %d acts on qubit %d, but the circuit has qubits 0 to %d"
                .formatted(program.position(), highest, qubits - 1));
      }
      program.apply(new NativeGate(gate), NO_ANGLES, Masks.qubits(gate.support()).toArray());
    }
    return program.build();
  }

  @Override
  public int parameters() {
    return 0;
  }

  @Override
  public int qubits() {
    return Long.bitCount(gate.support());
  }

  @Override
  public long size() {
    return 1;
  }

  /** Such a program has no measurement for a gate to commute with. */
  @Override
  public Effect effect(int operand) {
    return Effect.MIXING;
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    sink.accept(GateType.modified(movedTo(operands), controls, inverse));
  }

  private Gate movedTo(int[] operands) {
    long controls = moved(gate.controls(), operands);
    if (gate instanceof Gate.Unitary dense) {
      return new Gate.Unitary(dense.matrix(), moved(dense.targets(), operands), controls);
    } else if (gate instanceof Gate.Diagonal diagonal) {
      return new Gate.Diagonal(diagonal.entries(), moved(diagonal.targets(), operands), controls);
    } else if (gate instanceof Gate.Rotation turn) {
      PauliString axis =
          new PauliString(
              moved(turn.axis().xMask(), operands), moved(turn.axis().zMask(), operands));
      return new Gate.Rotation(axis, turn.angle(), controls);
    }
    Gate.Swap swap = (Gate.Swap) gate;
    return new Gate.Swap(operands[rank(swap.first())], operands[rank(swap.second())], controls);
  }

  private List<Integer> moved(List<Integer> qubits, int[] operands) {
    return qubits.stream().map(qubit -> operands[rank(qubit)]).toList();
  }

  private long moved(long mask, int[] operands) {
    long moved = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      moved |= 1L << operands[rank(Long.numberOfTrailingZeros(rest))];
    }
    return moved;
  }

  private int rank(int qubit) {
    return Long.bitCount(gate.support() & Masks.lowest(qubit));
  }
}
