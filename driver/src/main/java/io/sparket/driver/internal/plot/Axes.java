package io.sparket.driver.internal.plot;

import io.sparket.driver.internal.plot.Plot.Scale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler.TextAlignment;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;

/** A pair of axes, which once painted can tell where values lie. */
final class Axes {
  private static final int PADDING = 8;
  private static final Color FRAME = new Color(0x777777);
  private static final Color GRID = new Color(0xE6E6E6);
  private static final int WIDEST_NAME = 150;
  private static final int LINE_HEIGHT = 14;

  final XYChart chart = new XYChart(Page.WIDTH, Page.HEIGHT);
  private final Lettering ticks = new Lettering(12);
  private final Scale x;
  private final Scale y;
  private final Range across;
  private final Range up;
  private final List<Point2D> diagonal = new ArrayList<>();
  private final Point2D origin = new Point2D.Double();

  Axes(Scale x, Scale y, Range across, Range up) {
    this.x = x;
    this.y = y;
    this.across = across;
    this.up = up;
    restyle(chart.getStyler());
    // Invisible markers report where the corners fall. The third keeps XChart from taking the
    // data for evenly spaced, and putting its ticks on them.
    double[] xs = {across.least(), across.at(0.3, x), across.most()};
    double[] ys = {up.least(), up.at(0.3, y), up.most()};
    Marker probe =
        new Marker() {
          @Override
          public void paint(Graphics2D canvas, double left, double top, int size) {
            diagonal.add(new Point2D.Double(origin.getX() + left, origin.getY() + top));
          }
        };
    chart.addSeries("diagonal", xs, ys).setMarker(probe).setLineStyle(SeriesLines.NONE);
  }

  private void restyle(XYStyler style) {
    style.setChartBackgroundColor(Color.WHITE).setChartPadding(PADDING).setLocale(Locale.ROOT);
    style.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderColor(FRAME);
    style.setAxisTitlesVisible(false).setAxisTicksLineVisible(false).setPlotMargin(0);
    style.setAxisTickLabelsFont(ticks.font()).setAxisTickMarksColor(FRAME);
    style.setPlotGridLinesColor(GRID).setPlotGridLinesStroke(new BasicStroke(1));
    style.setPlotTicksMarksVisible(false).setPlotGridVerticalLinesVisible(x.categories().isEmpty());
    style.setXAxisLogarithmic(x.logarithmic()).setYAxisLogarithmic(y.logarithmic());
    style.setXAxisLogarithmicDecadeOnly(across.most() > 20 * across.least());
    style.setYAxisLogarithmicDecadeOnly(up.most() > 20 * up.least());
    style.setYAxisLabelAlignment(TextAlignment.Right);
    style.setXAxisTicksVisible(x.categories().isEmpty());
    style.setYAxisTicksVisible(y.categories().isEmpty());
    style.setXAxisTickLabelsFormattingFunction(Axes::number);
    style.setYAxisTickLabelsFormattingFunction(Axes::number);
    style.setXAxisMin(across.least()).setXAxisMax(across.most());
    style.setYAxisMin(up.least()).setYAxisMax(up.most());
  }

  /** Paints the chart, and the names along any axis of categories. */
  void paint(Graphics2D canvas, Rectangle area) {
    int widest = widest(x);
    boolean upright = (widest + PADDING) * x.categories().size() > 0.8 * area.width;
    int foot = x.categories().isEmpty() ? 0 : (upright ? widest : LINE_HEIGHT);
    int side = widest(y);
    origin.setLocation(area.x + side, area.y);
    Graphics2D moved = (Graphics2D) canvas.create();
    moved.translate(origin.getX(), origin.getY());
    chart.paint(moved, area.width - side, area.height - foot);
    moved.dispose();

    double top = area.getMaxY() - foot - PADDING / 2.0;
    for (int i = 0; i < x.categories().size(); i += stride(left(1) - left(0))) {
      String name = ticks.fit(x.categories().get(i), WIDEST_NAME);
      double width = ticks.width(name);
      if (upright) {
        ticks.centreUpright(canvas, name, top, top + width + 1, left(i) + 4);
      } else {
        ticks.draw(canvas, name, left(i) - width / 2, top + LINE_HEIGHT);
      }
    }
    for (int i = 0; i < y.categories().size(); i += stride(top(0) - top(1))) {
      String name = ticks.fit(y.categories().get(i), WIDEST_NAME);
      ticks.draw(canvas, name, origin.getX() + PADDING / 2.0 - ticks.width(name), top(i) + 4);
    }
  }

  private int widest(Scale scale) {
    double width = scale.categories().stream().mapToDouble(ticks::width).max().orElse(0);
    return (int) Math.min(WIDEST_NAME, Math.ceil(width));
  }

  /** Skips names that would overlap. */
  private static int stride(double pitch) {
    return (int) Math.max(1, Math.ceil(12 / pitch));
  }

  /** Returns where on the page a value of the horizontal axis lies. */
  double left(double value) {
    double first = diagonal.get(0).getX();
    return first + across.fraction(value, x) * (diagonal.get(2).getX() - first);
  }

  private double top(double value) {
    double first = diagonal.get(0).getY();
    return first + up.fraction(value, y) * (diagonal.get(2).getY() - first);
  }

  /** Fills the box between values of the two axes. */
  void fill(Graphics2D canvas, Range xs, Range ys, Color colour) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(left(xs.least()), top(ys.least()), left(xs.most()), top(ys.most()));
    canvas.setColor(colour);
    canvas.fill(box);
  }

  /** Writes a number with few digits, and without the noise of adding steps. */
  private static String number(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(13)).stripTrailingZeros();
    double size = Math.abs(value);
    if (size == 0 || (size > 0.9e-3 && size < 1e6)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
