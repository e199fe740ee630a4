package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Histogram;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws bars that rise, or hang, from zero. */
final class HistogramPainter {
  private static final double HALF_WIDTH = 0.4;

  private HistogramPainter() {}

  static void paint(Histogram plot, Graphics2D canvas, Rectangle area) {
    List<Double> heights = plot.heights();
    Range up = Range.of(heights.stream().flatMapToDouble(h -> DoubleStream.of(0, h)), plot.y());
    Axes axes = new Axes(plot.x(), plot.y(), Range.ofCategories(heights.size()), up);
    axes.chart.getStyler().setPlotContentSize(0.96);
    axes.paint(canvas, area);
    for (int i = 0; i < heights.size(); i++) {
      if (plot.y().shows(heights.get(i))) {
        Range across = new Range(i - HALF_WIDTH, i + HALF_WIDTH);
        axes.fill(canvas, across, new Range(0, heights.get(i)), Palette.curve(0, 1));
      }
    }
  }
}
