package io.sparket.kernels.internal.state;

import java.io.Serializable;

/** A question that each partition answers about its own amplitudes, without changing them. */
public interface Query<R> extends Serializable {
  /** Returns one shard's answer, which Java can serialise. Never called on an empty shard. */
  R ask(Shard shard);

  /**
   * Combines two answers; it may reuse either. Merge in partition order to keep sums repeatable.
   */
  R merge(R first, R second);

  /** Returns what the query is for, as Spark's UI shows it. */
  default String purpose() {
    return "a query";
  }
}
