package io.sparket.driver.internal.console;

import java.io.OutputStream;
import java.io.PrintStream;

/** Where results go by default, and where messages go. */
public record Terminal(OutputStream out, PrintStream err) {
  public void note(String message) {
    err.println("sparket: " + message.replaceAll("`([a-z][a-z-]*)`", "--$1"));
  }

  public void warn(String message) {
    err.println("sparket: warning: " + message);
  }
}
