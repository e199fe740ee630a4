package io.sparket.driver.internal.spark;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Filler;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Spread;
import io.sparket.kernels.internal.state.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a state on Spark's executors, and computes it again if part of it is lost. */
public final class SparkBackend implements Backend {
  private static final Logger LOG = LoggerFactory.getLogger(SparkBackend.class);

  private static final int MAX_REPLAYS = 3;

  /** A shorter history is not worth a job to replace it. */
  private static final long SHORT_HISTORY_BYTES = 256 << 10;

  private interface Job<T> {
    T run() throws SparkException;
  }

  private final Family family;
  private final List<Runnable> waiting = new ArrayList<>();
  private DistributedState state;
  private History history;
  private int bits;
  private boolean lost;
  private boolean closed;

  SparkBackend(JavaSparkContext context, ShardFactory factory, Budget budget) {
    this(new Family(context, factory, budget));
  }

  private SparkBackend(Family family) {
    this(family, new DistributedState(family), History.from(() -> new DistributedState(family)), 0);
  }

  private SparkBackend(Family family, DistributedState state, History history, int bits) {
    this.family = family;
    this.state = state;
    this.history = history;
    this.bits = bits;
    family.addReserved(family.budget().stateBytes(bits));
  }

  @Override
  public String name() {
    return "spark";
  }

  @Override
  public String kernel() {
    if (family.kernels().isEmpty()) {
      Format format = format();
      family
          .kernels()
          .addAll(ClusterProbe.onEverySlot(family.context(), () -> Shards.kernel(format)));
    }
    return String.join("+", family.kernels());
  }

  @Override
  public Format format() {
    return family.factory().format();
  }

  @Override
  public int partitionBits() {
    return Integer.numberOfTrailingZeros(family.budget().partitions());
  }

  @Override
  public void reserve(int newBits) {
    if (newBits == bits) {
      return;
    }
    Budget budget = family.budget();
    double others = family.reservedBytes() - budget.stateBytes(bits);
    budget.require(newBits, others);
    bookBits(newBits);
  }

  private void bookBits(int newBits) {
    Budget budget = family.budget();
    family.addReserved(budget.stateBytes(newBits) - budget.stateBytes(bits));
    bits = newBits;
    state.resize(newBits);
    history = history.plus(replayed -> replayed.resize(newBits), 0);
  }

  @Override
  public void run(Step step) {
    if (state.isStageFull()) {
      recovering(() -> state.settle());
      shortenHistory();
    }
    state.add(step);
    history = history.plus(replayed -> replayed.add(step), step.weight());
  }

  @Override
  public void exchange(Exchange exchange) {
    if (recovering(() -> state.exchange(exchange))) {
      family.countExchange();
    }
    history = history.plus(replayed -> replayed.exchange(exchange), 0);
    shortenHistory();
  }

  @Override
  public long exchanges() {
    return family.exchanges();
  }

  @Override
  public <R> R ask(Query<R> query) {
    R answer = recovering(() -> state.ask(query));
    shortenHistory();
    return answer;
  }

  /** Returns the Hadoop settings of the Spark context. */
  public Configuration hadoopConfiguration() {
    return family.context().hadoopConfiguration();
  }

  /** Replaces the amplitudes. A failure leaves those of a new backend. */
  public void load(Spread spread, Filler filler) {
    load(InitialSource.filled(family.context(), family.factory(), spread, filler));
  }

  void load(InitialSource source) {
    boolean loaded = false;
    try {
      restart(historyFrom(source));
      // Reading it all now shows any damage while the caller can still turn to another state.
      recovering(() -> state.settle());
      loaded = true;
    } finally {
      if (!loaded) {
        Family shared = family;
        restart(History.from(() -> new DistributedState(shared)));
        bookBits(0);
      }
    }
  }

  private void restart(History fresh) {
    state.release();
    history = fresh;
    state = fresh.begin();
    lost = false;
  }

  /** Notes that a filler holds the present amplitudes, so that a recovery can start from it. */
  public void recoverFrom(Spread spread, Filler filler) {
    history = historyFrom(InitialSource.filled(family.context(), family.factory(), spread, filler));
  }

  private History historyFrom(InitialSource source) {
    Family shared = family;
    int size = bits;
    return History.from(() -> DistributedState.at(shared, source, size));
  }

  /** Replaces a history that outweighs a small state by a copy of that state. */
  private void shortenHistory() {
    double stateBytes = family.budget().stateBytes(bits);
    if (stateBytes <= StateCopy.MOST_BYTES
        && history.bytes() > Math.max(SHORT_HISTORY_BYTES, stateBytes)) {
      StateCopy copy = recovering(() -> state.ask(new StateCopy.Taking()));
      recoverFrom(copy.spread(), copy);
    }
  }

  long historyBytes() {
    return history.bytes();
  }

  Family family() {
    return family;
  }

  /** Returns the shards as they are cached, for reading only. */
  JavaRDD<Shard> shards() {
    return recovering(() -> state.settle()).shards();
  }

  @Override
  public void whenDone(Runnable action) {
    waiting.add(action);
    reportIfSettled();
  }

  @Override
  public Optional<Backend> fork() {
    if (!family.budget().fits(bits, family.reservedBytes())) {
      return Optional.empty();
    }
    return Optional.of(share());
  }

  /** Returns a fork whether or not there is room for the two to differ. */
  SparkBackend share() {
    return new SparkBackend(family, recovering(() -> state.fork()), history, bits);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      family.addReserved(-family.budget().stateBytes(bits));
      state.release();
    }
  }

  /** Runs a job. Spark retries its tasks; if their input is gone, the history is replayed. */
  private <T> T recovering(Job<T> job) {
    if (closed) {
      throw new IllegalStateException("the simulator is closed");
    }
    for (int replays = 0; ; replays++) {
      try {
        if (lost) {
          rebuild();
        }
        T result = job.run();
        reportIfSettled();
        return result;
      } catch (SparkException failure) {
        if (!LostStateException.explains(failure)) {
          throw explained(failure);
        }
        if (!history.isComplete()) {
          throw new UnrecoverableLossException("the plan is too long to replay", failure);
        }
        if (replays == MAX_REPLAYS) {
          throw new UnrecoverableLossException("again in each attempt to rebuild it", failure);
        }
        LOG.warn("Part of the state was lost or damaged; computing it again from the start");
        lost = true;
      }
    }
  }

  private void rebuild() throws SparkException {
    DistributedState fresh = history.begin();
    state.release();
    state = fresh;
    history.replay(state);
    lost = false;
  }

  private static RuntimeException explained(SparkException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RefusalException) {
        return new RefusalException(String.valueOf(cause.getMessage()), failure);
      }
    }
    if (FullDisk.explains(failure)) {
      return FullDisk.ofScratch(failure);
    }
    return new SparkJobException("a Spark job failed", failure);
  }

  private void reportIfSettled() {
    if (state.isSettled()) {
      List<Runnable> due = List.copyOf(waiting);
      waiting.clear();
      due.forEach(Runnable::run);
    }
  }
}
