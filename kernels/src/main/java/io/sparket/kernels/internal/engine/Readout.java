package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.query.Arrivals;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.query.Likeliest;
import io.sparket.kernels.internal.query.Lookup;
import io.sparket.kernels.internal.query.Marginals;
import io.sparket.kernels.internal.state.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Answers questions about a settled state in the user's qubit numbers. */
record Readout(Backend backend, Frame frame) {
  /** Shots drawn in one scan, which bounds the memory that a scan needs. */
  private static final int BATCH = 1 << 22;

  double[] probabilities(int[] qubits) {
    long[] selectors = new long[qubits.length];
    for (int i = 0; i < qubits.length; i++) {
      selectors[i] = frame.selector(1L << qubits[i]);
    }
    double[] probabilities = backend.ask(new Marginals(selectors));
    for (int i = 0; i < probabilities.length; i++) {
      probabilities[i] *= frame.factor().absSquared();
    }
    return probabilities;
  }

  long[] sample(int shots, RandomGenerator random) {
    long[] samples = new long[shots];
    for (int done = 0; done < shots; ) {
      int wanted = Math.min(BATCH, shots - done);
      System.arraycopy(drawAtLeast(wanted, random.nextLong()), 0, samples, done, wanted);
      done += wanted;
    }
    return samples;
  }

  /** Draws what {@link #sample} would. */
  static void skipSample(int shots, RandomGenerator random) {
    for (long done = 0; done < shots; done += BATCH) {
      random.nextLong();
    }
  }

  private long[] drawAtLeast(int shots, long seed) {
    // Six standard deviations to spare: a second scan is all but never needed.
    double intensity = (shots + 6 * Math.sqrt(shots) + 20) * frame.factor().absSquared();
    for (int attempt = 0; attempt < 4; attempt++, intensity *= 2) {
      Arrivals arrivals = backend.ask(new Draws(seed, intensity, basisStates()));
      if (arrivals.size() >= shots) {
        return arrivals.inOrder();
      }
    }
    throw new IllegalStateException("the state has lost its norm");
  }

  List<Complex> amplitudes(long[] basisStates) {
    long[] indices = new long[basisStates.length];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = frame.direction(basisStates[i] | Bits.ONE) & ~Bits.ONE;
    }
    double[] values = backend.ask(new Lookup(indices));
    List<Complex> amplitudes = new ArrayList<>(indices.length);
    for (int i = 0; i < indices.length; i++) {
      amplitudes.add(scaled(new Complex(values[2 * i], values[2 * i + 1])));
    }
    return amplitudes;
  }

  List<Amplitude> top(int count) {
    List<Amplitude> top = new ArrayList<>();
    if (count > 0) {
      for (Amplitude stored : backend.ask(new Likeliest(count, basisStates()))) {
        top.add(new Amplitude(stored.index(), scaled(stored.value())));
      }
    }
    return top;
  }

  Embedding embedding(long qubits) {
    LinearMap inverse = frame.inverse();
    return new Embedding(
        qubits,
        inverse.direction(Bits.ONE) & ~Bits.ONE,
        inverse.directions(Bits.split(frame.active())),
        frame.factor());
  }

  /** Adding 0 turns −0 into 0. */
  private Complex scaled(Complex stored) {
    return stored.times(frame.factor()).plus(Complex.ZERO);
  }

  long[] basisStates() {
    return frame.inverse().directions(Bits.split(-1));
  }
}
