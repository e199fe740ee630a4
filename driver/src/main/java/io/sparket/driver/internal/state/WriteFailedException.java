package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A file of a state could not be written. The message can be shown to a user as it is. */
final class WriteFailedException extends UncheckedIOException {
  private static final long serialVersionUID = 1;

  WriteFailedException(Location file, IOException cause) {
    super(
        "cannot write "
            + file
            + ": "
            + Location.reason(cause)
            + ". What was saved before is intact; free some disk space or choose another place,"
            + " and run again.",
        cause);
  }
}
