package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.state.VectorSupport;
import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector shape, as constants for the JIT. Kernels call the Vector API directly and pass no
 * vector to a method of their own: one call that is not inlined would box every vector.
 */
final class Lanes {
  static final VectorSpecies</*real*/ Double> SPECIES =
      DoubleVector.SPECIES_128.withShape(VectorShape.forBitSize(VectorSupport.claimedBits()));

  /**
   * Casting a vector to this class before storing it tells C2 its exact type. Otherwise C2 relies
   * on type profiles, and boxes vectors whenever those are young or mixed.
   */
  static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  /** The numbers in a vector, and so the distance from real parts to their imaginary parts. */
  static final int N = SPECIES.length();

  private static final List<VectorShuffle</*real*/ Double>> FLIPS = flips();

  private Lanes() {}

  /** Returns the shuffle that xors {@code mask} into each lane number. */
  static VectorShuffle</*real*/ Double> flip(int mask) {
    return FLIPS.get(mask);
  }

  private static List<VectorShuffle</*real*/ Double>> flips() {
    List<VectorShuffle</*real*/ Double>> flips = new ArrayList<>();
    for (int mask = 0; mask < N; mask++) {
      int[] sources = new int[N];
      for (int lane = 0; lane < N; lane++) {
        sources[lane] = lane ^ mask;
      }
      flips.add(VectorShuffle.fromArray(SPECIES, sources, 0));
    }
    return flips;
  }
}
