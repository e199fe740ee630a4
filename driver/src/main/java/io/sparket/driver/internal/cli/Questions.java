package io.sparket.driver.internal.cli;

import io.sparket.kernels.Simulator;

/** What to find out about the final state; zero or empty means not asked. */
record Questions(long shots, long[] amplitudes, int top, Observables observables, Ends ends) {
  private static final int USUAL_SHOTS = 1024;
  private static final int USUAL_TOP = 16;

  Questions(long shots, long[] amplitudes, int top, Observables observables) {
    this(shots, amplitudes, top, observables, Ends.NONE);
  }

  /** Returns what a user who asks for nothing would want. */
  static Questions usual(int qubits, boolean measures) {
    boolean sample = measures || qubits > Simulator.MAX_QUBITS;
    return new Questions(
        sample ? USUAL_SHOTS : 0, new long[0], sample ? 0 : USUAL_TOP, new Observables(qubits));
  }

  Questions withOneShot() {
    return new Questions(1, amplitudes, top, observables, ends);
  }

  Questions withEnds(Ends changed) {
    return new Questions(shots, amplitudes, top, observables, changed);
  }

  boolean isEmpty() {
    return shots == 0 && amplitudes.length == 0 && top == 0 && observables.sums().isEmpty();
  }
}
