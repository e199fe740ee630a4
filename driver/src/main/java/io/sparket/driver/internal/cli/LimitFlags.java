package io.sparket.driver.internal.cli;

import io.sparket.library.input.ReadLimits;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that changes the limits on what is read. */
class LimitFlags {
  @Option(
      names = "--limit",
      paramLabel = "NAME=VALUE",
      description = "Raise a limit that a refusal names, as in nesting=500. Repeatable.")
  List<String> settings = new ArrayList<>();

  final ReadLimits limits() {
    ReadLimits limits = ReadLimits.defaults();
    for (String setting : settings) {
      limits = limits.with(setting);
    }
    return limits;
  }
}
