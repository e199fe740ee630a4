package io.sparket.library.internal.classical;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.text.SourceText;
import java.io.Serializable;

/**
 * A place in a file.
 *
 * @param source the file
 * @param offset the position in its text
 */
public record Site(SourceText source, int offset) implements Serializable {
  /** Returns the refusal of what passes a limit here. */
  public RefusalException overLimit(Limit limit, String cause) {
    return source.overLimit(offset, limit, cause);
  }

  /** Returns the value that a limit has for this file. */
  public long limit(Limit limit) {
    return source.limits().get(limit);
  }
}
