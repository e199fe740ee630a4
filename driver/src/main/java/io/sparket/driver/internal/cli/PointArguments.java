package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.sweep.Settings;
import io.sparket.driver.internal.sweep.Solver.Point;
import io.sparket.library.hamiltonian.Model;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a point as the arguments of its verb.
 *
 * @param input the key that is no flag
 * @param switches the flags that take no value
 * @param files for each value that names a file, the part of it that is the file's name
 * @param states for each value that names a stored state, its place
 */
record PointArguments(
    String input, Set<String> switches, Map<String, String> files, Map<String, String> states)
    implements Serializable {
  static final String LOAD_STATE = "load-state";
  static final List<String> STATE_KEYS = List.of(LOAD_STATE, "save-state", "checkpoint");
  static final List<String> FILE_KEYS =
      List.of(SweepKeys.CIRCUIT, SweepKeys.HAMILTONIAN, "to", "observable");

  String[] of(Point point) {
    List<String> positional = new ArrayList<>(List.of("--"));
    List<String> arguments = new ArrayList<>(List.of("--seed", String.valueOf(point.seed())));
    for (Map.Entry<String, List<String>> setting : point.settings().values().entrySet()) {
      String key = setting.getKey();
      for (String value : setting.getValue()) {
        if (key.equals(input)) {
          positional.add(resolve(key, value, point));
        } else if (key.startsWith(SweepKeys.INPUT + ".")) {
          arguments.addAll(List.of("--" + SweepKeys.INPUT, member(key) + "=" + value));
        } else if (switches.contains(key)) {
          arguments.addAll(Boolean.parseBoolean(value) ? List.of("--" + key) : List.of());
        } else if (!key.contains(".") && !key.equals("repeat")) {
          arguments.addAll(List.of("--" + key, resolve(key, value, point)));
        }
      }
    }
    arguments.addAll(positional);
    return arguments.toArray(String[]::new);
  }

  /** Returns the name after a key's dot. */
  static String member(String key) {
    return key.substring(key.indexOf('.') + 1);
  }

  private String resolve(String key, String value, Point point) {
    if (STATE_KEYS.contains(key)) {
      String place = states.getOrDefault(value, value);
      return key.equals(LOAD_STATE)
          ? place
          : place.replaceFirst("(\\.npy|\\.parquet)?/*$", "-" + point.number() + "$1");
    }
    if (files.containsKey(value) && FILE_KEYS.contains(key)) {
      return value;
    }
    String group = SweepKeys.MODEL_GROUPS.get(key);
    return group == null ? value : model(value, group, point.settings());
  }

  private static String model(String name, String group, Settings settings) {
    Model model = Model.parse(name);
    for (String key : settings.values().keySet()) {
      if (key.startsWith(group + ".")) {
        model = model.with(member(key), settings.text(key).orElseThrow());
      }
    }
    return model.toString();
  }
}
