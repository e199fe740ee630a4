package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.Causes;
import io.sparket.kernels.RefusalException;
import java.io.IOException;

/** A stored state cannot be read, or is not what was written. An earlier one may still serve. */
public final class DamagedStateException extends RefusalException {
  private static final long serialVersionUID = 1;

  public DamagedStateException(Location file, String fault) {
    super(file + " is damaged: " + fault);
  }

  public DamagedStateException(Location file, IOException cause) {
    super(file + " is damaged or unreadable: " + Location.reason(cause), cause);
  }

  /** Tells whether a failure, which Spark may have wrapped, is of this kind. */
  public static boolean explains(Throwable failure) {
    return Causes.find(failure, DamagedStateException.class).isPresent();
  }
}
