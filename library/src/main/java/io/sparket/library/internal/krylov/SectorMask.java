package io.sparket.library.internal.krylov;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.extension.Vectors;

/**
 * Keeps an iteration inside a sector. Rounding, or the last digits of a file, leak a little into
 * other sectors, and Lanczos would amplify that into a lower energy that was not asked for.
 *
 * <p>The mask takes no memory: the current vector is exactly 0 outside the sector and nowhere else.
 */
final class SectorMask {
  /** Stands in for a 0 inside the sector; single precision can hold it. */
  private static final double NEARLY_ZERO = 1e-30;

  private final Vectors vectors;
  private final int current;
  private final int next;
  private final Sector sector;
  private long size;

  /**
   * Finds the states that the sector surely holds. Both vectors must be 0; the next is left so.
   *
   * @param storedAlone whether the vectors store these states and no others
   */
  SectorMask(Vectors vectors, int current, int next, Sector sector, boolean storedAlone) {
    this.vectors = vectors;
    this.current = current;
    this.next = next;
    this.sector = sector;
    if (storedAlone) {
      size = vectors.length();
      return;
    }
    vectors.rewrite(
        next, current, (state, own, unused, at) -> own[at] = sector.surelyHolds(state) ? 1 : 0);
    adoptMarked();
  }

  /** Returns the number of basis states. */
  long size() {
    return size;
  }

  /**
   * Adds all that a product links to the states found so far, breadth first. Random amplitudes keep
   * different paths to a state from cancelling.
   */
  void search(Vectors.Product product, PauliSum operator) {
    double noise = noise(operator);
    for (long added = size; added > 0 && !isEverything(); added = adoptMarked()) {
      product.add();
      vectors.rewrite(
          next,
          current,
          (state, own, found, at) -> {
            double reached = Math.abs(own[at]) + Math.abs(own[at + 1]);
            own[at] = isZero(found, at) && reached > noise ? 1 : 0;
            own[at + 1] = 0;
          });
    }
  }

  /** Terms that should cancel leave the rounding of a file with eight digits, or of the kernels. */
  private double noise(PauliSum operator) {
    double largest = 0;
    for (PauliTerm term : operator.terms()) {
      largest = Math.max(largest, term.string().xMask() == 0 ? 0 : Math.abs(term.coefficient()));
    }
    return largest * (vectors.precision() == Precision.SINGLE ? 1e-4 : 1e-6);
  }

  /** Takes in the states where the next vector is 1, clears it, and returns their number. */
  private long adoptMarked() {
    long marked = Math.round(vectors.dot(next, next));

    vectors.rewrite(
        current,
        next,
        (state, own, marks, at) -> {
          if (marks[at] != 0) {
            own[at] = scattered(state);
            own[at + 1] = scattered(~state);
          }
        });
    vectors.mix(current, next, 1, 0, 0, 0);
    size += marked;
    return marked;
  }

  /**
   * Makes the current vector a start that no symmetry keeps from the ground state: about half of it
   * is random, and the rest is the reference. It is real, and not normalised.
   */
  void start() {
    long reference = sector.reference();
    double weight = 2 * Math.sqrt((double) size);
    boolean all = isEverything();
    AmplitudeRule.Real rule =
        (state, own, unused, at) -> {
          own[at] = state == reference ? weight : all || !isZero(own, at) ? scattered(state) : 0;
          own[at + 1] = 0;
        };
    vectors.rewrite(current, next, rule);
  }

  /** Gives the next vector the zeros of the current one, and no others. */
  void confine() {
    if (isEverything()) {
      return;
    }
    vectors.rewrite(
        next,
        current,
        (state, own, mask, at) -> {
          if (isZero(mask, at)) {
            own[at] = 0;
            own[at + 1] = 0;
          } else if (isZero(own, at)) {
            own[at] = NEARLY_ZERO;
          }
        });
  }

  private boolean isEverything() {
    return size >= vectors.length();
  }

  private static boolean isZero(double[] amplitudes, int at) {
    return amplitudes[at] == 0 && amplitudes[at + 1] == 0;
  }

  /** Returns a number of size 1 to 2 that looks random, but is the same wherever it is stored. */
  static double scattered(long state) {
    // SplittableRandom's first draw, without the object, which the JIT does not always remove.
    long hash = state + 0x9e3779b97f4a7c15L;
    hash = (hash ^ (hash >>> 30)) * 0xbf58476d1ce4e5b9L;
    hash = (hash ^ (hash >>> 27)) * 0x94d049bb133111ebL;
    double uniform = (double) ((hash ^ (hash >>> 31)) >>> 11) * 0x1p-52 - 1;
    return uniform + Math.copySign(1, uniform);
  }
}
