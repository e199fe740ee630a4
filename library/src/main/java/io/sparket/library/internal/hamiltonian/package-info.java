/**
 * Finds the Hamiltonian that a name stands for: a file, one entry of a file, or a built-in model
 * with its values.
 */
package io.sparket.library.internal.hamiltonian;
