/**
 * Algebra on sums of Pauli strings and of fermion operators, and the Jordan-Wigner map from the
 * second to the first.
 */
package io.sparket.library.internal.pauli;
