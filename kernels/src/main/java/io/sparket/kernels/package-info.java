/**
 * Gates, Pauli operators and the {@link io.sparket.kernels.Simulator} that runs them.
 *
 * <p>Bit q of an index or a mask is qubit q. Angles are radians. Global phase is always kept.
 */
package io.sparket.kernels;
