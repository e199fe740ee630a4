package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.settings.Settings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The points of a sweep: every choice of one entry from each axis, with the last axis changing
 * fastest. They are numbered, and never all held at once.
 *
 * @param fixed what holds for every point whose entries do not say otherwise
 */
record Grid(Settings fixed, List<List<Settings>> axes) implements Serializable {
  int size() {
    return axes.stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
  }

  Settings settings(int point) {
    Map<String, List<String>> values = new LinkedHashMap<>(fixed.values());
    int stride = size();
    for (List<Settings> axis : axes) {
      stride /= axis.size();
      values.putAll(axis.get(point / stride % axis.size()).values());
    }
    return new Settings(values);
  }

  /** Returns each value that a key has at any point. */
  List<String> values(String key) {
    Set<String> values = new LinkedHashSet<>();
    for (List<Settings> axis : axes) {
      axis.forEach(entry -> values.addAll(entry.all(key)));
      if (!values.isEmpty() && axis.stream().allMatch(entry -> entry.values().containsKey(key))) {
        return List.copyOf(values);
      }
    }
    values.addAll(fixed.all(key));
    return List.copyOf(values);
  }

  /** Returns what a column holds at each entry of its axis. */
  List<Optional<String>> along(Column column) {
    List<Optional<String>> cells = new ArrayList<>();
    for (Settings entry : axes.get(column.axis())) {
      cells.add(entry.text(column.key()).or(() -> fixed.text(column.key())));
    }
    return cells;
  }
}
