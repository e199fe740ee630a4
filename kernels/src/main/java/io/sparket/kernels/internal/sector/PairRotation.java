package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.extension.LadderSum;
import java.io.Serializable;
import java.util.List;

/**
 * The operator e^(−iG) on stored amplitudes, where all moves of G have the same flips. It rotates
 * each pair of basis states that those flips exchange, so it mixes a row only with the row whose
 * pattern differs by them. With no flips it is a phase for each state.
 *
 * @param moves the terms of G, with the signs in which amplitudes are stored
 */
public record PairRotation(long flips, List<LadderSum.Move> moves) implements Serializable {
  /** Returns G's matrix element from a basis state to its partner. */
  public Complex element(long state) {
    double re = 0;
    double im = 0;
    for (LadderSum.Move move : moves) {
      int sign = (state & flips) == move.pattern() ? SectorBasis.sign(state & move.signs()) : 0;
      re += sign * move.coefficient().re();
      im += sign * move.coefficient().im();
    }
    return new Complex(re, im);
  }
}
