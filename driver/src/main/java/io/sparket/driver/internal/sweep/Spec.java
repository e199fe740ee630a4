package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.settings.Settings;
import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.Fingerprint;
import io.sparket.library.internal.method.Refuse;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.tree.Node;
import io.sparket.library.job.Sweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/** A sweep, as its file describes it. */
public final class Spec {
  final SourceText source;
  final Grid grid;
  final List<Column> columns;
  final PlotSpec plot;
  private final String verb;
  private final OptionalLong seed;
  private final Map<String, Node> places;

  Spec(
      SourceText source,
      String verb,
      OptionalLong seed,
      Grid grid,
      List<Column> columns,
      PlotSpec plot,
      Map<String, Node> places) {
    this.source = source;
    this.verb = verb;
    this.seed = seed;
    this.grid = grid;
    this.columns = columns;
    this.plot = plot;
    this.places = places;
  }

  /** Describes the grid of a program's sweep. Its text is for people, and is not read again. */
  static Spec of(Sweep sweep) {
    StringBuilder text = new StringBuilder("# The grid of a sweep that a program made.\ngrid:\n");
    List<List<Settings>> axes = new ArrayList<>();
    Map<String, Column> columns = new LinkedHashMap<>();
    for (String key : sweep.keys()) {
      List<Object> values = sweep.values(key);
      Column column = Column.of(key, axes.size(), values);
      // Spark SQL ignores case.
      Column twin = columns.put(column.name().toLowerCase(Locale.ROOT), column);
      Refuse.when(
          twin != null, key, "the key '" + key + "' would share a column with another; rename it");
      axes.add(
          values.stream()
              .map(value -> new Settings(Map.of(key, List.of(value.toString()))))
              .toList());
      text.append("  ").append(key).append(": ").append(values).append('\n');
    }
    List<Column> all = List.copyOf(columns.values());
    Grid grid = new Grid(new Settings(Map.of()), axes);
    return new Spec(
        SourceText.of("the sweep", text.toString()),
        "",
        OptionalLong.empty(),
        grid,
        all,
        PlotSpec.read(Optional.empty(), all),
        Map.of());
  }

  /** Returns the verb that each point runs. */
  public String verb() {
    return verb;
  }

  /** Returns the seed of the whole sweep, if the file gives one. */
  public OptionalLong seed() {
    return seed;
  }

  /** Returns the number of points. */
  public int size() {
    return grid.size();
  }

  /** Returns the keys that any point has. */
  public Set<String> keys() {
    return places.keySet();
  }

  /** Returns each value that a key has at any point. */
  public List<String> values(String key) {
    return grid.values(key);
  }

  /** Returns a refusal that shows the first line that sets a key. */
  public RefusalException refusal(String key, String cause, String suggestion) {
    return Optional.ofNullable(places.get(key))
        .map(node -> node.refusal(cause, suggestion))
        .orElseGet(() -> source.refusal(cause, suggestion));
  }

  /** Returns a digest of the points and their order, which comments and the plot leave alone. */
  String fingerprint() {
    Fingerprint digest = new Fingerprint().add(verb);
    add(digest, grid.fixed());
    for (List<Settings> axis : grid.axes()) {
      digest.add("[");
      axis.forEach(entry -> add(digest, entry));
    }
    return digest.hex();
  }

  private static void add(Fingerprint digest, Settings settings) {
    StringBuilder text = new StringBuilder("{");
    new TreeMap<>(settings.values())
        .forEach(
            (key, values) -> {
              text.append('k').append(key.length()).append(':').append(key);
              values.forEach(v -> text.append('v').append(v.length()).append(':').append(v));
            });
    digest.add(text.toString());
  }
}
