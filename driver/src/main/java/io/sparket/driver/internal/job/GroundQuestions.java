package io.sparket.driver.internal.job;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.Totals;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** What to find out about a ground state, beyond its energy. */
public record GroundQuestions(int qubits, Questions questions) {
  /** Tells whether the state itself is needed, which costs more than its energy. */
  boolean needState() {
    return !questions.isEmpty() || questions.ends().reader().isPresent();
  }

  GroundQuestions withOneShot() {
    return questions.shots() == 0 ? this : new GroundQuestions(qubits, questions.withOneShot());
  }

  GroundQuestions withEnds(Ends ends) {
    return new GroundQuestions(qubits, questions.withEnds(ends));
  }

  /** Reads the state, if that is needed, and counts the work of earlier simulators too. */
  Answers answer(Simulator simulator, double energy, MethodReport report, Totals earlier) {
    List<PauliSum> sums = questions.observables().sums();
    double[] values = sums.isEmpty() ? new double[0] : simulator.expectations(sums);
    Map<String, Double> observed =
        questions.observables().named(Arrays.stream(values).boxed().toList());
    Moment found = new Moment(0, observed, OptionalDouble.of(energy), Map.of());
    return questions.answer(simulator, qubits, earlier).with(found, List.of(), Optional.of(report));
  }
}
