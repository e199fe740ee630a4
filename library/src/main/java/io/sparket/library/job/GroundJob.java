package io.sparket.library.job;

import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.GroundSearch;
import io.sparket.library.internal.method.JobSettings;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.Wording;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lowest energy of a Hamiltonian, by {@link Method#lanczos()} unless another method is
 * chosen. The ground state itself is built only if something is asked of it, or if it is saved.
 *
 * <p>Lanczos searches the basis states with a {@linkplain #withOnes number of ones}, or those that
 * the initial state can reach, if either is given; else the electron number and spin that the
 * Hamiltonian states; else everything.
 */
public final class GroundJob extends Job {
  private static final long serialVersionUID = 1;

  private final Hamiltonian hamiltonian;
  private final Method method;

  private final @Nullable Integer ones;

  private GroundJob(
      Hamiltonian hamiltonian, Method method, @Nullable Integer ones, JobSettings settings) {
    super(settings);
    this.ones = ones;
    this.hamiltonian = hamiltonian;
    this.method = method;
  }

  /** Returns the job that finds a Hamiltonian's lowest energy. */
  public static GroundJob of(Hamiltonian hamiltonian) {
    Refuse.overflow("hamiltonian", hamiltonian.sum(), 1, "the sum of the coefficients");
    return new GroundJob(hamiltonian, Method.lanczos(), null, JobSettings.NONE);
  }

  /** Searches by {@link Method#lanczos()} or {@link Method#phaseEstimation()}. */
  public GroundJob withMethod(Method chosen) {
    Refuse.when(
        chosen.settings.kind().evolves(),
        "method",
        "`method` " + chosen.name() + " finds no ground state; choose lanczos or phase-estimation");
    return new GroundJob(hamiltonian, chosen, ones, settings);
  }

  /**
   * Searches only the basis states with this many ones. The Hamiltonian must conserve their number.
   */
  public GroundJob withOnes(int count) {
    Refuse.outside("ones", count, 0, Simulator.MAX_QUBITS);
    return new GroundJob(hamiltonian, method, count, settings);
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
    return new GroundJob(hamiltonian, method, ones, changed);
  }

  @Override
  protected Computation prepare(Conditions conditions) {
    return GroundSearch.of(
        hamiltonian,
        method.settings,
        ones == null ? OptionalInt.empty() : OptionalInt.of(ones),
        settings,
        qubits(),
        conditions);
  }

  @Override
  public String toString() {
    return "find the ground state of " + Wording.count(qubits(), "qubit") + " by " + method;
  }
}
