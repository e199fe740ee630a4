/**
 * Hamiltonians as terms computed on demand, and their evolution.
 *
 * <p>Every evolution is e^(−iHt). The type names follow Microsoft's Q# libraries, whose evolutions
 * have the opposite sign.
 *
 * <p>Every type here is serializable, so a Spark task can capture it. So is a lambda that stands
 * for an evolution set or unitary, if all that it captures is.
 */
package io.sparket.library.generator;
