package io.sparket.library.internal.method;

import io.sparket.library.hamiltonian.Hamiltonian;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The settings that only an evolution has, and the checks that they fit together.
 *
 * @param measuresError whether to compare the final state with the exact one
 */
public record EvolveSettings(
    Dynamics dynamics,
    MethodSettings method,
    Cadence cadence,
    NoiseSettings noise,
    boolean measuresError)
    implements Serializable {
  /** Returns a closed evolution that is observed only at its end. */
  public static EvolveSettings of(Dynamics dynamics, MethodSettings method) {
    return new EvolveSettings(dynamics, method, new Cadence(0, 0), NoiseSettings.NONE, false);
  }

  /** Changes the method. */
  public EvolveSettings withMethod(MethodSettings changed) {
    return new EvolveSettings(dynamics, changed, cadence, noise, measuresError);
  }

  /** Changes when the state is observed. */
  public EvolveSettings withCadence(Cadence changed) {
    return new EvolveSettings(dynamics, method, changed, noise, measuresError);
  }

  /** Changes the noise. */
  public EvolveSettings withNoise(NoiseSettings changed) {
    return new EvolveSettings(dynamics, method, cadence, changed, measuresError);
  }

  /** Asks for the distance from the exact state. */
  public EvolveSettings measuringError() {
    return new EvolveSettings(dynamics, method, cadence, noise, true);
  }

  /** Returns the checked computation; {@code first} gives the default start. */
  public Computation prepare(
      Hamiltonian first, JobSettings settings, int qubits, Conditions conditions) {
    noise.check(method, dynamics.time());
    MethodChoice choice = MethodChoice.of(this, conditions);
    OptionalLong initial = settings.initialState(qubits, conditions);
    boolean loaded = conditions.loadsState();
    Start start = new Start(qubits, loaded ? 0 : initial.orElse(first.initialState()), loaded);
    Outputs outputs = outputs(settings, qubits, loaded);
    refuseClashes(outputs, conditions);
    settings.chosenOnes().ifPresent(ones -> checkOnes(ones, start));
    Evolution evolution =
        new Evolution(
            start,
            dynamics,
            noise.around(choice.method()),
            choice.steps(),
            cadence,
            outputs.probes());
    boolean vacuum =
        initial.isEmpty()
            && !loaded
            && first.isFermionic()
            && first.electrons().isEmpty()
            && first.initialState() == 0;
    List<String> warnings =
        vacuum
            ? List.of(
                "the file gives no electrons, so all modes start empty; fill some with `initial`")
            : List.of();
    Outputs asked = conditions.planning() ? outputs.withOneShot() : outputs;
    boolean widened = settings.qubits() > 0;
    return noise.isAveraged()
        ? TrajectoryAverage.of(evolution, noise.count(), asked, widened, warnings, conditions)
        : SingleEvolution.of(
            evolution, choice.search(), measuresError, asked, widened, warnings, conditions);
  }

  /** A series or an average with nothing to observe gets what a user would want to see. */
  private Outputs outputs(JobSettings settings, int qubits, boolean loaded) {
    Outputs asked = settings.outputs(qubits);
    boolean unobserved = asked.probes().names().isEmpty();
    if ((cadence.isSeries() && unobserved) || (noise.isAveraged() && asked.isEmpty())) {
      Stream<String> usual =
          Stream.of("magnetisation", Probes.ENERGY, Probes.RETURN).limit(loaded ? 2 : 3);
      return settings.observing(usual.map(Quantity::parse).toList()).outputs(qubits);
    }
    return asked.orUsual(false);
  }

  private void checkOnes(int ones, Start start) {
    Refuse.when(
        start.loaded() || noise.isAveraged(),
        "ones",
        "`ones` needs a basis state to start from, and no noise; drop it");
    Ones.check(
        ones,
        start.qubits(),
        dynamics.parts().stream().map(Dynamics.Part::operator).toList(),
        OptionalLong.of(start.basisState()));
  }

  private void refuseClashes(Outputs outputs, Conditions conditions) {
    Refuse.when(
        noise.isAveraged() && !outputs.probes().entropies().isEmpty(),
        "observe",
        "an average over trajectories has no single state to take the entropy of; drop it from `observe`");
    Refuse.when(
        conditions.loadsState() && (outputs.probes().returning() || measuresError),
        "load-state",
        "return-probability and `trotter-error` compare with a basis state; give `initial` in place of `load-state`");
    Refuse.when(
        measuresError && !dynamics.isLinear(),
        "trotter-error",
        "there is no exact state to compare with along a function of time; drop `trotter-error`");
    Refuse.when(
        noise.isAveraged()
            && (outputs.amplitudes().length > 0
                || outputs.top() > 0
                || conditions.savesState()
                || measuresError),
        measuresError
            ? "trotter-error"
            : outputs.top() > 0 ? "top" : conditions.savesState() ? "save-state" : "amplitudes",
        "an average over trajectories has no single state for `amplitudes`, `top`, `save-state` or `trotter-error`; ask for `observe` or `shots`");
  }
}
