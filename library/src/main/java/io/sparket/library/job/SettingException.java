package io.sparket.library.job;

import io.sparket.kernels.RefusalException;

/**
 * The refusal of one setting of a job or a run. A setting has one name in Java's messages, in JSON
 * and in a sweep's spec; on the command line two dashes precede it. A message puts the names of
 * settings in backticks.
 */
public final class SettingException extends RefusalException {
  private static final long serialVersionUID = 1;

  private final String setting;

  /** Creates the refusal of a setting, with a message that gives the cause and a way out. */
  public SettingException(String setting, String message) {
    super(message);
    this.setting = setting;
  }

  /** Creates a refusal that keeps the failure behind it. */
  public SettingException(String setting, String message, Throwable cause) {
    super(message, cause);
    this.setting = setting;
  }

  /** Returns the name of the setting to change, such as {@code time-points}. */
  public String setting() {
    return setting;
  }
}
