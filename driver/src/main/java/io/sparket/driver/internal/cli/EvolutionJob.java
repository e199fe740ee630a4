package io.sparket.driver.internal.cli;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Evolves a basis state and answers questions about the result.
 *
 * @param evolution the operation to apply, given the register
 * @param energy the Hamiltonian, if its expectation value is wanted
 */
record EvolutionJob(
    int qubits,
    long initialState,
    Function<List<Qubit>, Operation> evolution,
    long gates,
    Questions questions,
    Optional<PauliSum> energy)
    implements Job {

  @Override
  public int simulatedQubits() {
    return qubits;
  }

  @Override
  public boolean random() {
    return questions.shots() > 0;
  }

  @Override
  public Job withOneShot() {
    return new EvolutionJob(
        qubits, initialState, evolution, gates, questions.withOneShot(), energy);
  }

  @Override
  public Job withEnds(Ends ends) {
    return new EvolutionJob(
        qubits, initialState, evolution, gates, questions.withEnds(ends), energy);
  }

  @Override
  public Answers run(Supplier<? extends Simulator> simulators) {
    try (Machine machine = Machine.on(simulators.get())) {
      Simulator simulator = machine.simulator();
      List<Qubit> register = machine.allocate(qubits);
      questions.ends().preparation().ifPresent(action -> action.accept(simulator));
      for (long rest = initialState; rest != 0; rest &= rest - 1) {
        machine.apply(Ops.x(register.get(Long.numberOfTrailingZeros(rest))));
      }
      machine.apply(evolution.apply(register));
      List<Double> values = expectations(simulator);
      Answers answers =
          new Answers(
              random() ? SampledCounts.draw(simulator, qubits, questions.shots()) : Map.of(),
              chosenAmplitudes(simulator),
              questions.top() > 0 ? simulator.top(questions.top()) : List.of(),
              questions.observables().named(values),
              energy.isPresent()
                  ? OptionalDouble.of(values.get(values.size() - 1))
                  : OptionalDouble.empty(),
              simulator.statistics());
      questions.ends().reader().ifPresent(action -> action.accept(simulator));
      return answers;
    }
  }

  /** Returns the observables' values and then the energy, from one query. */
  private List<Double> expectations(Simulator simulator) {
    List<PauliSum> sums = new ArrayList<>(questions.observables().sums());
    energy.ifPresent(sums::add);
    return sums.isEmpty()
        ? List.of()
        : Arrays.stream(simulator.expectations(sums)).boxed().toList();
  }

  private List<Amplitude> chosenAmplitudes(Simulator simulator) {
    long[] indices = questions.amplitudes();
    List<Complex> values = indices.length == 0 ? List.of() : simulator.amplitudes(indices);
    List<Amplitude> chosen = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      chosen.add(new Amplitude(indices[i], values.get(i)));
    }
    return chosen;
  }
}
