package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.gates.Fuser;
import io.sparket.kernels.internal.gates.GateOps;
import io.sparket.kernels.internal.state.AmplitudeSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Follows a job without amplitudes, to learn how many it would need. Its answers mean nothing: an
 * outcome that the frame does not fix is a coin toss, and every other number is 0.
 */
public final class DryRun implements ExtendedSimulator {
  private final Qubits qubits = new Qubits(0);
  private final RandomGenerator random = new SplittableRandom(0);
  private Frame frame = new Frame(op -> {});
  private Fuser fuser = new Fuser(frame::apply);
  private int peakBits;
  private long gates;

  /** Returns log2 of the most amplitudes that the job has needed at once. */
  public int peakBits() {
    settle();
    return peakBits;
  }

  /** Continues as if the state had been loaded, and reads none of it. */
  @Override
  public void load(Embedding embedding, AmplitudeSource amplitudes) {
    settle();
    qubits.add(embedding.qubits());
    frame = embedding.frame(Bits.low(embedding.bits()), op -> {});
    fuser = new Fuser(frame::apply);
  }

  /** Runs the gates that are held back, as the engine must before it answers a question. */
  private void settle() {
    fuser.flush(-1);
    peakBits = Math.max(peakBits, Long.bitCount(frame.active()));
  }

  @Override
  public int[] allocate(int count) {
    return qubits.allocate(count);
  }

  @Override
  public void release(int... released) {
    long mask = qubits.require(released);
    for (int qubit : released) {
      reset(qubit);
    }
    qubits.free(mask);
  }

  @Override
  public long allocated() {
    return qubits.mask();
  }

  @Override
  public void apply(Gate gate) {
    qubits.require(gate.support());
    gates++;
    fuser.accept(gate);
  }

  @Override
  public Result measure(PauliString observable) {
    boolean one = random.nextDouble() < probability(observable, Result.ONE);
    Result outcome = one ? Result.ONE : Result.ZERO;
    postselect(observable, outcome);
    return outcome;
  }

  @Override
  public double probability(PauliString observable, Result outcome) {
    long condition = condition(observable, outcome);
    if (observable.xMask() != 0 || (condition & ~Bits.ONE) != 0) {
      return 0.5;
    }
    return condition == 0 ? 1 : 0;
  }

  @Override
  public void postselect(PauliString observable, Result outcome) {
    long condition = condition(observable, outcome);
    long bit = Long.lowestOneBit(condition & ~Bits.ONE);
    peakBits = Math.max(peakBits, Long.bitCount(frame.active()));
    if (observable.xMask() != 0) {
      frame.apply(GateOps.pauli(0.5, new Complex(0.5, 0), observable));
    } else if (bit != 0) {
      LinearMap collapse = LinearMap.identity();
      collapse.thenFlip(bit, condition ^ bit);
      frame.relabel(collapse, frame.active() ^ bit);
    }
  }

  private long condition(PauliString observable, Result outcome) {
    fuser.flush(observable.xMask() == 0 ? observable.support() : -1);
    return frame.selector(observable.zMask()) ^ (outcome == Result.ONE ? Bits.ONE : 0);
  }

  @Override
  public double[] probabilities(int... chosen) {
    settle();
    return new double[1 << chosen.length];
  }

  @Override
  public long[] sample(int shots) {
    settle();
    return new long[shots];
  }

  @Override
  public List<Complex> amplitudes(long... indices) {
    settle();
    return Collections.nCopies(indices.length, Complex.ZERO);
  }

  @Override
  public List<Amplitude> top(int count) {
    settle();
    return List.of();
  }

  @Override
  public double[] expectations(List<PauliSum> observables) {
    settle();
    return new double[observables.size()];
  }

  @Override
  public Optional<Simulator> fork() {
    settle();
    return Optional.empty();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public Statistics statistics() {
    settle();
    return new Totals("none", "none", precision(), 1, gates, 0, 0);
  }

  @Override
  public Precision precision() {
    return Precision.DOUBLE;
  }

  @Override
  public void reseed(long seed) {}

  /** Damping reaches no new basis state. */
  @Override
  public void damp(long mask, double factor) {}

  /** Counts the memory of the vectors, and leaves the work undone. */
  @Override
  public void withVectors(long[] directions, int count, Consumer<Vectors> work) {
    for (long flip : directions) {
      fuser.accept(Gates.rotation(new PauliString(flip, 0), 1));
    }
    settle();
    peakBits = Math.max(peakBits, Long.bitCount(frame.active()) + Vectors.bitsFor(count));
  }

  @Override
  public StateAccess access() {
    throw new IllegalStateException("a dry run holds no amplitudes");
  }

  @Override
  public void close() {}
}
