package io.sparket.driver.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.RunOptions;
import java.io.IOException;
import java.io.PrintStream;

/** Shows how far a job has got, once it proves slow: as a bar on a terminal, or else in the log. */
sealed interface ProgressDisplay extends RunOptions.ProgressListener, AutoCloseable
    permits ProgressLog, TerminalBar {
  static ProgressDisplay on(Terminal terminal) {
    // The launcher sets this when standard error is a terminal, which Java 17 cannot find out.
    int columns = Integer.getInteger("sparket.terminal.columns", 0);
    try {
      // Not standard error, which the launcher relays: the bar must be gone before results print.
      return columns > 0
          ? new TerminalBar(new PrintStream("/dev/tty", UTF_8), columns)
          : ProgressLog.start(terminal);
    } catch (IOException noTerminal) {
      return ProgressLog.start(terminal);
    }
  }

  @Override
  void close();
}
