/** Hamiltonians and observables read from files. */
package io.sparket.library.hamiltonian;
