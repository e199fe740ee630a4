package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.FileNames;
import io.sparket.driver.internal.files.OutputFile;
import io.sparket.driver.internal.files.PlotFile;
import io.sparket.driver.internal.placement.Submission;
import io.sparket.driver.internal.report.ReportFormat;
import io.sparket.driver.internal.settings.Key;
import io.sparket.driver.internal.settings.Section;
import io.sparket.driver.internal.settings.Setting;
import io.sparket.driver.internal.settings.SettingValue;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.library.input.Source;
import io.sparket.library.job.SettingException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The flags that say how and where results are written. */
record OutputFlags(Settings settings) {
  private static final List<String> FORMATS = List.of("table", "json", "csv");

  /** Returns the three flags, with the help that a verb gives them. */
  static Section<Void> section(String format, String label, String output, String plot) {
    return new Section<>(
        "Output",
        List.of(
            Setting.lookedUp("format", Key.choice(FORMATS), "table|json|csv", format),
            Setting.lookedUp("output", Key.TEXT, label, output),
            Setting.lookedUp("plot", Key.TEXT, "FILE", plot)));
  }

  Optional<String> path() {
    return settings.get("output").map(SettingValue::text);
  }

  /** Returns the plot's file, or refuses a wrong ending and a machine that cannot draw. */
  Optional<PlotFile> plotFile(FileLayer files) {
    return settings.get("plot").map(name -> PlotFile.named(files.output(name.text())));
  }

  /** Refuses outputs that would replace each other, or a state that another flag names. */
  void requireApart() {
    Map<String, String> settingOfPlace = new HashMap<>();
    for (String setting : List.of("load-state", "save-state", "checkpoint", "output", "plot")) {
      Optional<String> file = settings.get(setting).map(SettingValue::text);
      String other =
          file.isEmpty() ? null : settingOfPlace.put(FileNames.whole(file.get()), setting);
      if (other != null && (setting.equals("output") || setting.equals("plot"))) {
        throw new SettingException(
            setting,
            "`" + setting + "` and `" + other + "` both name " + file.get() + "; change one");
      }
    }
  }

  /** Returns the format that was asked for, if one was. */
  Optional<ReportFormat> askedFormat() {
    return settings
        .get("format")
        .map(word -> ReportFormat.valueOf(word.choice(FORMATS).toUpperCase(Locale.ROOT)));
  }

  /** Returns that, or else the format of the output's ending. */
  ReportFormat format() {
    String name = path().orElse("").toLowerCase(Locale.ROOT);
    return askedFormat()
        .orElse(
            name.endsWith(".json")
                ? ReportFormat.JSON
                : name.endsWith(".csv") ? ReportFormat.CSV : ReportFormat.TABLE);
  }

  /** Returns where to write, or refuses a place that is unwritable or one of the inputs. */
  Destination destination(Terminal terminal, FileLayer files, List<Source> inputs) {
    String path = path().orElse("-");
    if (Submission.isInClusterMode() && FileNames.isLocal(path)) {
      terminal.warn(
          "in cluster mode, standard output and local files are those of the driver's machine; unless"
              + " that shares your folders, give --output a URI such as hdfs:///results.json");
    }
    return path.equals("-")
        ? Destination.of(terminal.out())
        : OutputFile.checked("output", files.output(path), inputs);
  }
}
