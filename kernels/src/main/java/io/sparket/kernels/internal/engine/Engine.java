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
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.plan.Scheduler;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** The simulator behind every backend: it checks requests and draws the random numbers. */
public final class Engine implements ExtendedSimulator, StateAccess {
  private static final int MAX_MARGINAL_QUBITS = 26;

  private final Backend backend;
  private final WorkCounter counter;
  private final Qubits qubits;
  private RandomGenerator random;
  private Pipeline pipeline;
  private boolean closed;

  /** Creates a simulator with no qubits on a new backend, which it will close. */
  public Engine(Backend backend, SimulatorOptions options) {
    this.backend = backend;
    counter = new WorkCounter(options.progress());
    pipeline = new Pipeline(backend, counter);
    qubits = new Qubits(0);
    random =
        options.seed().isPresent()
            ? new SplittableRandom(options.seed().getAsLong())
            : new SplittableRandom();
  }

  private Engine(Engine parent, Backend fork) {
    backend = fork;
    counter = parent.counter;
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
    return precision() == Precision.SINGLE;
  }

  @Override
  public Precision precision() {
    return backend.format().precision();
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
    return counter.snapshot(backend);
  }

  @Override
  public StateAccess access() {
    return this;
  }

  @Override
  public SettledState settle() {
    Readout readout = readout();
    return new SettledState(
        readout.embedding(qubits.mask()),
        ShardRanges.of(readout.frame().active()),
        readout.basisStates());
  }

  @Override
  public Backend backend() {
    open();
    return backend;
  }

  @Override
  public void load(Embedding embedding, AmplitudeSource amplitudes) {
    load(embedding, (ShardRanges ranges) -> backend.load(ranges, amplitudes));
  }

  @Override
  public void load(Embedding embedding, Consumer<ShardRanges> loader) {
    open();
    backend.reserve(embedding.bits());
    ShardRanges ranges = Scheduler.ranges(embedding.bits(), backend.partitionBits());
    pipeline = new Pipeline(backend, counter);
    loader.accept(ranges);
    pipeline = new Pipeline(backend, counter, embedding, ranges);
    qubits.add(embedding.qubits());
  }

  @Override
  public void withVectors(long[] directions, int count, Consumer<Vectors> work) {
    ShardVectors vectors = lendVectors(directions, count);
    boolean done = false;
    try {
      work.accept(vectors);
      takeBack(vectors);
      done = true;
    } finally {
      if (!done) {
        close();
      }
    }
  }

  @Override
  public ShardVectors lendVectors(long[] directions, int count) {
    qubits.require(Bits.union(directions));
    return ShardVectors.widening(backend, counter, settle(), directions, count);
  }

  @Override
  public ShardVectors resumeVectors(Embedding basis, int count) {
    ShardVectors vectors = ShardVectors.resuming(backend, counter, settle(), basis, count);
    qubits.free(qubits.mask());
    qubits.add(basis.qubits());
    return vectors;
  }

  @Override
  public void takeBack(ShardVectors vectors) {
    pipeline = vectors.keepFirst();
  }

  @Override
  public void damp(long mask, double factor) {
    on(mask).damp(mask, factor);
  }

  @Override
  public void reseed(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public void rescale(double scale) {
    open().settle().multiply(scale);
  }

  @Override
  public int activeBits() {
    return pipeline.activeBits();
  }

  @Override
  public boolean isDrained() {
    return pipeline.isDrained();
  }

  @Override
  public void skipGates(long count) {
    counter.countDone(count);
  }

  @Override
  public void skipMeasurement() {
    random.nextDouble();
  }

  @Override
  public void skipSample(int shots) {
    Draws.skipSample(shots, random);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      backend.close();
    }
  }
}
