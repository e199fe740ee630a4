/**
 * Lanczos search and Chebyshev evolution, which need only products of a Pauli sum with a few
 * vectors.
 */
package io.sparket.library.internal.krylov;
