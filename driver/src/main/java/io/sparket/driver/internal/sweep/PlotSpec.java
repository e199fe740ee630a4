package io.sparket.driver.internal.sweep;

import io.sparket.library.internal.text.Wording;
import io.sparket.library.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The section {@code plot} of a spec. Whatever it leaves out, {@link SweepPlot} chooses. */
final class PlotSpec {
  /** The time of a series, as a key that can be plotted. */
  static final String TIME = "t";

  private static final List<String> AXES = List.of("x", "y", "value");
  private static final List<String> WORDS = List.of("title", "x-label", "y-label", "value-label");

  private final Optional<Node.Mapping> section;

  private PlotSpec(Optional<Node.Mapping> section) {
    this.section = section;
  }

  static PlotSpec read(Optional<Node> node, List<Column> columns) {
    PlotSpec plot = new PlotSpec(node.map(found -> found.mapping("plot")));
    List<String> known =
        Stream.of(AXES, WORDS, List.of("average", "log")).flatMap(List::stream).toList();
    plot.section.ifPresent(section -> section.allowOnly(known));
    List<String> swept = new ArrayList<>(columns.stream().map(Column::key).toList());
    plot.requireAmong("average", swept);
    swept.add(TIME);
    plot.requireAmong("x", swept);
    plot.requireAmong("y", swept);
    plot.requireAmong("log", AXES);
    // Reading them now refuses a wrong shape before any point runs.
    WORDS.forEach(plot::text);
    plot.texts("value");
    Optional<String> x = plot.text("x");
    if (plot.text("y").isPresent() && (x.isEmpty() || x.equals(plot.text("y")))) {
      throw plot.scalars("y")
          .get(0)
          .refusal("a heat map needs different keys as x and y", "What is drawn goes in 'value'.");
    }
    return plot;
  }

  /** Refuses a word under a key of the section that is not one of the choices. */
  void requireAmong(String key, List<String> choices) {
    for (Node.Scalar word : scalars(key)) {
      if (!choices.contains(word.text())) {
        String some = String.join(", ", choices.subList(0, Math.min(choices.size(), 20)));
        throw word.refusal(
            "the plot's '" + key + "' cannot be " + Wording.quote(word.text()),
            Wording.didYouMean(word.text(), choices, "The choices are: " + some + "."));
      }
    }
  }

  boolean has(String key) {
    return node(key).isPresent();
  }

  Optional<String> text(String key) {
    return node(key).map(node -> node.scalar(key).text());
  }

  List<String> texts(String key) {
    return scalars(key).stream().map(Node.Scalar::text).toList();
  }

  private List<Node.Scalar> scalars(String key) {
    return node(key).stream()
        .flatMap(
            node -> node instanceof Node.Sequence list ? list.items().stream() : Stream.of(node))
        .map(node -> node.scalar(key))
        .toList();
  }

  private Optional<Node> node(String key) {
    return section.flatMap(mapping -> mapping.get(key));
  }
}
