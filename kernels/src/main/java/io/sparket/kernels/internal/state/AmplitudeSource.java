package io.sparket.kernels.internal.state;

import java.io.Serializable;

/** A list of amplitudes that any partition can read its range of, as often as it needs to. */
public interface AmplitudeSource extends Serializable {
  /** Overwrites all of a shard with the amplitudes from position {@code first} on. */
  void fill(Shard shard, long first);
}
