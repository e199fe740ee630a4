package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.console.Submission;
import io.sparket.driver.internal.console.Terminal;
import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.FileNames;
import io.sparket.driver.internal.files.OutputFile;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how and where results are written. */
final class OutputFlags {
  @Option(
      names = "--format",
      paramLabel = "table|json|csv",
      description = "Default: by --output's extension, else table.")
  @Nullable ReportFormat format;

  @Option(
      names = "--output",
      paramLabel = "PATH",
      description = "Write the results to a file or a Hadoop URI.")
  @Nullable String path;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the results, as SVG or PNG.")
  @Nullable String plot;

  /** Returns the plot's file, or refuses a wrong ending and a machine that cannot draw. */
  Optional<PlotFile> plotFile(FileLayer files) {
    return Optional.ofNullable(plot).map(files::output).map(PlotFile::named);
  }

  /** Refuses outputs that would replace each other, or a state that another flag names. */
  void requireApartFrom(Map<String, String> states) {
    Map<String, String> flagOfPlace = new HashMap<>();
    states.forEach((flag, uri) -> flagOfPlace.put(FileNames.whole(uri), flag));
    claim("--output", path, flagOfPlace);
    claim("--plot", plot, flagOfPlace);
  }

  private static void claim(String flag, @Nullable String file, Map<String, String> flagOfPlace) {
    String other = file == null ? null : flagOfPlace.put(FileNames.whole(file), flag);
    if (other != null) {
      throw new RefusalException(flag + " and " + other + " both name " + file + "; change one");
    }
  }

  ReportFormat format() {
    if (format != null) {
      return format;
    }
    String name = path == null ? "" : path.toLowerCase(Locale.ROOT);
    if (name.endsWith(".json")) {
      return ReportFormat.JSON;
    }
    return name.endsWith(".csv") ? ReportFormat.CSV : ReportFormat.TABLE;
  }

  /** Returns where to write, or refuses a place that is unwritable or one of the inputs. */
  Destination destination(Terminal terminal, FileLayer files, List<Source> inputs) {
    if (Submission.isInClusterMode() && (path == null || FileNames.isLocal(path))) {
      terminal.warn(
          "in cluster mode, standard output and local files are those of the driver's machine; unless"
              + " that shares your folders, give --output a URI such as hdfs:///results.json");
    }
    return path == null || path.equals("-")
        ? Destination.of(terminal.out())
        : OutputFile.checked("output", files.output(path), inputs);
  }
}
