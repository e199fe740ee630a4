package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.plot.Plot;
import io.sparket.driver.internal.plot.Plot.Cell;
import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.plot.Plot.Scale;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.settings.KeyReader;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a sweep's table into curves or a heat map. */
public final class SweepPlot {
  private static final List<String> USUALLY_AVERAGED = List.of("model.seed", KeyReader.REPEAT);

  /** A second key with more values than this is clearer as a heat map than as curves. */
  private static final int FEW = 8;

  /** About the pixels of the picture. */
  private static final int MOST_PLACES = 500_000;

  private record Place(double x, double y) {
    static final Comparator<Place> ORDER =
        Comparator.comparingDouble(Place::x).thenComparingDouble(Place::y);
  }

  private final Table table;
  private final PlotSpec asked;
  private final Drawn drawn;
  private final String name;
  private final Consumer<String> warnings;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final List<Dimension> averaged = new ArrayList<>();
  private int places;

  private SweepPlot(Table table, String name, Consumer<String> warnings) throws IOException {
    this.table = table;
    this.asked = table.spec.plot;
    this.drawn = Drawn.of(table);
    this.name = name;
    this.warnings = warnings;
    if (drawn.inSeries()) {
      dimensions.add(Dimension.TIME);
    }
    table.spec.columns.forEach(column -> dimensions.add(Dimension.of(column, table.spec.grid)));
    List<String> keys = dimensions.stream().map(Dimension::key).toList();
    asked.requireAmong("x", keys);
    asked.requireAmong("y", keys);
  }

  /** Returns the plot that the spec asks for, titled {@code name} unless it has a title. */
  public static Plot of(Table table, String name, Consumer<String> warnings) throws IOException {
    return new SweepPlot(table, name, warnings).build();
  }

  private Plot build() throws IOException {
    List<String> noise = asked.has("average") ? asked.texts("average") : USUALLY_AVERAGED;
    List<Dimension> varying =
        dimensions.stream().filter(dimension -> dimension.values().size() != 1).toList();
    Dimension x =
        named("x")
            .or(() -> varying.stream().max(interest(noise)))
            .or(() -> dimensions.stream().findFirst())
            .orElseThrow(
                () -> new RefusalException("`plot`: nothing is swept; add a 'grid' or a 'list'"));
    Optional<Dimension> y = named("y");
    List<Dimension> rest = new ArrayList<>();
    for (Dimension other : varying) {
      if (!other.equals(Dimension.TIME) && !follows(other, x) && !y.equals(Optional.of(other))) {
        (noise.contains(other.key()) ? averaged : rest).add(other);
      }
    }
    boolean single = rest.size() == 1 && drawn.quantities().size() == 1;
    if (!asked.has("x") && single && rest.get(0).values().size() > FEW) {
      y = Optional.of(rest.remove(0));
    }
    y.ifPresent(second -> rest.removeIf(other -> follows(other, second)));
    Map<String, Map<Place, PlaceMeans>> slices = gather(x, y, rest);
    return y.isPresent() ? heatMap(x, y.get(), slices) : curves(x, slices);
  }

  private static Comparator<Dimension> interest(List<String> noise) {
    return Comparator.<Dimension, Boolean>comparing(Dimension.TIME::equals)
        .thenComparing(dimension -> !noise.contains(dimension.key()))
        .thenComparing(Dimension::isNumeric)
        .thenComparingInt(dimension -> dimension.values().size());
  }

  private Optional<Dimension> named(String axis) {
    return dimensions.stream().filter(d -> asked.text(axis).equals(Optional.of(d.key()))).findAny();
  }

  /** Tells whether a key adds nothing to another, as when a list raises steps along with time. */
  private boolean follows(Dimension follower, Dimension leader) {
    if (follower.column().isEmpty() || leader.column().isEmpty()) {
      return false;
    }
    List<Optional<String>> leads = table.spec.grid.along(leader.column().get());
    return follower.equals(leader)
        || (follower.column().get().axis() == leader.column().get().axis()
            && new HashSet<>(leads).size() == leads.size());
  }

