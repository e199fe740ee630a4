package io.sparket.driver.internal.job;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What to find out about the final state; zero or empty means not asked. */
public record Questions(
    long shots, long[] amplitudes, int top, Observables observables, Ends ends) {
  private static final int USUAL_SHOTS = 1024;
  private static final int USUAL_TOP = 16;

  public Questions(long shots, long[] amplitudes, int top, Observables observables) {
    this(shots, amplitudes, top, observables, Ends.NONE);
  }

  /** Returns what a user who asks for nothing would want. */
  public static Questions usual(int qubits, boolean measures) {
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

  /**
   * Answers all but the observables from a final state, and then shows that state to its reader.
   *
   * @param earlier the work of the job's other simulators
   */
  Answers answer(Simulator simulator, int qubits, Totals earlier) {
    Answers answers =
        new Answers(
            shots > 0 ? SampledCounts.draw(simulator, qubits, shots) : Map.of(),
            chosenAmplitudes(simulator),
            top > 0 ? simulator.top(top) : List.of(),
            Map.of(),
            OptionalDouble.empty(),
            earlier.plus(simulator.statistics()));
    ends.reader().ifPresent(action -> action.accept(simulator));
    return answers;
  }

  private List<Amplitude> chosenAmplitudes(Simulator simulator) {
    List<Complex> values = amplitudes.length == 0 ? List.of() : simulator.amplitudes(amplitudes);
    List<Amplitude> chosen = new ArrayList<>();
    for (int i = 0; i < amplitudes.length; i++) {
      chosen.add(new Amplitude(amplitudes[i], values.get(i)));
    }
    return chosen;
  }

  public boolean isEmpty() {
    return shots == 0 && amplitudes.length == 0 && top == 0 && observables.sums().isEmpty();
  }
}
