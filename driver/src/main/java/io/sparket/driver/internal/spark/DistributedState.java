package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.StagePolicy;
import io.sparket.driver.internal.spark.shuffle.Shuffle;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkException;

/**
 * A source and the steps still to be run on it. Work becomes a Spark job only at an exchange, at a
 * query, or when too many steps wait. A job that fails leaves both as they were.
 */
final class DistributedState implements Replayable {
  private final SharedResources resources;
  private final List<Step> pending = new ArrayList<>();
  private final StagePolicy policy;
  private StageSource source;
  private int bits;

  /** Whether a query has run all the waiting steps, without keeping the result. */
  private boolean streamed;

  DistributedState(SharedResources resources) {
    this.resources = resources;
    policy = new StagePolicy(resources.budget());
    source = InitialSource.origin(resources.context(), resources.factory());
  }

  /** Creates a state of up to 2^bits amplitudes that begins at a source. */
  DistributedState(SharedResources resources, StageSource source, int bits) {
    this.resources = resources;
    this.source = source;
    this.bits = bits;
    policy = new StagePolicy(resources.budget());
    policy.nextStage();
  }

  /** Notes that the state may have 2^bits amplitudes from now on. */
  void resize(int newBits) {
    bits = newBits;
  }

  /** Tells whether all the work given so far has run. */
  boolean isSettled() {
    return streamed
        || (pending.isEmpty() && (policy.atOrigin() || !(source instanceof InitialSource)));
  }

  boolean isStageFull() {
    return policy.isFull();
  }

  void add(Step step) {
    pending.add(step);
    streamed = false;
    policy.add(step);
  }

  /** Ends the stage with an exchange, and tells whether that took a shuffle. */
  boolean exchange(Exchange exchange) throws SparkException {
    Stage stage = Stage.of(resources.context(), pending);
    if (policy.repeats(exchange)) {
      moveTo(InitialSource.spread(resources.context(), resources.factory(), stage, exchange));
      return false;
    }
    JobLabel label =
        new JobLabel(resources.context(), pending, "exchange " + (resources.exchanges() + 1));
    try {
      shuffle(stage, exchange);
    } finally {
      label.remove();
    }
    return true;
  }

  private void shuffle(Stage stage, Exchange exchange) throws SparkException {
    Shuffle shuffle =
        new Shuffle(resources.context(), resources.factory(), source.after(stage), exchange);
    StageSource next = new ShuffleSource(shuffle, stage);
    try {
      shuffle.write();
      moveTo(next);
    } finally {
      releaseUnlessCurrent(next);
    }
  }

  <R> R ask(Query<R> query) {
    JobLabel label = new JobLabel(resources.context(), pending, query.purpose());
    try {
      if (policy.streams(bits, resources.reservedBytes())) {
        return stream(query);
      }
      return cached(cache -> QueryJob.run(resources, cache.shards(), query));
    } finally {
      label.remove();
    }
  }

  /** Answers from the source and keeps nothing; the waiting steps go on waiting. */
  private <R> R stream(Query<R> query) {
    Stage stage = Stage.of(resources.context(), pending);
    try {
      R answer = QueryJob.run(resources, source.after(stage), query);
      policy.streamed();
      streamed = true;
      return answer;
    } finally {
      stage.discard();
    }
  }

  /** Runs the waiting steps and caches the result. */
  CacheSource settle() {
    if (pending.isEmpty() && source instanceof CacheSource cache) {
      return cache;
    }
    JobLabel label = new JobLabel(resources.context(), pending, "caching");
    try {
      return cached(
          cache -> {
            cache.fill();
            return cache;
          });
    } finally {
      label.remove();
    }
  }

  /** Returns a state that shares this one's blocks. */
  DistributedState fork() {
    return new DistributedState(resources, settle().share(), bits);
  }

  @Override
  public void settleIfFull() {
    if (isStageFull()) {
      settle();
    }
  }

  @Override
  public void release() {
    resources.release(source);
  }

  /** Runs a job on the cached state; the waiting steps ride in the same tasks. */
  private <T> T cached(Function<CacheSource, T> job) {
    if (pending.isEmpty() && source instanceof CacheSource cache) {
      return job.apply(cache);
    }
    boolean inMemory = resources.budget().cachesInMemory(bits, resources.reservedBytes());
    Stage stage = Stage.of(resources.context(), pending);
    CacheSource cache = new CacheSource(resources.factory(), source, stage, inMemory);
    try {
      T result = job.apply(cache);
      moveTo(cache);
      return result;
    } finally {
      releaseUnlessCurrent(cache);
    }
  }

  private void moveTo(StageSource next) {
    StageSource spent = source;
    source = next;
    pending.clear();
    policy.nextStage();
    streamed = false;
    resources.release(spent);
  }

  @SuppressWarnings("ReferenceEquality")
  private void releaseUnlessCurrent(StageSource attempt) {
    if (attempt != source) {
      resources.release(attempt);
    }
  }
}
