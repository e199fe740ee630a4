package io.sparket.kernels.internal.state;

import java.io.Serializable;

/** A deterministic change that every partition makes to its own amplitudes, with no traffic. */
public interface Step extends Serializable {
  /** Changes the shard in place. Never called on an empty shard. */
  void applyTo(Shard shard);

  /** Returns roughly how many bytes this step takes while it waits to be run. */
  long weight();
}
