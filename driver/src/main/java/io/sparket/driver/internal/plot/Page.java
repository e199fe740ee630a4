package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Curves;
import io.sparket.driver.internal.plot.Plot.HeatMap;
import io.sparket.driver.internal.plot.Plot.Histogram;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;

/**
 * Lays out a plot. XChart draws the axes, their numbers and the curves. All words are drawn here,
 * because XChart would turn them into outlines and read {@code $...$} as TeX.
 */
final class Page {
  static final int WIDTH = 800;
  static final int HEIGHT = 500;

  private static final int TOP = 40;
  private static final int MARGIN = 30;

  /** About what tick labels take, which is left out when a label is centred. */
  private static final int TICKS = 36;

  private Page() {}

  static void paint(Plot plot, Graphics2D canvas) {
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, WIDTH, HEIGHT);
    Rectangle area = new Rectangle(MARGIN, TOP, WIDTH - MARGIN - 10, HEIGHT - TOP - MARGIN);
    int right = area.x + area.width;
    if (plot instanceof Curves curves) {
      right = CurvePainter.paint(curves, canvas, area);
    } else if (plot instanceof HeatMap map) {
      right = HeatMapPainter.paint(map, canvas, area);
    } else if (plot instanceof Histogram histogram) {
      HistogramPainter.paint(histogram, canvas, area);
    }
    new Lettering(16).centre(canvas, plot.title(), MARGIN, WIDTH - MARGIN, TOP - 12);
    Lettering labels = new Lettering(14);
    labels.centre(canvas, plot.x().label(), area.x + TICKS, right, HEIGHT - 14);
    labels.centreUpright(canvas, plot.y().label(), TOP, area.getMaxY() - TICKS / 2.0, MARGIN - 8);
  }
}
