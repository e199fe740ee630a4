package io.sparket.driver.internal.plot;

import java.util.List;

/** What a picture shows. Nothing here loads AWT. */
public sealed interface Plot {
  /** Returns the line above the picture. */
  String title();

  /** Returns the horizontal axis. */
  Scale x();

  /** Returns the vertical axis. */
  Scale y();

  /**
   * An axis.
   *
   * @param categories the names at positions 0, 1, 2 and so on; empty for an axis of numbers
   */
  record Scale(String label, boolean logarithmic, List<String> categories) {
    /** Returns an even axis of numbers. */
    public static Scale linear(String label) {
      return new Scale(label, false, List.of());
    }

    /** Tells whether a value has a place on this axis. */
    public boolean shows(double value) {
      // The limits keep the arithmetic of ticks from overflowing.
      return Math.abs(value) < 1e100 && (value > 1e-100 || !logarithmic);
    }
  }

  /** A value with its standard error, which is 0 if there is none. */
  record Sample(double x, double y, double error) {}

  /** A line through samples, and its name in the legend. */
  record Curve(String name, List<Sample> samples) {}

  /** Lines on shared axes. */
  record Curves(String title, Scale x, Scale y, List<Curve> curves) implements Plot {
    /** More than the legend has room for. */
    public static final int MOST = 24;
  }

  /** A bar for each category of {@code x}. */
  record Histogram(String title, Scale x, Scale y, List<Double> heights) implements Plot {
    /** More than can be labelled. */
    public static final int MOST = 48;
  }

  /** The value at one place of a heat map. */
  record Cell(double x, double y, double value) {}

  /** Values as colours; a place with no cell stays blank. */
  record HeatMap(String title, Scale x, Scale y, Scale colour, List<Cell> cells) implements Plot {}
}
