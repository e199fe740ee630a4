package io.sparket.library.job;

import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.GroundSearch;
import io.sparket.library.internal.method.JobSettings;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.Wording;

/**
 * Finds the lowest energy of a Hamiltonian, by {@link Method#lanczos()} unless another method is
 * chosen. The ground state itself is built only if something is asked of it, or if it is saved.
 *
 * <p>Lanczos searches the basis states with a {@linkplain #withOnes number of ones}, if one is
 * given; else those that an initial state can reach; else the electron number and spin that the
 * Hamiltonian states; else everything.
 */
public final class GroundJob extends Job {
  private static final long serialVersionUID = 1;

  private final Hamiltonian hamiltonian;
  private final Method method;

  private GroundJob(Hamiltonian hamiltonian, Method method, JobSettings settings) {
    super(settings);
    this.hamiltonian = hamiltonian;
    this.method = method;
  }

  /** Returns the job that finds a Hamiltonian's lowest energy. */
  public static GroundJob of(Hamiltonian hamiltonian) {
    Refuse.overflow("hamiltonian", hamiltonian.sum(), 1, "the sum of the coefficients");
    return new GroundJob(hamiltonian, Method.lanczos(), JobSettings.NONE);
  }

  /** Searches by {@link Method#lanczos()} or {@link Method#phaseEstimation()}. */
  public GroundJob withMethod(Method chosen) {
    Refuse.when(
        chosen.settings.kind().evolves(),
        "method",
        "`method` " + chosen.name() + " finds no ground state; choose lanczos or phase-estimation");
    return new GroundJob(hamiltonian, chosen, settings);
  }

  /**
   * Searches only the basis states with this many ones. The Hamiltonian must conserve their number.
   */
  public GroundJob withOnes(int count) {
    return with(settings.withOnes(count));
  }

  /** Returns the Hamiltonian. */
  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  @Override
  public int qubits() {
    return settings.width(Math.max(1, hamiltonian.qubits()));
  }

  @Override
  public GroundJob withQubits(int count) {
    return with(settings.withQubits(count, hamiltonian.qubits()));
  }

  @Override
  public GroundJob withInitialState(long index) {
    return with(settings.withInitial(index));
  }

  @Override
  public GroundJob withShots(long count) {
    return with(settings.withShots(count));
  }

  @Override
  public GroundJob withAmplitudes(long... indices) {
    return with(settings.withAmplitudes(indices));
  }

  @Override
  public GroundJob withTop(int count) {
    return with(settings.withTop(count));
  }

  @Override
  public GroundJob observing(Observable... observables) {
    return with(settingsObserving(observables));
  }

  private GroundJob with(JobSettings changed) {
    return new GroundJob(hamiltonian, method, changed);
  }

  @Override
  protected Computation prepare(Conditions conditions) {
    return GroundSearch.of(hamiltonian, method.settings, settings, qubits(), conditions);
  }

  @Override
  public String toString() {
    return "find the ground state of " + Wording.count(qubits(), "qubit") + " by " + method;
  }
}
