package io.sparket.driver.internal.cli;

import io.sparket.driver.RunOptions;
import io.sparket.driver.internal.placement.RunSite;
import io.sparket.driver.internal.settings.RunSettings;
import io.sparket.driver.internal.settings.Section;
import io.sparket.driver.internal.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A verb whose flags are settings. */
abstract class VerbCommand implements Callable<Integer> {
  final Terminal terminal;
  final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final FlagTable flags;

  /** Takes the lines of the help: what the verb does, how it is called, and examples. */
  VerbCommand(
      Terminal terminal,
      String name,
      String description,
      String synopsis,
      List<Section<?>> sections,
      String... examples) {
    this.terminal = terminal;
    spec.name(name)
        .usageMessage()
        .description(description)
        .customSynopsis("sparket " + name + " " + synopsis)
        .sortOptions(false)
        .footerHeading("%nExamples:%n")
        .footer(examples);
    flags = new FlagTable(spec, sections);
  }

  /** Adds the next parameter, whose arity is such as "1" or "0..*". */
  final PositionalParamSpec parameter(String label, String arity, String help) {
    boolean many = arity.endsWith("*");
    PositionalParamSpec parameter =
        PositionalParamSpec.builder()
            .index(spec.positionalParameters().size() + (many ? "..*" : ""))
            .arity(arity)
            .required(arity.equals("1"))
            .type(many ? String[].class : String.class)
            .paramLabel(label)
            .description(help)
            .build();
    spec.addPositional(parameter);
    return parameter;
  }

  /** Returns the flags that were typed. */
  Settings settings() {
    return flags.settings(Map.of());
  }

  /** Returns the flags that were typed, and a parameter as one more setting. */
  final Settings settingsWith(String name, String value) {
    return flags.settings(Map.of(name, List.of(value)));
  }

  /** Returns where the flags say to run, with warnings on the terminal. */
  final RunSite site() {
    Settings settings = settings();
    RunSite site = RunSettings.site(settings, RunOptions.defaults().withWarnings(terminal::warn));
    // The launcher applies --memory, and the JVM rounds it up a little.
    if (settings
        .get("memory")
        .filter(
            size -> Runtime.getRuntime().maxMemory() > 1.1 * RunSite.bytes("memory", size.text()))
        .isPresent()) {
      terminal.warn("--memory did not cap this heap; under spark-submit use --driver-memory");
    }
    return site;
  }
}
