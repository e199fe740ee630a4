package io.sparket.driver.internal.cli;

import java.util.Locale;
import java.util.OptionalLong;

/** Everything that is written about a finished job. */
record Report(int qubits, OptionalLong seed, Answers answers, double simulationSeconds) {
  String precision() {
    return answers.statistics().precision().name().toLowerCase(Locale.ROOT);
  }
}
