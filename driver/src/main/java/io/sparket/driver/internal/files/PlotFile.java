package io.sparket.driver.internal.files;

import io.sparket.driver.internal.plot.ImageFormat;
import io.sparket.driver.internal.plot.Lettering;
import io.sparket.driver.internal.plot.Plot;
import io.sparket.library.input.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The file that the setting {@code plot} names. */
public record PlotFile(Location place, ImageFormat format) {
  private static final String SETTING = "plot";

  /** Refuses a wrong ending, and a machine that cannot draw. */
  public static PlotFile named(Location place) {
    for (ImageFormat format : ImageFormat.values()) {
      if (place.name().toUpperCase(Locale.ROOT).endsWith("." + format)) {
        Lettering.requireFonts();
        return new PlotFile(place, format);
      }
    }
    throw OutputFile.refusal(SETTING, place, "the name must end in .svg or .png");
  }

  /** Refuses a place that is unwritable or one of the inputs. */
  public void requireWritable(List<Source> inputs) {
    OutputFile.checked(SETTING, place, inputs);
  }

  public void write(Plot plot) throws IOException {
    OutputFile.checked(SETTING, place, List.of()).write(out -> format.write(plot, out));
  }
}
