package io.sparket.driver.internal.cli;

import java.io.OutputStream;
import java.io.PrintStream;

/** Where results go by default, and where messages go. */
record Terminal(OutputStream out, PrintStream err) {
  void note(String message) {
    err.println("sparket: " + message);
  }

  void warn(String message) {
    err.println("sparket: warning: " + message);
  }
}
