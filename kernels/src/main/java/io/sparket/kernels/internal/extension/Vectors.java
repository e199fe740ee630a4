package io.sparket.kernels.internal.extension;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;

/**
 * Linear algebra on numbered vectors over the same basis states, for algorithms that are not
 * circuits. Vector 0 starts as the state, less its common factor; the others are 0. While a job is
 * only being planned every inner product is 0, which ends any iteration.
 */
public interface Vectors {
  /** A sum of Pauli terms times one vector, ready to be added to another any number of times. */
  interface Product {
    /** Adds the product, with the vectors as they now are. */
    void add();
  }

  /** Returns log2 of the memory that this many vectors take, counted in vectors. */
  static int bitsFor(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(2, count) - 1);
  }

  /** Returns the number of amplitudes in one vector. */
  long length();

  /** Returns how the amplitudes are stored. */
  Precision precision();

  /** Prepares to += operator·from. Terms that lead out of the stored basis states are left out. */
  Product product(PauliSum operator, int from, int to);

  /** Sets (a, b) to (aa·a + ab·b, ba·a + bb·b). */
  void mix(int a, int b, Complex aa, Complex ab, Complex ba, Complex bb);

  /** Sets (a, b) to (aa·a + ab·b, ba·a + bb·b). */
  default void mix(int a, int b, double aa, double ab, double ba, double bb) {
    mix(a, b, new Complex(aa, 0), new Complex(ab, 0), new Complex(ba, 0), new Complex(bb, 0));
  }

  /** Adds a multiple of one vector to another. */
  default void add(Complex factor, int from, int to) {
    mix(from, to, Complex.ONE, Complex.ZERO, factor, Complex.ONE);
  }

  /** Returns ⟨a|b⟩. */
  Complex inner(int a, int b);

  /** Returns the real part of ⟨a|b⟩, for half the arithmetic. */
  double dot(int a, int b);

  /** Changes each amplitude of a vector by a rule, which also sees that of a partner vector. */
  void rewrite(int vector, int partner, AmplitudeRule rule);

  /** Runs an action once the work given so far is done; for progress reports. */
  void whenDone(Runnable action);
}
