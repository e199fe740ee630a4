package io.sparket.library.internal.method;

import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.library.job.SettingException;

/** The checks that settings share. Each throws a {@link SettingException}. */
public final class Refuse {
  private Refuse() {}

  /** Refuses a setting if a condition holds. */
  public static void when(boolean condition, String setting, String message) {
    if (condition) {
      throw new SettingException(setting, message);
    }
  }

  /** Refuses a whole number outside a range. */
  public static void outside(String setting, long value, long least, long most) {
    if (value < least || value > most) {
      String bound = value < least ? "least " + least : "most " + most;
      throw new SettingException(
          setting, "`" + setting + "` must be at " + bound + ", but is " + value);
    }
  }

  /** Refuses a whole number below 1. */
  public static void belowOne(String setting, long value) {
    outside(setting, value, 1, Long.MAX_VALUE);
  }

  /** Refuses an operator whose coefficients, times a factor, add up to infinity. */
  public static void overflow(String setting, PauliSum operator, double factor, String what) {
    double norm = 0;
    for (PauliTerm term : operator.terms()) {
      norm += Math.abs(term.coefficient());
    }
    when(
        !Double.isFinite(2 * norm * factor), setting, what + " overflows; rescale the Hamiltonian");
  }
}
