package io.sparket.library.internal.krylov;

import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.util.function.LongConsumer;

/** An evolution as a polynomial in the Hamiltonian, whose cost and error are known in advance. */
public sealed interface Expansion permits Chebyshev, Ramp {
  /** The most vectors that an expansion works with. */
  int VECTORS = 4;

  /** Returns how often an operator is multiplied with a vector. */
  long products();

  /** Returns a bound on the distance by which the terms left out would move the state. */
  double truncation();

  /** Evolves the state, and tells a listener how many products are done. */
  void applyTo(ExtendedSimulator simulator, LongConsumer progress);
}
