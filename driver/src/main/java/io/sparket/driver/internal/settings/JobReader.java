package io.sparket.driver.internal.settings;

import io.sparket.kernels.RefusalException;
import io.sparket.library.circuit.Circuit;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.hamiltonian.ReadOptions;
import io.sparket.library.input.Source;
import io.sparket.library.internal.hamiltonian.HamiltonianName;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.job.CircuitJob;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Job;
import io.sparket.library.job.Method;
import io.sparket.library.job.Observable;
import io.sparket.library.job.Schedule;
import io.sparket.library.job.SettingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns named settings into a job, and reads the files that they name. */
public final class JobReader {
  private final Verb verb;
  private final Settings settings;
  private final Function<String, Source> sources;
  private final Consumer<String> warnings;
  private final ReadOptions reading;
  private boolean hasReadOperatorFile;

  /** Takes where the name of a file leads, and what hears of the files' oddities. */
  public JobReader(
      Verb verb, Settings settings, Function<String, Source> sources, Consumer<String> warnings) {
    this.verb = verb;
    this.settings = settings;
    this.sources = sources;
    this.warnings = warnings;
    reading =
        CommonSettings.READING.apply(
            ReadOptions.defaults().withLimits(CommonSettings.limits(settings)), settings);
  }

  /** Returns the files that the settings name, and reads none. */
  public List<Source> inputs() {
    Stream<Source> operators =
        Stream.of("hamiltonian", "to", "observable")
            .flatMap(setting -> settings.all(setting).stream())
            .flatMap(name -> HamiltonianName.parse(name, sources).file().stream());
    return Stream.concat(settings.all("circuit").stream().map(sources), operators).toList();
  }

  /** Returns the job. */
  public Job job() {
    Job job = job(this::circuit, () -> hamiltonian("hamiltonian", required("hamiltonian").text()));
    // Someone may take label-order for the order of the bits in counts or in the initial state.
    Optional<String> unused =
        Stream.of("label-order", "key").filter(name -> settings.get(name).isPresent()).findFirst();
    if (unused.isPresent() && !hasReadOperatorFile) {
      warnings.accept(
          "`" + unused.get() + "` changes nothing here; it is only for reading a Hamiltonian file");
    }
    return job;
  }

  /** Returns the job that the settings make of a circuit or a Hamiltonian that is at hand. */
  Job job(Supplier<Circuit> circuit, Supplier<Hamiltonian> hamiltonian) {
    Job job =
        switch (verb) {
          case RUN -> CircuitJob.of(circuit.get());
          case EVOLVE ->
              evolution(
                  MethodTables.EVOLVING.apply(Method.named("trotter"), settings),
                  required("time").real(),
                  hamiltonian);
          case GROUND ->
              search(MethodTables.SEARCHING.apply(Method.lanczos(), settings), hamiltonian);
        };
    job = CommonSettings.REPORTED.apply(CommonSettings.REGISTER.apply(job, settings), settings);
    for (String name : settings.all("observable")) {
      job = job.observing(Observable.of(name, hamiltonian("observable", name).sum()));
    }
    return job;
  }

  private Job evolution(Method method, double time, Supplier<Hamiltonian> hamiltonian) {
    Hamiltonian first = hamiltonian.get();
    Schedule schedule =
        settings
            .get("to")
            .map(to -> Schedule.ramp(first, hamiltonian("to", to.text())))
            .orElse(Schedule.of(first));
    EvolveJob job =
        MethodTables.CONSERVED.apply(EvolveJob.of(schedule, time).withMethod(method), settings);
    return MethodTables.NOISE.apply(MethodTables.EVOLUTION.apply(job, settings), settings);
  }

  private Job search(Method method, Supplier<Hamiltonian> hamiltonian) {
    return MethodTables.SECTOR.apply(GroundJob.of(hamiltonian.get()).withMethod(method), settings);
  }

  private SettingValue required(String setting) {
    return settings
        .get(setting)
        .orElseThrow(
            () -> new SettingException(setting, verb + " needs `" + setting + "`; add it"));
  }

  private Circuit circuit() {
    Map<String, String> inputs = new HashMap<>(settings.members("input"));
    settings.get("input").ifPresent(value -> inputs.putAll(value.pairs("theta=0.25")));
    inputs.forEach(
        (name, value) ->
            Refuse.when(
                value.isBlank(),
                "input",
                "`input` takes NAME=VALUE, but " + name + " has no value"));
    String name = required("circuit").text();
    Circuit circuit =
        blaming(
            "circuit",
            () -> Circuit.read(sources.apply(name), inputs, CommonSettings.limits(settings)));
    circuit.warnings().forEach(warnings);
    return circuit;
  }

  private Hamiltonian hamiltonian(String setting, String text) {
    HamiltonianName name = blaming(setting, () -> HamiltonianName.parse(text, sources));
    hasReadOperatorFile |= name.file().isPresent();
    Optional<Model> model =
        name.model()
            .map(plain -> withParameters(plain, Verb.MODEL_GROUPS.getOrDefault(setting, setting)));

    Hamiltonian hamiltonian =
        blaming(setting, () -> model.isPresent() ? model.get().hamiltonian() : name.load(reading));
    hamiltonian.warnings().forEach(warnings);
    return hamiltonian;
  }

  private Model withParameters(Model plain, String group) {
    Model model = plain;
    for (Map.Entry<String, String> parameter : settings.members(group).entrySet()) {
      Model before = model;
      model =
          blaming(
              group + "." + parameter.getKey(),
              () -> before.with(parameter.getKey(), parameter.getValue()));
    }
    return model;
  }

  /** Gives a reader's refusal the name of the setting that led to it. */
  private static <T> T blaming(String setting, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (RefusalException refusal) {
      throw new SettingException(setting, String.valueOf(refusal.getMessage()), refusal);
    }
  }
}
