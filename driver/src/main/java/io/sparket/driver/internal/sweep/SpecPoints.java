package io.sparket.driver.internal.sweep;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.settings.JobReader;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.driver.internal.settings.Verb;
import io.sparket.library.input.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The points of a spec, each of which is the settings of one job.
 *
 * @param states for each value that names a stored state, its place
 * @param limits the sweep's own limits on what is read, which hold for its points too
 */
record SpecPoints(
    Verb verb, Grid grid, InputBundle files, Map<String, String> states, List<String> limits)
    implements Points {
  @Override
  public PointJob at(int number, RunOptions common, Consumer<String> warnings) {
    Map<String, List<String>> values = new LinkedHashMap<>(grid.settings(number).values());
    values.put("limit", limits);
    for (String key : SweepInputs.STATE_KEYS) {
      values.computeIfPresent(
          key,
          (unused, names) -> names.stream().map(name -> states.getOrDefault(name, name)).toList());
    }
    Settings settings = new Settings(values);
    RunOptions options = RunSettings.options(settings, common);
    return new PointJob(new JobReader(verb, settings, this::source, warnings).job(), options);
  }

  @Override
  public Source source(String name) {
    return files.source(name);
  }

  @Override
  public String spell(String message) {
    return verb.ofPoints().spell(message);
  }
}
