/**
 * The simulator behind every backend. It feeds gates to the planner, hands the plan to a backend,
 * and reads answers back in terms of qubits.
 */
package io.sparket.kernels.internal.engine;