  /** Returns the means at each place, for each choice of the other keys. */
  private Map<String, Map<Place, PlaceMeans>> gather(
      Dimension x, Optional<Dimension> y, List<Dimension> rest) throws IOException {
    boolean timed = x.equals(Dimension.TIME) || y.equals(Optional.of(Dimension.TIME));
    Map<String, Map<Place, PlaceMeans>> slices = new LinkedHashMap<>();
    table.journals.forEach(
        result -> {
          Settings settings = table.spec.grid.settings(result.point());
          String slice =
              rest.stream().map(d -> d.describe(settings)).collect(Collectors.joining(", "));
          for (Row found : result.rows()) {
            if (found.time().isPresent() == timed
                && drawn.quantities().containsValue(found.quantity())) {
              double second = y.map(d -> d.position(settings, found)).orElse(0.0);
              slices
                  .computeIfAbsent(slice, unseen -> new TreeMap<>(Place.ORDER))
                  .computeIfAbsent(new Place(x.position(settings, found), second), p -> newPlace())
                  .add(result.point(), found);
            }
          }
        });
    if (slices.isEmpty()) {
      throw new RefusalException("`plot`: the final states have no such value; set 'x: t'");
    }
    return slices;
  }

  private PlaceMeans newPlace() {
    if (++places > MOST_PLACES) {
      throw new RefusalException(
          "`plot`: over " + MOST_PLACES + " values are too many to draw; 'average' over a key");
    }
    return new PlaceMeans();
  }

  private Plot curves(Dimension x, Map<String, Map<Place, PlaceMeans>> slices) {
    long wanted = (long) slices.size() * drawn.quantities().size();
    if (wanted > Plot.Curves.MOST) {
      warnings.accept(
          "the plot shows %d of %d curves; narrow it with 'value', 'average' or 'y' under 'plot'"
              .formatted(Plot.Curves.MOST, wanted));
    }
    List<Curve> curves = new ArrayList<>();
    for (Map.Entry<String, String> value : drawn.quantities().entrySet()) {
      for (String slice :
          slices.keySet().stream().limit(Plot.Curves.MOST - curves.size()).toList()) {
        List<Sample> samples = new ArrayList<>();
        slices
            .getOrDefault(slice, Map.of())
            .forEach(
                (place, means) ->
                    means
                        .sample(place.x(), value.getKey(), value.getValue())
                        .ifPresent(samples::add));
        boolean plain = drawn.quantities().size() == 1 && !slice.isEmpty();
        curves.add(new Curve(plain ? slice : join(value.getKey(), slice), samples));
      }
    }
    return new Plot.Curves(title(""), x.scale(asked, "x"), values(drawn.label()), curves);
  }

  private Plot heatMap(Dimension x, Dimension y, Map<String, Map<Place, PlaceMeans>> slices) {
    Map.Entry<String, Map<Place, PlaceMeans>> slice = slices.entrySet().iterator().next();
    Map.Entry<String, String> value = drawn.quantities().entrySet().iterator().next();
    if (slices.size() > 1 || drawn.quantities().size() > 1) {
      warnings.accept("the heat map shows only " + join(value.getKey(), slice.getKey()));
    }
    List<Cell> cells = new ArrayList<>();
    slice
        .getValue()
        .forEach(
            (place, means) ->
                means
                    .sample(place.x(), value.getKey(), value.getValue())
                    .ifPresent(mean -> cells.add(new Cell(place.x(), place.y(), mean.y()))));
    return new Plot.HeatMap(
        title(slice.getKey()),
        x.scale(asked, "x"),
        y.scale(asked, "y"),
        values(value.getKey()),
        cells);
  }

  private Scale values(String label) {
    List<String> log = asked.texts("log");
    boolean logarithmic = log.contains("value") || (log.contains("y") && !asked.has("y"));
    return new Scale(asked.text("value-label").orElse(label), logarithmic, List.of());
  }

  private String title(String slice) {
    String keys = averaged.stream().map(Dimension::key).collect(Collectors.joining(" and "));
    String usual = join(name, keys.isEmpty() ? "" : "mean over " + keys);
    return join(asked.text("title").orElse(usual), slice);
  }

  private static String join(String first, String second) {
    return Stream.of(first, second).filter(s -> !s.isEmpty()).collect(Collectors.joining(", "));
  }
}
