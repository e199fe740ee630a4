/**
 * Turns gates into ops. It fuses runs on one or two qubits, and absorbs X, CNOT and SWAP into a map
 * of the indices.
 */
package io.sparket.kernels.internal.gates;
