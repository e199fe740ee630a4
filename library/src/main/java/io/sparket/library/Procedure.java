package io.sparket.library;

/**
 * A quantum program that may measure. Unlike an {@link Operation}, it has no adjoint and no
 * controlled form.
 *
 * @param <T> what it finds out
 */
@FunctionalInterface
public interface Procedure<T> {
  /** Runs on the machine that owns the qubits, and returns the result. */
  T run(Machine machine);
}
