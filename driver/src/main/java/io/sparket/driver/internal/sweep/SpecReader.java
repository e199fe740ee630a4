package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.settings.Key;
import io.sparket.driver.internal.settings.KeyReader;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.driver.internal.settings.Vocabulary;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import io.sparket.library.internal.tree.YamlReader;
import io.sparket.library.job.Sweep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;

/** Reads the YAML of a sweep. */
public final class SpecReader {

  private static final List<String> SECTIONS = List.of("verb", "seed", "grid", "list", "plot");

  private final Node.Mapping root;
  private final KeyReader keys;
  private final List<List<Settings>> axes = new ArrayList<>();
  private final Map<String, Integer> axisOfKey = new LinkedHashMap<>();

  private SpecReader(Node.Mapping root, Vocabulary vocabulary) {
    this.root = root;
    this.keys = new KeyReader(vocabulary);
  }

  /**
   * Reads a spec, or refuses it with the line at fault.
   *
   * @param defaults what the command line sets for points that do not set it themselves
   */
  public static Spec read(
      SourceText source,
      List<String> verbs,
      Function<String, Vocabulary> vocabularies,
      Map<String, String> defaults) {
    Node.Mapping root = YamlReader.read(source).mapping("a sweep's spec");
    String verb = KeyReader.verb(root, verbs);
    Vocabulary vocabulary = vocabularies.apply(verb);
    SpecReader reader = new SpecReader(root, vocabulary);
    Grid grid = reader.grid(defaults);
    if (!reader.keys.places().containsKey(vocabulary.input())) {
      throw root.refusal(
          "the spec has no '" + vocabulary.input() + "'", "Add it: " + verb + " works on it.");
    }
    List<Column> columns = reader.columns(grid);
    OptionalLong seed =
        root.get("seed").stream().mapToLong(node -> node.scalar("seed").whole("seed")).findAny();
    PlotSpec plot = PlotSpec.read(root.get("plot"), columns);
    return new Spec(source, verb, seed, grid, columns, plot, reader.keys.places());
  }

  private Grid grid(Map<String, String> defaults) {
    Settings written = keys.settings(keys.flatten(root, SECTIONS));
    root.get("list").ifPresent(this::addList);
    root.get("grid").ifPresent(node -> addGrid(node.mapping("grid"), written));
    Map<String, List<String>> fixed = new LinkedHashMap<>(written.values());
    defaults.forEach((key, value) -> fixed.putIfAbsent(key, List.of(value)));
    return new Grid(new Settings(fixed), axes);
  }

  private void addList(Node list) {
    List<Settings> entries = new ArrayList<>();
    for (Node item : list.sequence("list").items()) {
      entries.add(keys.settings(keys.flatten(item.mapping("an entry of list"), List.of())));
    }
    addAxis(entries, list);
  }

  private void addGrid(Node.Mapping grid, Settings fixed) {
    for (Map.Entry<String, Node> axis : keys.flatten(grid, List.of()).entrySet()) {
      String name = axis.getKey();
      Node node = axis.getValue();
      if (fixed.values().containsKey(name) || axisOfKey.containsKey(name)) {
        throw node.refusal(
            Wording.quote(name) + " is set both under 'grid' and outside it",
            "Remove one of the two.");
      }
      addAxis(
          choices(name, node).stream().map(values -> new Settings(Map.of(name, values))).toList(),
          node);
    }
  }

  private List<List<String>> choices(String name, Node node) {
    if (node instanceof Node.Mapping range) {
      return Ranges.expand(range).stream().map(v -> List.of(keys.checked(name, v, node))).toList();
    }
    List<Node> items = node instanceof Node.Sequence sequence ? sequence.items() : List.of(node);
    return items.stream().map(item -> keys.values(name, item)).toList();
  }

  private void addAxis(List<Settings> entries, Node place) {
    if (entries.isEmpty()) {
      throw place.refusal("this list is empty, so there are no points", "Add a value.");
    }
    entries.forEach(entry -> entry.values().keySet().forEach(k -> axisOfKey.put(k, axes.size())));
    axes.add(entries);
    if (axes.stream().mapToLong(List::size).reduce(1, (a, b) -> a * b) > Sweep.MAX_POINTS) {
      throw place.refusal(
          "with this the sweep has over " + Sweep.MAX_POINTS + " points",
          "Take fewer values, or split the sweep.");
    }
  }

  private List<Column> columns(Grid grid) {
    List<Column> columns = new ArrayList<>();
    Map<String, String> keyOfName = new HashMap<>();
    axisOfKey.forEach(
        (name, axis) -> {
          Key key = keys.key(name);
          Key.Kind kind = key.repeatable() ? Key.Kind.TEXT : key.kind();
          Column column = Column.of(name, kind, axis, grid.values(name));
          // Spark SQL ignores case.
          String twin = keyOfName.put(column.name().toLowerCase(Locale.ROOT), name);
          if (twin != null) {
            throw Objects.requireNonNull(keys.places().get(name))
                .refusal(
                    Wording.quote(name) + " would share a column with " + Wording.quote(twin),
                    "Spell them alike, or rename one by more than its case.");
          }
          columns.add(column);
        });
    return columns;
  }
}
