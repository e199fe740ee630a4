package io.sparket.library.job;

import io.sparket.library.circuit.Circuit;
import io.sparket.library.internal.method.CircuitRun;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.JobSettings;
import io.sparket.library.internal.text.Wording;
import java.util.Objects;

/**
 * Runs a circuit. With nothing else asked, it reports the counts of 1,024 shots if the circuit
 * measures, and else the 16 likeliest basis states. {@link Circuit#run} tells how measurements in
 * the middle of a circuit are treated.
 */
public final class CircuitJob extends Job {
  private static final long serialVersionUID = 1;

  private final Circuit circuit;

  private CircuitJob(Circuit circuit, JobSettings settings) {
    super(settings);
    this.circuit = Objects.requireNonNull(circuit);
  }

  /** Returns the job that runs a circuit. */
  public static CircuitJob of(Circuit circuit) {
    return new CircuitJob(circuit, JobSettings.NONE);
  }

  /** Returns the circuit, as it was given. */
  public Circuit circuit() {
    return circuit;
  }

  @Override
  public int qubits() {
    return settings.width(circuit.qubits());
  }

  @Override
  public CircuitJob withQubits(int count) {
    return with(settings.withQubits(count, circuit.qubits()));
  }

  @Override
  public CircuitJob withInitialState(long index) {
    return with(settings.withInitial(index));
  }

  @Override
  public CircuitJob withShots(long count) {
    return with(settings.withShots(count));
  }

  @Override
  public CircuitJob withAmplitudes(long... indices) {
    return with(settings.withAmplitudes(indices));
  }

  @Override
  public CircuitJob withTop(int count) {
    return with(settings.withTop(count));
  }

  @Override
  public CircuitJob observing(Observable... observables) {
    return with(settingsObserving(observables));
  }

  private CircuitJob with(JobSettings changed) {
    return new CircuitJob(circuit, changed);
  }

  @Override
  protected Computation prepare(Conditions conditions) {
    return CircuitRun.of(circuit, settings, conditions);
  }

  @Override
  public String toString() {
    return "run a circuit on " + Wording.count(qubits(), "qubit");
  }
}
