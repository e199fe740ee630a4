package io.sparket.library.internal.text;

import io.sparket.library.input.Limit;
import io.sparket.library.input.ReadLimits;

/** The way out that a refusal gives when a file passes a limit. */
public final class LimitAdvice {
  private LimitAdvice() {}

  /** Returns a sentence that gives a limit's value and tells how to raise it. */
  public static String of(ReadLimits limits, Limit limit) {
    long value = limits.get(limit);
    String now = "The limit " + limit + " is " + value;
    if (value == limit.ceiling()) {
      return now + ", which is the most that it can be.";
    }
    long raised = Math.min(Math.max(1, 4 * value), limit.ceiling());
    boolean followsHeap =
        switch (limit) {
          case FILE_SIZE, DECOMPRESSED_SIZE, VALUES, TERMS ->
              value == ReadLimits.defaults().get(limit);
          default -> false;
        };
    return now
        + "; if the input is right, raise it with `limit` "
        + limit
        + "="
        + raised
        + (followsHeap ? " or with more `memory`." : ".");
  }
}
