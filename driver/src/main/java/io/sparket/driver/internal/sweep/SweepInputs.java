package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.FileNames;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.driver.internal.settings.Verb;
import io.sparket.driver.internal.state.SavedState;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.input.Source;
import io.sparket.library.internal.hamiltonian.HamiltonianName;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds the models, files and stored states that a spec names. */
final class SweepInputs {
  static final String LOAD_STATE = "load-state";
  static final List<String> STATE_KEYS = List.of(LOAD_STATE, "save-state", "checkpoint");

  private static final String CIRCUIT = "circuit";
  private static final List<String> FILE_KEYS = List.of(CIRCUIT, "hamiltonian", "to", "observable");

  private final InputFiles files;

  /** The spec and the files that it names, which no output may replace. */
  final List<Source> sources = new ArrayList<>();

  private final Spec spec;
  private final String specFile;
  private final FileLayer layer;
  private final Map<String, String> fileOfValue = new HashMap<>();
  private final Map<String, String> states = new HashMap<>();

  SweepInputs(Spec spec, String specFile, FileLayer layer, ReadLimits limits) {
    this.layer = layer;
    this.files = new InputFiles(limits);
    this.spec = spec;
    this.specFile = specFile;
    sources.add(layer.source(specFile));
    for (String key : spec.keys()) {
      for (String value : spec.values(key)) {
        try {
          add(key, value);
        } catch (RefusalException e) {
          throw spec.refusal(
              key, "cannot use " + Wording.quote(value), String.valueOf(e.getMessage()));
        }
      }
    }
    Verb.MODEL_GROUPS.forEach(this::requireParameters);
  }

  private void add(String key, String value) {
    if (STATE_KEYS.contains(key)) {
      states.put(value, FileNames.locationBeside(specFile, value));
    } else if (FILE_KEYS.contains(key) && model(key, value).isEmpty()) {
      String name =
          operator(key, value).isEmpty() ? value : value.substring(0, value.lastIndexOf('#'));
      if (!fileOfValue.containsValue(name)) {
        Source file = beside(name);
        sources.add(file);
        files.add(name, file, key.equals(CIRCUIT));
      }
      fileOfValue.put(value, name);
    }
  }

  private Optional<Model> model(String key, String value) {
    return parse(key, value).flatMap(HamiltonianName::model);
  }

  /** Returns the KEY of FILE#KEY. */
  private Optional<String> operator(String key, String value) {
    return parse(key, value).flatMap(HamiltonianName::key);
  }

  private Optional<HamiltonianName> parse(String key, String value) {
    return key.equals(CIRCUIT)
        ? Optional.empty()
        : Optional.of(HamiltonianName.parse(value, this::beside));
  }

  private Source beside(String name) {
    return layer.source(FileNames.beside(specFile, name));
  }

  /** Refuses a parameter that none of the spec's models has, since it would change nothing. */
  private void requireParameters(String owner, String group) {
    List<String> known =
        spec.values(owner).stream()
            .flatMap(value -> model(owner, value).stream())
            .flatMap(model -> model.parameters().stream())
            .map(parameter -> group + "." + parameter)
            .distinct()
            .toList();
    for (String key : spec.keys()) {
      if (key.startsWith(group + ".") && known.stream().noneMatch(key::equalsIgnoreCase)) {
        String advice =
            known.isEmpty()
                ? "Parameters need a named model, such as '" + owner + ": ising'."
                : Wording.choices(key, known);
        throw spec.refusal(key, "unknown key " + Wording.quote(key), advice);
      }
    }
  }

  Points points(List<String> limits) {
    return new SpecPoints(Verb.named(spec.verb()), spec.grid, files.bundle(), states, limits);
  }

  /** Returns a digest of each file and each state to load, by its name in the spec. */
  Map<String, String> digests() {
    Map<String, String> digests = new TreeMap<>(files.digests());
    for (String name : spec.values(LOAD_STATE)) {
      Location place = layer.location(states.getOrDefault(name, name));
      digests.put(name, SavedState.open(place, Simulator.MAX_QUBITS).identity());
    }
    return digests;
  }

  /** Returns the names, as in {@link #digests}, of what a point reads. */
  Set<String> readBy(Settings point) {
    Set<String> names = new HashSet<>(point.all(LOAD_STATE));
    for (String key : FILE_KEYS) {
      point.all(key).forEach(value -> names.add(fileOfValue.getOrDefault(value, value)));
    }
    return names;
  }
}
