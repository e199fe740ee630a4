package io.sparket.kernels.internal.extension;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An operator written with σ⁺, σ⁻ and Z. One Pauli term may change the number of ones where their
 * sum does not; in this form each term shows what it conserves.
 *
 * @param moves the terms; those with the same flips are neighbours
 */
public record LadderSum(List<Move> moves) {
  /** A Pauli term becomes up to 2^flips moves, which bounds how many qubits it may flip. */
  private static final int MOST_FLIPS = 8;

  /** What is left, relative to their sizes, of coefficients that cancel. */
  private static final double ROUNDING = 1e-15;

  /** A share of the largest move that only rounding can explain. */
  private static final double LEAK = 1e-12;

  /**
   * Takes a state with a pattern on some qubits to the state with those flipped, times a
   * coefficient.
   *
   * @param signs other qubits, each of which changes the sign if it is 1
   */
  public record Move(long flips, long pattern, long signs, Complex coefficient)
      implements Serializable {
    private double size() {
      return Math.hypot(coefficient.re(), coefficient.im());
    }
  }

  /** Tells whether {@link #of} takes an operator. */
  public static boolean takes(PauliSum operator) {
    return operator.terms().stream()
        .allMatch(term -> Long.bitCount(term.string().xMask()) <= MOST_FLIPS);
  }

  /** Tells whether an operator's matrix is real. */
  public static boolean isReal(PauliSum operator) {
    return operator.terms().stream()
        .allMatch(term -> term.coefficient() == 0 || countOfY(term) % 2 == 0);
  }

  private static int countOfY(PauliTerm term) {
    return Long.bitCount(term.string().xMask() & term.string().zMask());
  }

  /** Rewrites an operator. */
  public static LadderSum of(PauliSum operator) {
    if (!takes(operator)) {
      throw new IllegalArgumentException("a term flips more than " + MOST_FLIPS + " qubits");
    }
    Map<Long, Map<Long, List<PauliTerm>>> groups = new TreeMap<>();
    for (PauliTerm term : operator.terms()) {
      long flips = term.string().xMask();
      groups
          .computeIfAbsent(flips, unused -> new TreeMap<>())
          .computeIfAbsent(term.string().zMask() & ~flips, unused -> new ArrayList<>())
          .add(term);
    }
    List<Move> moves = new ArrayList<>();
    groups.forEach(
        (flips, bySigns) -> bySigns.forEach((signs, terms) -> expand(flips, signs, terms, moves)));
    return new LadderSum(moves);
  }

  private static void expand(long flips, long signs, List<PauliTerm> terms, List<Move> moves) {
    long pattern = 0;
    do {
      double[] parts = new double[2];
      double sizes = 0;
      for (PauliTerm term : terms) {
        int quarterTurns = countOfY(term) + 2 * Long.bitCount(pattern & term.string().zMask());
        parts[quarterTurns & 1] +=
            (quarterTurns & 2) == 0 ? term.coefficient() : -term.coefficient();
        sizes += Math.abs(term.coefficient());
      }
      if (Math.abs(parts[0]) + Math.abs(parts[1]) > ROUNDING * sizes) {
        moves.add(new Move(flips, pattern, signs, new Complex(parts[0], parts[1])));
      }
      pattern = (pattern - flips) & flips;
    } while (pattern != 0);
  }

  /**
   * Tells whether the ones under a mask are conserved, but for moves below a share of the largest.
   */
  public boolean conserves(long mask, double share) {
    double noise = share * largest();
    return moves.stream()
        .allMatch(
            move ->
                move.size() <= noise
                    || 2 * Long.bitCount(move.pattern & mask) == Long.bitCount(move.flips & mask));
  }

  /**
   * Tells whether a one can surely hop between any two qubits of a mask, in steps that no other
   * term cancels to below a share of the largest move. Then every pattern leads to every other with
   * as many ones.
   */
  public boolean connects(long mask, double share) {
    Map<Long, DoubleSummaryStatistics> hops = new HashMap<>();
    for (Move move : moves) {
      if (Long.bitCount(move.flips) == 2
          && (move.flips & ~mask) == 0
          && move.pattern == Long.lowestOneBit(move.flips)) {
        hops.computeIfAbsent(move.flips, unused -> new DoubleSummaryStatistics())
            .accept(move.size());
      }
    }
    double noise = share * largest();
    hops.values().removeIf(sizes -> 2 * sizes.getMax() - sizes.getSum() <= noise);
    long reached = Long.lowestOneBit(mask);
    for (long before = 0; before != reached; ) {
      before = reached;
      for (long bond : hops.keySet()) {
        reached |= (bond & reached) == 0 ? 0 : bond;
      }
    }
    return reached == mask;
  }

  /**
   * Tells whether two strings flip the same qubits and commute, so that their rotations are one
   * exponential.
   */
  public static boolean joins(PauliString a, PauliString b) {
    return a.xMask() == b.xMask() && Long.bitCount(a.xMask() & (a.zMask() ^ b.zMask())) % 2 == 0;
  }

  /** Tells whether the operator keeps the states of a space inside it, but for rounding. */
  public boolean staysIn(SectorSpace space) {
    return actingOn(space).keepsTo(space);
  }

  /** Leaves out the moves whose pattern contradicts the fixed qubits of a space. */
  public LadderSum actingOn(SectorSpace space) {
    return new LadderSum(
        moves.stream()
            .filter(
                move -> ((move.pattern ^ space.reference()) & move.flips & ~space.qubits()) == 0)
            .toList());
  }

  private boolean keepsTo(SectorSpace space) {
    return moves.stream().allMatch(move -> (move.flips & ~space.qubits()) == 0)
        && switch (space.conserved()) {
          case NOTHING -> true;
          case TOTAL -> conserves(space.qubits(), LEAK);
          case EACH_HALF ->
              conserves(space.rowQubits(), LEAK) && conserves(space.columnQubits(), LEAK);
        };
  }

  private double largest() {
    return moves.stream().filter(move -> move.flips != 0).mapToDouble(Move::size).max().orElse(0);
  }
}
