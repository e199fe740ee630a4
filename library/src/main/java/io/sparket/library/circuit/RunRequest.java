package io.sparket.library.circuit;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.Require;
import io.sparket.library.internal.circuit.RunQueries;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to report from a run of a {@link Circuit}. Immutable, and serializable if its actions are:
 * cast a lambda to {@code (Consumer<Simulator> & Serializable)} to make it so.
 */
public final class RunRequest implements Serializable {
  private static final long serialVersionUID = 1;

  private record Hooks(
      @Nullable Consumer<Simulator> preparation, @Nullable Consumer<Simulator> reader)
      implements Serializable {
    static final Hooks NONE = new Hooks(null, null);
  }

  private static final RunRequest EMPTY =
      new RunRequest(0, List.of(), List.of(), new long[0], 0, Hooks.NONE);

  private final long shots;
  private final List<PauliSum> observables;
  private final List<Integer> observedQubits;
  private final long[] amplitudes;
  private final int top;
  private final Hooks hooks;

  private RunRequest(
      long shots,
      List<PauliSum> observables,
      List<Integer> observedQubits,
      long[] amplitudes,
      int top,
      Hooks hooks) {
    this.shots = shots;
    this.observables = observables;
    this.observedQubits = observedQubits;
    this.amplitudes = amplitudes;
    this.top = top;
    this.hooks = hooks;
  }

  /** Returns the request that asks for nothing. */
  public static RunRequest empty() {
    return EMPTY;
  }

  /** Asks for the counts of this many shots; 0 asks for none. */
  public RunRequest withShots(long count) {
    Require.notNegative(count, "number of shots");
    return new RunRequest(count, observables, observedQubits, amplitudes, top, hooks);
  }

  /** Asks for expectation values, taken before the final measurements. */
  public RunRequest withObservables(List<PauliSum> sums) {
    return withObservables(sums, List.of());
  }

  /**
   * Asks for expectation values on qubits that a Pauli string cannot number, those above 62: qubit
   * j of the sums stands for the circuit's qubit {@code qubits.get(j)}. An empty list renames none.
   */
  public RunRequest withObservables(List<PauliSum> sums, List<Integer> qubits) {
    for (PauliSum sum : sums) {
      int needed = sum.width();
      if (!qubits.isEmpty() && qubits.size() < needed) {
        throw new IllegalArgumentException("qubit " + (needed - 1) + " has no entry in " + qubits);
      }
    }
    if (Set.copyOf(qubits).size() < qubits.size()) {
      throw new IllegalArgumentException("a qubit appears twice in " + qubits);
    }
    return new RunRequest(shots, List.copyOf(sums), List.copyOf(qubits), amplitudes, top, hooks);
  }

  /** Asks for the amplitudes of these basis states, taken before the final measurements. */
  public RunRequest withAmplitudes(long... indices) {
    return new RunRequest(shots, observables, observedQubits, indices.clone(), top, hooks);
  }

  /** Asks for this many likeliest basis states, taken before the final measurements. */
  public RunRequest withTop(int count) {
    Require.notNegative(count, "number of likeliest states");
    return new RunRequest(shots, observables, observedQubits, amplitudes, count, hooks);
  }

  /**
   * Starts the circuit from another state. The action gets the simulator with the circuit's qubits
   * allocated and in |0…0⟩. It may be called again for further shots, and must do the same then.
   */
  public RunRequest withPreparation(Consumer<Simulator> action) {
    Hooks changed = new Hooks(Objects.requireNonNull(action), hooks.reader());
    return new RunRequest(shots, observables, observedQubits, amplitudes, top, changed);
  }

  /**
   * Shows the state before the final measurements to an action, such as one that saves it. As for
   * amplitudes, there must be a single such state.
   */
  public RunRequest withFinalState(Consumer<Simulator> action) {
    Hooks changed = new Hooks(hooks.preparation(), Objects.requireNonNull(action));
    return new RunRequest(shots, observables, observedQubits, amplitudes, top, changed);
  }

  RunQueries queries() {
    return new RunQueries(
        shots,
        observables,
        observedQubits,
        amplitudes,
        top,
        Optional.ofNullable(hooks.preparation()),
        Optional.ofNullable(hooks.reader()));
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    if (hooks.preparation() != null) {
      Require.serializable(hooks.preparation(), "action of withPreparation", "Consumer<Simulator>");
    }
    if (hooks.reader() != null) {
      Require.serializable(hooks.reader(), "action of withFinalState", "Consumer<Simulator>");
    }
    out.defaultWriteObject();
  }
}
