/**
 * The sector engine: real vectors over the basis states of one particle number, and products with
 * an operator whose matrix is never stored. A vector is a matrix, so a term on one half of the
 * qubits adds whole rows or whole columns.
 */
package io.sparket.kernels.internal.sector;
