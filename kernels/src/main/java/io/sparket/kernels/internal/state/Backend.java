package io.sparket.kernels.internal.state;

import java.util.Optional;

/**
 * Where the shards of one state live. The engine plans; a backend only runs what it is told, at
 * once or as late as the next query. A new backend holds {@code Shards.initial} in partition 0 and
 * empty shards elsewhere.
 */
public interface Backend extends AutoCloseable {
  /** Returns the name that statistics report. */
  String name();

  /** Tells whether answers mean something, which they do not while a job is only being planned. */
  default boolean holdsAmplitudes() {
    return true;
  }

  /** Returns the kernels that the workers use. */
  String kernel();

  /** Returns the format that plans must be made for. */
  Format format();

  /** Returns log2 of the number of partitions. */
  int partitionBits();

  /**
   * Announces that the whole state is about to have 2^bits amplitudes.
   *
   * @throws io.sparket.kernels.RefusalException if they cannot fit; nothing is changed then
   */
  void reserve(int bits);

  /** Replaces the amplitudes. A failure leaves those of a new backend. */
  void load(ShardRanges ranges, AmplitudeSource amplitudes);

  /** Notes that a source holds the present amplitudes, so that a recovery can start from it. */
  default void recoverFrom(ShardRanges ranges, AmplitudeSource amplitudes) {}

  /** Applies a step to every shard that is not empty. */
  void run(Step step);

  /** Moves amplitudes between partitions. Never called when there is only one. */
  void exchange(Exchange exchange);

  /** Returns the shuffles that this backend and its forks have needed. */
  long exchanges();

  /** Returns the merged answers of the shards that are not empty. */
  <R> R ask(Query<R> query);

  /** Runs {@code action} on the driver once the work given so far is done; for progress reports. */
  void whenDone(Runnable action);

  /** Returns an independent copy, or nothing if there is no room for one. */
  Optional<Backend> fork();

  @Override
  void close();
}
