package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.plan.Scheduler;
import io.sparket.kernels.internal.state.Spread;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** The simulator behind every backend: it checks requests and draws the random numbers. */
public final class Engine implements Simulator {
  private static final int MAX_MARGINAL_QUBITS = 26;

  private final Backend backend;
  private final Tally tally;
  private final Qubits qubits;
  private RandomGenerator random;
  private Pipeline pipeline;
  private boolean closed;

  /** Creates a simulator with no qubits on a new backend, which it will close. */
  public Engine(Backend backend, SimulatorOptions options) {
    this.backend = backend;
    tally = new Tally(options.progress());
    pipeline = new Pipeline(backend, tally);
    qubits = new Qubits(0);
    random =
        options.seed().isPresent()
            ? new SplittableRandom(options.seed().getAsLong())
            : new SplittableRandom();
  }

  private Engine(Engine parent, Backend fork) {
    backend = fork;
    tally = parent.tally;
    pipeline = new Pipeline(parent.pipeline, fork);
    qubits = new Qubits(parent.qubits.mask());
    random = parent.random;
  }

  private Pipeline open() {
    if (closed) {
      throw new IllegalStateException("the simulator is closed");
    }
    return pipeline;
  }

  private Pipeline on(long mask) {
    open();
    qubits.require(mask);
    return pipeline;
  }

  @Override
  public int[] allocate(int count) {
    open();
    return qubits.allocate(count);
  }

  @Override
  public void release(int... released) {
    long mask = qubits.require(released);
    for (int qubit : released) {
      double stray = probability(PauliString.of(Pauli.Z, qubit), Result.ONE);
      if (backend.holdsAmplitudes() && stray > (isSingle() ? 1e-6 : 1e-10)) {
        throw new IllegalStateException(
            "qubit %d is not in |0⟩: it reads 1 with probability %.3g; uncompute or reset it first"
                .formatted(qubit, stray));
      }
    }
    for (int qubit : released) {
      postselect(PauliString.of(Pauli.Z, qubit), Result.ZERO);
    }
    qubits.free(mask);
  }

  @Override
  public long allocated() {
    return qubits.mask();
  }

  @Override
  public void apply(Gate gate) {
    on(gate.support()).apply(gate);
  }

  @Override
  public Result measure(PauliString observable) {
    double[] weights = weights(observable);
    // Drawn even for a certain outcome, so that later draws do not depend on rounding.
    boolean one = random.nextDouble() * (weights[0] + weights[1]) < weights[1];
    Result outcome = one ? Result.ONE : Result.ZERO;
    pipeline.project(observable, outcome, weights[one ? 1 : 0]);
    return outcome;
  }

  @Override
  public double probability(PauliString observable, Result outcome) {
    double[] weights = weights(observable);
    return weights[outcome == Result.ONE ? 1 : 0] / (weights[0] + weights[1]);
  }

  @Override
  public void postselect(PauliString observable, Result outcome) {
    double weight = weights(observable)[outcome == Result.ONE ? 1 : 0];
    if (weight == 0) {
      throw new IllegalStateException("measuring " + observable + " cannot give " + outcome);
    }
    pipeline.project(observable, outcome, weight);
  }

  /** Returns the weight of each outcome, with what is only rounding noise set to 0. */
  private double[] weights(PauliString observable) {
    double[] weights = on(observable.support()).weights(observable);
    double rounding = isSingle() ? 1e-6 : 1e-13;
    // A Z measurement sums squares; any other takes a difference of sums.
    double noise = observable.xMask() == 0 ? rounding * rounding : rounding;
    for (int i = 0; i < weights.length; i++) {
      weights[i] = weights[i] < noise ? 0 : weights[i];
    }
    return weights;
  }

  private boolean isSingle() {
    return backend.format().precision() == Precision.SINGLE;
  }

  @Override
  public double[] probabilities(int... chosen) {
    if (chosen.length > MAX_MARGINAL_QUBITS) {
      throw new IllegalArgumentException(
          "a distribution over %d qubits is too large to list; choose at most %d, or sample"
              .formatted(chosen.length, MAX_MARGINAL_QUBITS));
    }
    qubits.require(chosen);
    return readout().probabilities(chosen);
  }

