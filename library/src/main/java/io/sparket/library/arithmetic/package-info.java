/**
 * The quantum Fourier transform, and integer arithmetic built on it.
 *
 * <p>Arithmetic registers are little-endian and must not overlap. Each arithmetic operation
 * permutes basis states with phase exactly 1.
 */
package io.sparket.library.arithmetic;
