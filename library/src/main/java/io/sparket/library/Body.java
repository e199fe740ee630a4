package io.sparket.library;

import io.sparket.library.internal.operation.Action;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;

/** What an {@link Operation} consists of, before its own adjoint and controls. */
sealed interface Body {
  /** Returns the qubits that this body names itself, leaving out those of its parts. */
  default List<Qubit> qubits() {
    return List.of();
  }

  /** One gate. */
  record Single(Action action, List<Qubit> qubits) implements Body {}

  /** A check of the state, which throws if it fails. */
  record Assertion(Consumer<Machine> check, List<Qubit> qubits) implements Body {}

  /** Parts in time order; {@code surveyed} of them are checked before any gate is applied. */
  record Parts(long count, long surveyed, LongFunction<Operation> part) implements Body {}

  /** Outer, inner, and the adjoint of outer. */
  record Within(Operation outer, Operation inner) implements Body {}

  /** An operation that enclosing controls do not reach. */
  record Uncontrolled(Operation inner) implements Body {}

  /** An operation on qubits that exist only while it runs. */
  record Scratch(int count, Function<List<Qubit>, Operation> user) implements Body {}

  /** An operation that vouches for its qubits, so that it need not be read to check them. */
  record Declared(Operation inner, List<Qubit> qubits) implements Body {}
}
