package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Curve;
import io.sparket.driver.internal.plot.Plot.Curves;
import io.sparket.driver.internal.plot.Plot.Sample;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws curves, their error bars and their legend. */
final class CurvePainter {
  private static final int MOST_MARKERS = 32;
  private static final int MARKER_SIZE = 6;
  private static final int KEY_WIDTH = 30;
  private static final int WIDEST_NAME = 220;
  private static final int LINE_HEIGHT = 17;
  private static final BasicStroke LINE =
      new BasicStroke(1.6f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP);

  private CurvePainter() {}

  /** Returns where the axes end and the legend begins. */
  static int paint(Curves plot, Graphics2D canvas, Rectangle area) {
    Lettering lettering = new Lettering(12);
    List<Curve> curves = plot.curves();
    List<String> names = curves.stream().map(c -> lettering.fit(c.name(), WIDEST_NAME)).toList();
    double widest = names.stream().mapToDouble(lettering::width).max().orElse(0);
    int right = area.x + area.width - KEY_WIDTH - (int) widest - 4;
    Axes axes = axes(plot);
    for (int i = 0; i < curves.size(); i++) {
      List<Sample> samples =
          curves.get(i).samples().stream()
              .filter(sample -> plot.x().shows(sample.x()) && plot.y().shows(sample.y()))
              .toList();
      Color colour = Palette.curve(i, curves.size());
      Marker marker =
          samples.size() > MOST_MARKERS ? SeriesMarkers.NONE : MARKERS.get(i % MARKERS.size());
      if (!samples.isEmpty()) {
        XYSeries series = add(axes.chart, "curve " + i, samples, plot.y());
        series.setMarker(marker).setMarkerColor(colour).setLineColor(colour).setLineStyle(LINE);
      }
      double y = area.y + LINE_HEIGHT * (i + 1.0);
      canvas.setColor(colour);
      canvas.setStroke(LINE);
      canvas.draw(new Line2D.Double(right + 4, y, right + KEY_WIDTH - 6, y));
      marker.paint(canvas, right + KEY_WIDTH / 2.0 - 1, y, MARKER_SIZE);
      lettering.draw(canvas, names.get(i), right + KEY_WIDTH, y + 4);
    }
    axes.paint(canvas, new Rectangle(area.x, area.y, right - area.x, area.height));
    return right;
  }

  private static Axes axes(Curves plot) {
    List<Sample> all = plot.curves().stream().flatMap(curve -> curve.samples().stream()).toList();
    Range x = Range.of(all.stream().mapToDouble(Sample::x), plot.x());
    Range y =
        Range.of(
            all.stream()
                .flatMapToDouble(s -> DoubleStream.of(s.y() - s.error(), s.y() + s.error())),
            plot.y());
    Axes axes = new Axes(plot.x(), plot.y(), x, y);
    axes.chart.getStyler().setErrorBarsColorSeriesColor(true).setMarkerSize(MARKER_SIZE);
    return axes;
  }

  private static XYSeries add(XYChart chart, String name, List<Sample> samples, Plot.Scale y) {
    double[] xs = samples.stream().mapToDouble(Sample::x).toArray();
    double[] ys = samples.stream().mapToDouble(Sample::y).toArray();
    double[] errors =
        samples.stream().mapToDouble(s -> y.shows(s.y() - s.error()) ? s.error() : 0).toArray();
    return DoubleStream.of(errors).anyMatch(error -> error > 0)
        ? chart.addSeries(name, xs, ys, errors)
        : chart.addSeries(name, xs, ys);
  }
}