  @Override
  public long[] sample(int shots) {
    requireCount(shots, "shots");
    return readout().sample(shots, random);
  }

  @Override
  public List<Complex> amplitudes(long... indices) {
    for (long index : indices) {
      qubits.require(index);
    }
    return readout().amplitudes(indices);
  }

  @Override
  public List<Amplitude> top(int count) {
    requireCount(count, "basis states");
    return readout().top(count);
  }

  private Readout readout() {
    return new Readout(backend, open().settle());
  }

  private static void requireCount(int count, String what) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of " + what + " is negative: " + count);
    }
  }

  @Override
  public double[] expectations(List<PauliSum> observables) {
    long support = 0;
    for (PauliSum observable : observables) {
      support |= observable.support();
    }
    return on(support).expectations(observables);
  }

  @Override
  public Optional<Simulator> fork() {
    open().settle();
    return backend.fork().map(copy -> new Engine(this, copy));
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Statistics statistics() {
    if (!closed) {
      pipeline.settle();
    }
    return tally.snapshot(backend);
  }

  /**
   * A state with no gate waiting; it holds until the engine is used again.
   *
   * @param basisStates what each bit of a stored index adds to the basis state
   */
  public record Settled(Embedding embedding, Spread spread, long[] basisStates) {}

  /** Hands every gate to the backend, and returns what its amplitudes then mean. */
  public Settled settle() {
    Readout readout = readout();
    return new Settled(
        readout.embedding(qubits.mask()),
        Spread.of(readout.frame().active()),
        readout.basisStates());
  }

  /** Returns where the amplitudes live. */
  public Backend backend() {
    open();
    return backend;
  }

  /**
   * Replaces the state, and allocates the embedding's qubits; any others are then in |0⟩.
   *
   * @param loader puts the amplitudes into the backend, or else leaves it as a new one
   */
  public void load(Embedding embedding, Consumer<Spread> loader) {
    open();
    backend.reserve(embedding.bits());
    Spread spread = Scheduler.spread(embedding.bits(), backend.partitionBits());
    pipeline = new Pipeline(backend, tally);
    loader.accept(spread);
    pipeline = new Pipeline(backend, tally, embedding, spread);
    qubits.add(embedding.qubits());
  }

  /**
   * Lends the state as the first of several vectors, and takes that vector back as the state, which
   * the work must leave normalised. If the work fails, the simulator is closed.
   *
   * @param directions the flips of qubits by which the vectors may differ from the state
   * @param count the number of vectors, from 2 to 4
   */
  public void withVectors(long[] directions, int count, Consumer<Vectors> work) {
    qubits.require(Bits.union(directions));
    Vectors vectors = new Vectors(backend, tally, settle(), directions, count);
    boolean done = false;
    try {
      work.accept(vectors);
      pipeline = vectors.close();
      done = true;
    } finally {
      if (!done) {
        close();
      }
    }
  }

  /**
   * Multiplies each amplitude by a factor once for each of these qubits that is 1, and normalises:
   * what it does to a state to see none of them decay.
   */
  public void damp(long mask, double factor) {
    on(mask).damp(mask, factor);
  }

  /** Starts the random source afresh; forks made earlier keep the old one. */
  public void reseed(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Multiplies the state by a number, to correct the norm of one that was loaded. */
  public void rescale(double scale) {
    open().settle().multiply(scale);
  }

  /** Returns about log2 of the amplitudes that the latest gate works on. */
  public int activeBits() {
    return pipeline.activeBits();
  }

  /** Tells whether the planner holds no work back. */
  public boolean isDrained() {
    return pipeline.isDrained();
  }

  /** Counts gates that an earlier run has applied, in statistics and progress. */
  public void skipGates(long count) {
    tally.countDone(count);
  }

  /** Draws from the random source as {@link #measure} does. */
  public void skipMeasurement() {
    random.nextDouble();
  }

  /** Draws from the random source as {@link #sample} does. */
  public void skipSample(int shots) {
    Readout.skipSample(shots, random);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      backend.close();
    }
  }
}
