package io.sparket.library.internal.circuit;

import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Matrix;
import io.sparket.library.internal.classical.Fault;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A gate under {@code pow}. The exponent is its first angle. A small whole power repeats the gate;
 * any other is taken of its matrix.
 */
public final class PowerGate implements GateType {
  private static final long serialVersionUID = 1;

  /** Beyond this, the rounding of a gate's angles decides its power. */
  private static final double MAX_EXPONENT = 1e15;

  private final GateType gate;

  /** Loops call one power again and again. */
  private transient volatile @Nullable Known latest;

  private record Known(double[] angles, Matrix matrix) {}

  /** Raises a gate to a power. */
  public PowerGate(GateType gate) {
    this.gate = gate;
  }

  @Override
  public int parameters() {
    return 1 + gate.parameters();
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
    long once = gate.size(rest(angles));
    return repeats(angles[0], once)
        ? CircuitLimits.product(once, Math.max(1, (long) Math.abs(angles[0])))
        : once;
  }

  @Override
  public boolean sizeVaries() {
    return true;
  }

  @Override
  public int depth() {
    return gate.depth() + 1;
  }

  /** A matrix has all the qubits as its targets, even those that the gate leaves alone. */
  @Override
  public Effect effect(int operand) {
    return gate.effect(operand) == Effect.MIXING ? Effect.MIXING : Effect.DIAGONAL;
  }

  @Override
  public void expand(
      double[] angles, int[] operands, long controls, boolean inverse, Consumer<Gate> sink) {
    double exponent = angles[0];
    double[] own = rest(angles);
    if (repeats(exponent, gate.size(own))) {
      for (long left = (long) Math.abs(exponent); left > 0; left--) {
        gate.expand(own, operands, controls, inverse != (exponent < 0), sink);
      }
      return;
    }
    Known known = latest;
    if (known == null || !Arrays.equals(known.angles, angles)) {
      known = new Known(angles, Unitaries.power(Unitaries.of(gate, own), exponent));
      latest = known;
    }
    Gate power =
        operands.length == 0
            ? Gates.globalPhase(known.matrix.at(0, 0).arg())
            : Gates.unitary(known.matrix, operands);
    sink.accept(GateType.modified(power, controls, inverse));
  }

  GateType gate() {
    return gate;
  }

  /** Returns whether a call repeats the gate, as opposed to taking a power of its matrix. */
  boolean repeats(double[] angles) {
    return repeats(angles[0], gate.size(rest(angles)));
  }

  private boolean repeats(double exponent, long once) {
    boolean whole = exponent == Math.rint(exponent);
    if (qubits() > Unitaries.MAX_QUBITS) {
      if (!whole) {
        throw new Fault(
            "a fractional power needs the gate's matrix, which is limited to "
                + Unitaries.MAX_QUBITS
                + " qubits",
            "Take the power inside the definition, or put controls on with ctrl @.");
      }
      return true;
    }
    if (Math.abs(exponent) > MAX_EXPONENT) {
      throw new Fault(
          "the exponent passes the limit of " + MAX_EXPONENT + ", where rounding would decide",
          "Reduce it by the gate's period.");
    }
    // A matrix on n qubits costs about as much as 16 · 4^n gates.
    double count = Math.abs(exponent);
    return whole && (count <= 1 || count * (double) once <= 16 << (2 * qubits()));
  }

  static double[] rest(double[] angles) {
    return Arrays.copyOfRange(angles, 1, angles.length);
  }
}
