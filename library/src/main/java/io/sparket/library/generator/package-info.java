/**
 * Hamiltonians as terms computed on demand, and their evolution.
 *
 * <p>Every evolution is e^(−iHt). The type names follow Microsoft's Q# libraries, whose evolutions
 * have the opposite sign.
 */
package io.sparket.library.generator;
