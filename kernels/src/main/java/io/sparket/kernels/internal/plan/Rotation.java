package io.sparket.kernels.internal.plan;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import org.jspecify.annotations.Nullable;

/**
 * A one-qubit unitary as a diagonal, the real shear [[1, −slope], [slope, 1]] and another diagonal.
 * The first diagonal carries the shear's scale, so amplitudes never grow.
 *
 * @param after absent where it would be the identity
 */
record Rotation(Op before, double slope, @Nullable Op after) {
  /** Beyond this slope the diagonals' phases would come from numbers too small to trust. */
  private static final double STEEPEST = 64;

  private static final double UNITARITY = 1e-12;

  /** Tells whether an op has this form. */
  static boolean fits(Op op) {
    if (op.moves() != 2
        || op.selectors().length != 1
        || op.conditions().length != 0
        || !op.notices(op.directions()[0])) {
      return false;
    }
    Complex stay = op.coefficient(0, 0);
    Complex up = op.coefficient(0, 1);
    Complex overlap =
        stay.conjugate()
            .times(op.coefficient(1, 1))
            .plus(up.conjugate().times(op.coefficient(1, 0)));
    return up.absSquared() > Op.NEGLIGIBLE * Op.NEGLIGIBLE
        && up.absSquared() <= STEEPEST * STEEPEST * stay.absSquared()
        && overlap.absSquared() < UNITARITY * UNITARITY;
  }

  /** Factors an op that {@link #fits}. */
  static Rotation of(Op op) {
    Complex stay = op.coefficient(0, 0);
    Complex ratio = op.coefficient(0, 1).times(stay.conjugate()).times(1 / stay.absSquared());
    if (ratio.im() == 0) {
      return new Rotation(op.diagonalOf(0), ratio.re(), null);
    }
    Complex phase = ratio.times(1 / ratio.abs());
    return new Rotation(
        Op.of(Bits.NONE, op.selectors(), stay, op.coefficient(1, 0).times(phase.conjugate())),
        ratio.abs(),
        Op.of(Bits.NONE, op.selectors(), Complex.ONE, phase));
  }
}
