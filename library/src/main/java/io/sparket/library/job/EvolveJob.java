package io.sparket.library.job;

import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.internal.method.Cadence;
import io.sparket.library.internal.method.Computation;
import io.sparket.library.internal.method.Conditions;
import io.sparket.library.internal.method.EvolveSettings;
import io.sparket.library.internal.method.JobSettings;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.Wording;

/**
 * Evolves a state by e^(−iHt), and observes it on the way. It starts from the initial state, or
 * else from {@link Hamiltonian#initialState()}.
 *
 * <pre>{@code
 * EvolveJob job =
 *     EvolveJob.of(Model.parse("ising:sites=12").hamiltonian(), 2.0)
 *         .withMethod(Method.trotter(2).withSteps(40))
 *         .withTimePoints(8)
 *         .observing(Observable.magnetisation(), Observable.energy());
 * Report report = job.run(LocalSimulator::create);
 * }</pre>
 *
 * <p>With nothing asked, it reports the 16 likeliest basis states; a series or an average reports
 * the magnetisation, the energy and the return probability.
 */
public final class EvolveJob extends Job {
  private static final long serialVersionUID = 1;

  private final Schedule schedule;
  private final EvolveSettings own;

  private EvolveJob(Schedule schedule, EvolveSettings own, JobSettings settings) {
    super(settings);
    this.schedule = schedule;
    this.own = own;
  }

  /** Returns the job that evolves under a Hamiltonian for a time; a negative one goes backwards. */
  public static EvolveJob of(Hamiltonian hamiltonian, double time) {
    return of(Schedule.of(hamiltonian), time);
  }

  /** Returns the job that evolves under a Hamiltonian that changes, from time 0 to {@code time}. */
  public static EvolveJob of(Schedule schedule, double time) {
    return new EvolveJob(
        schedule,
        EvolveSettings.of(schedule.over(time), Method.trotter(2).settings),
        JobSettings.NONE);
  }

  /** Chooses the method. The default is {@code Method.trotter(2)}, which still lacks its steps. */
  public EvolveJob withMethod(Method method) {
    Refuse.when(
        !method.settings.kind().evolves(),
        "method",
        "`method` " + method.name() + " does not evolve; choose trotter, qdrift, lcu or exact");
    return with(own.withMethod(method.settings));
  }

  /** Observes at this many evenly spaced times, of which the last is the end. */
  public EvolveJob withTimePoints(long count) {
    Refuse.outside("time-points", count, 1, Integer.MAX_VALUE);
    return with(own.withCadence(new Cadence(own.cadence().every(), count)));
  }

  /** Observes after each so many steps, and at the end. */
  public EvolveJob withEvery(long steps) {
    Refuse.belowOne("every", steps);
    return with(own.withCadence(new Cadence(steps, own.cadence().points())));
  }

  /** Lets each qubit decay from 1 to 0 at this rate. The results are means over trajectories. */
  public EvolveJob withDecay(double rate) {
    return with(own.withNoise(own.noise().withDecay(rate)));
  }

  /** Lets each qubit suffer Z flips at this rate. The results are means over trajectories. */
  public EvolveJob withDephasing(double rate) {
    return with(own.withNoise(own.noise().withDephasing(rate)));
  }

  /**
   * Averages this many random evolutions, of noise or of qDRIFT. With noise the default is 1,000.
   */
  public EvolveJob withTrajectories(int count) {
    return with(own.withNoise(own.noise().withTrajectories(count)));
  }

  /** Also reports, as the figure {@code error}, the final state's distance from the exact one. */
  public EvolveJob withTrotterError() {
    return with(own.measuringError());
  }

  /** Returns the Hamiltonian; along a schedule, the first that was named. */
  public Hamiltonian hamiltonian() {
    return schedule.first();
  }

  @Override
  public int qubits() {
    return settings.width(Math.max(1, schedule.qubits()));
  }

  @Override
  public EvolveJob withQubits(int count) {
    return with(settings.withQubits(count, schedule.qubits()));
  }

  @Override
  public EvolveJob withInitialState(long index) {
    return with(settings.withInitial(index));
  }

  /**
   * Has the job refused unless the Hamiltonian conserves the number of ones, and the first state
   * has this many.
   */
  public EvolveJob withOnes(int count) {
    return with(settings.withOnes(count));
  }

  @Override
  public EvolveJob withShots(long count) {
    return with(settings.withShots(count));
  }

  @Override
  public EvolveJob withAmplitudes(long... indices) {
    return with(settings.withAmplitudes(indices));
  }

  @Override
  public EvolveJob withTop(int count) {
    return with(settings.withTop(count));
  }

  @Override
  public EvolveJob observing(Observable... observables) {
    return with(settingsObserving(observables));
  }

  private EvolveJob with(JobSettings changed) {
    return new EvolveJob(schedule, own, changed);
  }

  private EvolveJob with(EvolveSettings changed) {
    return new EvolveJob(schedule, changed, settings);
  }

  @Override
  protected Computation prepare(Conditions conditions) {
    return own.prepare(schedule.first(), settings, qubits(), conditions);
  }

  @Override
  public String toString() {
    return "evolve "
        + Wording.count(qubits(), "qubit")
        + " for time "
        + own.dynamics().time()
        + " by "
        + own.method();
  }
}
