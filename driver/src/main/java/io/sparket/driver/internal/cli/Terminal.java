package io.sparket.driver.internal.cli;

import io.sparket.driver.internal.settings.Spelling;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** Where results go by default, and where messages go. */
record Terminal(OutputStream out, PrintStream err) {
  /** These settings are typed without a flag. */
  private static final List<String> PARAMETERS = List.of("verb", "circuit", "hamiltonian");

  void note(String message) {
    err.println("sparket: " + asFlags(message));
  }

  void warn(String message) {
    note("warning: " + message);
  }

  /** Spells the settings in a message as flags. */
  static String asFlags(String message) {
    return Spelling.of(message, name -> (PARAMETERS.contains(name) ? "the " : "--") + name);
  }
}
