package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Cell;
import io.sparket.driver.internal.plot.Plot.HeatMap;
import io.sparket.driver.internal.plot.Plot.Scale;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.Styler.YAxisPosition;
import org.knowm.xchart.style.XYStyler;

/**
 * Draws a heat map and its colour bar. XChart's own spaces all cells evenly, so the cells are put
 * on its axes of numbers instead.
 */
final class HeatMapPainter {
  private static final double BAR_SHARE = 0.03;
  private static final int BAR_GAP = 8;
  private static final int LABEL_WIDTH = 18;
  private static final int BAR_STEPS = 96;

  /** Keeps the bar level with the map, which has numbers under it. */
  private static final int BAR_FOOT = 16;

  private HeatMapPainter() {}

  /** Returns where the axes end and the colour bar begins. */
  static int paint(HeatMap plot, Graphics2D canvas, Rectangle area) {
    Scale colour = plot.colour();
    List<Cell> cells =
        plot.cells().stream()
            .filter(c -> plot.x().shows(c.x()) && plot.y().shows(c.y()) && colour.shows(c.value()))
            .toList();
    Range values = Range.of(cells.stream().mapToDouble(Cell::value), colour);
    int right = paintBar(canvas, area, colour, values);
    Bins columns = Bins.around(cells.stream().mapToDouble(Cell::x), plot.x());
    Bins rows = Bins.around(cells.stream().mapToDouble(Cell::y), plot.y());
    Axes axes = new Axes(plot.x(), plot.y(), columns.range(), rows.range());
    axes.chart.getStyler().setPlotGridLinesVisible(false).setPlotContentSize(1);
    axes.paint(canvas, new Rectangle(area.x, area.y, right - area.x, area.height));
    Graphics2D sharp = sharp(canvas);
    for (Cell cell : cells) {
      Color shade = Palette.ramp(values.fraction(cell.value(), colour));
      axes.fill(sharp, columns.holding(cell.x()), rows.holding(cell.y()), shade);
    }
    return right;
  }

  /** Paints the bar at the right end of wide axes, so that its numbers take the room they need. */
  private static int paintBar(Graphics2D canvas, Rectangle area, Scale colour, Range values) {
    Axes axes = new Axes(Scale.linear(""), colour, new Range(0, 1), values);
    XYStyler style = axes.chart.getStyler();
    style.setPlotGridLinesVisible(false).setXAxisTicksVisible(false).setPlotBorderVisible(false);
    style.setPlotContentSize(1).setYAxisGroupPosition(0, YAxisPosition.Right);
    style.setYAxisLabelAlignment(TextAlignment.Left);
    int height = area.height - BAR_FOOT;
    axes.paint(canvas, new Rectangle(area.x, area.y, area.width - LABEL_WIDTH, height));
    Range across = new Range(1 - BAR_SHARE, 1);
    Graphics2D sharp = sharp(canvas);
    for (double step = 0; step < BAR_STEPS; step++) {
      Range up =
          new Range(values.at(step / BAR_STEPS, colour), values.at((step + 1) / BAR_STEPS, colour));
      axes.fill(sharp, across, up, Palette.ramp((step + 0.5) / BAR_STEPS));
    }
    new Lettering(14)
        .centreUpright(canvas, colour.label(), area.y, area.y + height, area.getMaxX() - 4);
    return (int) axes.left(across.least()) - BAR_GAP;
  }

  /** Smoothed edges would show as seams between cells. */
  private static Graphics2D sharp(Graphics2D canvas) {
    Graphics2D sharp = (Graphics2D) canvas.create();
    sharp.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    return sharp;
  }

  /** Stretches of an axis that meet halfway between their centres. */
  private record Bins(double[] centres, double[] edges) {
    static Bins around(DoubleStream values, Scale scale) {
      double[] centres =
          scale.categories().isEmpty()
              ? values.distinct().sorted().toArray()
              : IntStream.range(0, scale.categories().size()).asDoubleStream().toArray();
      int count = centres.length;
      if (count < 2 || Range.isFlat(centres[0], centres[count - 1])) {
        Range only = Range.of(DoubleStream.of(centres), scale);
        return new Bins(
            new double[] {only.at(0.5, scale)}, new double[] {only.least(), only.most()});
      }
      double[] edges = new double[count + 1];
      edges[0] = new Range(centres[0], centres[1]).at(-0.5, scale);
      for (int i = 1; i < count; i++) {
        edges[i] = new Range(centres[i - 1], centres[i]).at(0.5, scale);
      }
      edges[count] = new Range(centres[count - 2], centres[count - 1]).at(1.5, scale);
      return new Bins(centres, edges);
    }

    Range range() {
      return new Range(edges[0], edges[edges.length - 1]);
    }

    Range holding(double centre) {
      int index = centres.length == 1 ? 0 : Arrays.binarySearch(centres, centre);
      return new Range(edges[index], edges[index + 1]);
    }
  }
}
