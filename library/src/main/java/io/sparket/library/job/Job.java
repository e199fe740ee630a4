package io.sparket.library.job;

import io.sparket.kernels.Simulator;
import io.sparket.library.internal.method.JobSettings;
import io.sparket.library.internal.method.Preparable;
import io.sparket.library.internal.method.SuppliedHost;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * An immutable description of work. Each {@code with} method returns a changed copy, and refuses a
 * value that is wrong in itself. Settings that do not fit together are refused when the job is run
 * or planned, before any work. Either refusal is a {@link SettingException}.
 *
 * <p>Later releases may add kinds of job.
 */
public abstract sealed class Job extends Preparable permits CircuitJob, EvolveJob, GroundJob {
  private static final long serialVersionUID = 1;

  final JobSettings settings;

  Job(JobSettings settings) {
    this.settings = settings;
  }

  /** Widens the register to this many qubits. */
  public abstract Job withQubits(int count);

  /** Starts from a basis state; bit q of the index is qubit q. */
  public abstract Job withInitialState(long index);

  /** Asks for the counts of this many samples. */
  public abstract Job withShots(long count);

  /** Asks for the final amplitudes of these basis states. */
  public abstract Job withAmplitudes(long... indices);

  /** Asks for this many likeliest basis states. */
  public abstract Job withTop(int count);

  /** Asks for these observables, besides those that are asked for already. */
  public abstract Job observing(Observable... observables);

  /** Returns the register's width. */
  public abstract int qubits();

  /**
   * Does the work.
   *
   * @param simulators gives a new simulator at each call, all of one precision; the job closes
   *     them. Their seed decides every random outcome.
   */
  public final Report run(Supplier<? extends Simulator> simulators) {
    return SuppliedHost.run(this, simulators);
  }

  final JobSettings settingsObserving(Observable... observables) {
    return settings.observing(Arrays.stream(observables).map(Observable::quantity).toList());
  }
}
