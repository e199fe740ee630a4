package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.BufferedAmplitudes;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Keeps a state on Spark's executors, and computes it again if part of it is lost. */
public final class SparkBackend implements Backend {
  /** A shorter history is not worth a job to replace it. */
  private static final long SHORT_HISTORY_BYTES = 256 << 10;

  private final SharedResources resources;
  private final RecoverableState state;
  private final List<Runnable> waiting = new ArrayList<>();
  private int bits;
  private boolean closed;

  SparkBackend(JavaSparkContext context, ShardFactory factory, Budget budget) {
    this(new SharedResources(context, factory, budget));
  }

  private SparkBackend(SharedResources resources) {
    this(resources, new RecoverableState(origin(resources)), 0);
  }

  private SparkBackend(SharedResources resources, RecoverableState state, int bits) {
    this.resources = resources;
    this.state = state;
    this.bits = bits;
    resources.addReserved(resources.budget().stateBytes(bits));
  }

  private static History<DistributedState> origin(SharedResources resources) {
    return History.from(() -> new DistributedState(resources));
  }

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String kernel() {
    return resources.kernel();
  }

  @Override
  public Format format() {
    return resources.factory().format();
  }

  @Override
  public int partitionBits() {
    return Integer.numberOfTrailingZeros(resources.budget().partitions());
  }

  @Override
  public void reserve(int newBits) {
    if (newBits == bits) {
      return;
    }
    Budget budget = resources.budget();
    double others = resources.reservedBytes() - budget.stateBytes(bits);
    budget.require(newBits, others);
    bookBits(newBits);
  }

  private void bookBits(int newBits) {
    Budget budget = resources.budget();
    resources.addReserved(budget.stateBytes(newBits) - budget.stateBytes(bits));
    bits = newBits;
    state.resize(newBits);
  }

  @Override
  public void run(Step step) {
    if (state.isStageFull()) {
      runJob(DistributedState::settle);
      shortenHistory();
    }
    state.add(step);
  }

  @Override
  public void exchange(Exchange exchange) {
    requireOpen();
    if (state.exchange(exchange)) {
      resources.countExchange();
    }
    reportIfSettled();
    shortenHistory();
  }

  @Override
  public long exchanges() {
    return resources.exchanges();
  }

  @Override
  public <R> R ask(Query<R> query) {
    R answer = runJob(current -> current.ask(query));
    shortenHistory();
    return answer;
  }

  /** Returns the Hadoop settings of the Spark context. */
  public Configuration hadoopConfiguration() {
    return resources.context().hadoopConfiguration();
  }

  @Override
  public void load(ShardRanges ranges, AmplitudeSource amplitudes) {
    AmplitudeSource source =
        amplitudes instanceof BufferedAmplitudes buffers
            ? BroadcastAmplitudes.of(resources.context(), ranges, buffers)
            : amplitudes;
    load(InitialSource.filled(resources.context(), resources.factory(), ranges, source));
  }

  /** Replaces the state by shards that come out of the caller's shuffles. */
  public void load(Function<ShardFactory, JavaRDD<Shard>> shuffled) {
    load(InitialSource.shuffled(shuffled.apply(resources.factory())));
  }

  private void load(InitialSource source) {
    boolean loaded = false;
    try {
      state.restart(historyFrom(source));
      // Reading it all now shows any damage while the caller can still turn to another state.
      runJob(DistributedState::settle);
      loaded = true;
    } finally {
      if (!loaded) {
        state.restart(origin(resources));
        bookBits(0);
      }
    }
  }

  @Override
  public void recoverFrom(ShardRanges ranges, AmplitudeSource amplitudes) {
    state.rebase(
        historyFrom(
            InitialSource.filled(resources.context(), resources.factory(), ranges, amplitudes)));
  }

  private History<DistributedState> historyFrom(InitialSource source) {
    SharedResources shared = resources;
    int size = bits;
    return History.from(() -> new DistributedState(shared, source, size));
  }

  /** Replaces a history that outweighs a small state by a copy of that state. */
  private void shortenHistory() {
    double stateBytes = resources.budget().stateBytes(bits);
    if (stateBytes <= StateCopy.MOST_BYTES
        && state.historyBytes() > Math.max(SHORT_HISTORY_BYTES, stateBytes)) {
      StateCopy copy = runJob(current -> current.ask(new StateCopy.Taking()));
      recoverFrom(copy.ranges(), copy);
    }
  }

  long historyBytes() {
    return state.historyBytes();
  }

  /** Returns the shards as they are cached, for reading only. */
  public JavaRDD<Shard> shards() {
    return runJob(DistributedState::settle).shards();
  }

  @Override
  public void whenDone(Runnable action) {
    waiting.add(action);
    reportIfSettled();
  }

  @Override
  public Optional<Backend> fork() {
    if (!resources.budget().fits(bits, resources.reservedBytes())) {
      return Optional.empty();
    }
    return Optional.of(share());
  }

  /** Returns a fork whether or not there is room for the two to differ. */
  public SparkBackend share() {
    requireOpen();
    RecoverableState fork = state.fork();
    reportIfSettled();
    return new SparkBackend(resources, fork, bits);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      resources.addReserved(-resources.budget().stateBytes(bits));
      state.release();
    }
  }

  private <T> T runJob(Recoverable.Job<DistributedState, T> job) {
    requireOpen();
    T result = state.run(job);
    reportIfSettled();
    return result;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the simulator is closed");
    }
  }

  private void reportIfSettled() {
    if (state.isSettled()) {
      List<Runnable> due = List.copyOf(waiting);
      waiting.clear();
      due.forEach(Runnable::run);
    }
  }
}
