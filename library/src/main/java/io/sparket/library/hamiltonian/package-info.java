/** Hamiltonians and observables, read from files or built from named models. */
package io.sparket.library.hamiltonian;
