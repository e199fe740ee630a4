package io.sparket.driver.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.plot.Plot;
import io.sparket.driver.internal.plot.Plot.Cell;
import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Sample;
import io.sparket.driver.internal.report.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepPlotTest {
  @TempDir Path folder;

  private Plot plot(String lines, IntFunction<Row> results) throws IOException {
    Spec spec = Specs.with(lines);
    Location place = new FileLayer(Map.of()).location(folder.toString());
    try (JournalWriter journal = new JournalWriter(place, 1)) {
      for (int point = 0; point < spec.size(); point++) {
        journal.add(new PointResult(point, List.of(results.apply(point)), Optional.empty()));
      }
    }
    return SweepPlot.of(
        new Table(
            spec,
            new SweepManifest("0", new TreeMap<>(Map.of(1, "0.1.0")), 0, spec.size(), "", Map.of()),
            new Journals(place)),
        "spec",
        warning -> {});
  }

  private List<Curve> curves(String lines, IntFunction<Row> results) throws IOException {
    return ((Plot.Curves) plot(lines, results)).curves();
  }

  /** Each point measures its own number. */
  private static Row own(int point) {
    return Row.of("energy", "", point, OptionalDouble.empty());
  }

  @Test
  void disorderIsAveragedWithItsStandardError() throws IOException {
    assertThat(curves("grid: {time: [1, 2], model.seed: [5, 6, 7]}", SweepPlotTest::own))
        .containsExactly(
            new Curve(
                "energy",
                List.of(
                    new Sample(1, 1, Math.sqrt(1 / 3.0)), new Sample(2, 4, Math.sqrt(1 / 3.0)))));
  }

  @Test
  void aKeyWithFewValuesMakesCurves() throws IOException {
    List<Curve> curves = curves("grid: {steps: [1, 2], time: [3, 2, 1]}", SweepPlotTest::own);
    assertThat(curves).map(Curve::name).containsExactly("steps = 1", "steps = 2");
    assertThat(curves.get(1).samples()).map(Sample::y).containsExactly(5.0, 4.0, 3.0);
  }

  @Test
  void twoKeysWithManyValuesMakeAHeatMap() throws IOException {
    Plot plot =
        plot("grid: {steps: {from: 1, to: 9}, time: {from: 1, to: 10}}", SweepPlotTest::own);
    assertThat(((Plot.HeatMap) plot).cells()).hasSize(90).contains(new Cell(3, 2, 12));
  }

  @Test
  void keysThatAListChangesTogetherMakeOneCurve() throws IOException {
    String list = "list: [{time: 1, steps: 5}, {time: 2, steps: 9}]\nplot: {x: time}";
    assertThat(curves(list, SweepPlotTest::own))
        .singleElement()
        .matches(c -> c.samples().size() == 2);
  }

  @Test
  void anOutcomeThatNeverCameUpCountsAsZero() throws IOException {
    List<Curve> curves =
        curves(
            "grid: {time: [1, 2]}",
            point -> Row.of("count", "" + point, 8, OptionalDouble.empty()));
    assertThat(curves.get(0).samples()).map(Sample::y).containsExactly(8.0, 0.0);
  }

  @Test
  void aValueThatNoPointHasIsRefusedAtItsLine() {
    assertThatThrownBy(() -> plot("grid: {time: [1, 2]}\nplot: {value: enrgy}", SweepPlotTest::own))
        .hasMessageContainingAll("spec.yaml:4:", "Did you mean 'energy'?");
  }
}
