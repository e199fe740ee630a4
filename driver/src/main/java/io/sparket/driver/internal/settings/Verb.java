package io.sparket.driver.internal.settings;

import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The kinds of job, each with its table of settings. A new setting there needs nothing here. */
public enum Verb {
  RUN,
  EVOLVE,
  GROUND;

  /** The settings that can name a model, and the prefix of its parameters. */
  public static final Map<String, String> MODEL_GROUPS = Map.of("hamiltonian", "model", "to", "to");

  private static final List<String> OF_A_WHOLE_SWEEP =
      List.of(
          "master", "partitions", "conf", "threads", "memory", "limit", "format", "output", "plot");

  /** Returns the verbs' names. */
  public static List<String> names() {
    return Arrays.stream(values()).map(Verb::toString).toList();
  }

  /** Returns the verb of one of the {@link #names}. */
  public static Verb named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the setting that names what the verb works on. */
  public String input() {
    return this == RUN ? "circuit" : "hamiltonian";
  }

  /** Returns its other settings, in the order of the help. */
  public List<Section<?>> sections() {
    List<Section<?>> sections =
        new ArrayList<>(
            switch (this) {
              case RUN -> List.of(CommonSettings.CIRCUIT);
              case EVOLVE ->
                  List.of(
                      MethodTables.EVOLUTION,
                      MethodTables.EVOLVING,
                      MethodTables.NOISE,
                      MethodTables.CONSERVED);
              case GROUND -> List.of(MethodTables.SECTOR, MethodTables.SEARCHING);
            });
    Collections.addAll(
        sections,
        CommonSettings.REPORTED,
        CommonSettings.REGISTER,
        RunSettings.SEED,
        RunSettings.PLACE,
        RunSettings.STATES,
        CommonSettings.READING);
    return sections;
  }

  /** Returns the keys of a point of a sweep. */
  public Vocabulary ofPoints() {
    return vocabulary(
        Stream.concat(OF_A_WHOLE_SWEEP.stream(), Stream.of("seed")).toList(), OF_A_WHOLE_SWEEP);
  }

  /** Returns the members of a JSON request, whose caller has chosen where it runs. */
  Vocabulary ofRequests() {
    return vocabulary(List.of("master", "conf", "memory"), List.of());
  }

  private Vocabulary vocabulary(List<String> without, List<String> commandLine) {
    Map<String, Key> keys = new LinkedHashMap<>(Map.of(input(), Key.TEXT));
    sections()
        .forEach(
            section ->
                section.settings().forEach(setting -> keys.put(setting.name(), setting.key())));
    Set<String> groups = new TreeSet<>();
    keys.keySet().stream()
        .filter(MODEL_GROUPS::containsKey)
        .map(MODEL_GROUPS::get)
        .forEach(groups::add);
    if (keys.remove("input") != null) {
      groups.add("input");
    }
    without.forEach(keys::remove);
    return new Vocabulary(input(), keys, List.copyOf(groups), commandLine);
  }

  @Override
  public String toString() {
    return Wording.spelling(name());
  }
}
