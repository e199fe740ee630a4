package io.sparket.library.internal.method;

import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.internal.extension.LadderSum;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a computation would run on the sector engine.
 *
 * @param planes the most real vectors that it holds at once; a complex vector is two
 */
public record SectorUse(SectorSpace space, int planes) {
  /** Below this many qubits both engines take milliseconds. */
  private static final int FEWEST_QUBITS = 13;

  /**
   * The full engine fuses rotations and vectorises them, so a sector must be this much smaller to
   * gain.
   */
  private static final int ROTATION_COST = 32;

  /**
   * With no number to conserve, the gain is from real arithmetic alone, and terms on both halves
   * soon undo it.
   */
  private static final int HALF_TERMS_PER_CROSSING = 3;

  /**
   * Returns the use of a space if that beats the full engine, and if the engine takes all the
   * operators.
   */
  static Optional<SectorUse> ifBetter(
      SectorSpace space, int planes, long[] flips, PauliSum hamiltonian, Probes probes) {
    boolean better =
        Long.bitCount(space.qubits()) >= FEWEST_QUBITS
            && space.size() <= 2 * fullSize(flips)
            && LadderSum.takes(hamiltonian)
            && probes.operators().values().stream().allMatch(LadderSum::takes)
            && (space.conserved() != SectorSpace.Conserved.NOTHING
                || gainsWithoutNumber(space, hamiltonian));
    return better ? Optional.of(new SectorUse(space, planes)) : Optional.empty();
  }

  /**
   * Returns the use of a space for Trotter steps, if it is small enough and the order of the terms
   * keeps to it.
   */
  static Optional<SectorUse> ofRotations(SectorSpace space, Dynamics dynamics, Probes probes) {
    if (space.size() * ROTATION_COST > fullSize(dynamics.flips())) {
      return Optional.empty();
    }
    // An observable that is not diagonal takes a second vector.
    return ifBetter(space, 4, dynamics.flips(), dynamics.at(0.5), probes)
        .filter(
            unused ->
                dynamics.parts().stream()
                    .allMatch(part -> runsStayIn(space, part.operator().terms())));
  }

  /**
   * The full engine stores only the states that combinations of the flips lead to: 2 to the power
   * of their rank.
   */
  private static double fullSize(long[] flips) {
    List<Long> independent = new ArrayList<>();
    for (long flip : flips) {
      long rest = flip;
      for (long known : independent) {
        rest = Math.min(rest, rest ^ known);
      }
      if (rest != 0) {
        independent.add(rest);
      }
    }
    return Math.scalb(1.0, independent.size());
  }

  private static boolean runsStayIn(SectorSpace space, List<PauliTerm> terms) {
    for (int first = 0, end = 1; end <= terms.size(); end++) {
      if (end == terms.size()
          || !LadderSum.joins(terms.get(first).string(), terms.get(end).string())) {
        if (!LadderSum.of(new PauliSum(terms.subList(first, end))).staysIn(space)) {
          return false;
        }
        first = end;
      }
    }
    return true;
  }

  private static boolean gainsWithoutNumber(SectorSpace space, PauliSum hamiltonian) {
    List<PauliString> flipping =
        hamiltonian.terms().stream()
            .map(PauliTerm::string)
            .filter(string -> string.xMask() != 0)
            .toList();
    long crossing =
        flipping.stream()
            .filter(
                string ->
                    (string.support() & space.rowQubits()) != 0
                        && (string.support() & space.columnQubits()) != 0)
            .count();
    return LadderSum.isReal(hamiltonian)
        && !flipping.isEmpty()
        && flipping.stream().allMatch(string -> Long.bitCount(string.xMask()) <= 2)
        && crossing * HALF_TERMS_PER_CROSSING <= flipping.size() - crossing;
  }
}
