package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.gates.Frame;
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
    return Draws.sample(
        shots,
        random,
        (seed, intensity) ->
            backend.ask(new Draws(seed, intensity * frame.factor().absSquared(), basisStates())));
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
