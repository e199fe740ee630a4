package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.settings.Key;
import io.sparket.driver.internal.settings.Section;
import io.sparket.driver.internal.settings.Setting;
import io.sparket.driver.internal.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command a flag for each setting of some sections, and reads what was typed for them. */
final class FlagTable {
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  FlagTable(CommandSpec command, List<Section<?>> sections) {
    for (Section<?> section : sections) {
      ArgGroupSpec.Builder group =
          ArgGroupSpec.builder()
              .validate(false)
              .order(flags.size())
              .heading("%n" + section.heading() + ":%n");
      for (Setting<?> setting : section.settings()) {
        OptionSpec flag = flag(setting);
        flags.put(setting.name(), flag);
        group.addArg(flag);
      }
      command.addArgGroup(group.build());
    }
  }

  private OptionSpec flag(Setting<?> setting) {
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + setting.name()).order(flags.size()).description(setting.help());
    if (setting.key().kind() == Key.Kind.SWITCH) {
      return flag.type(boolean.class).build();
    }
    flag.paramLabel(setting.label()).arity("1").completionCandidates(setting.key().choices());
    return flag.type(setting.key().repeatable() ? String[].class : String.class).build();
  }

  /** Returns the settings that were typed, and these others. */
  Settings settings(Map<String, List<String>> others) {
    Map<String, List<String>> values = new LinkedHashMap<>(others);
    flags.forEach((name, flag) -> values.put(name, List.copyOf(flag.stringValues())));
    return new Settings(values);
  }
}
