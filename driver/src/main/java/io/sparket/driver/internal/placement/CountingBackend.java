package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.spark.SparkBackend;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.query.Expectations;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import io.sparket.kernels.internal.state.Steps;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * Takes a plan as {@link SparkBackend} would, and only counts. It loads nothing of Spark. Its
 * answers mean nothing, but let a job go on: every open measurement is a coin toss.
 */
public final class CountingBackend implements Backend {
  private final String name;
  private final Budget budget;
  private final Usage usage;
  private final StagePolicy policy;

  /** Shared with the forks. */
  private final AtomicLong exchanges;

  private int bits;
  private boolean closed;

  /** Creates a backend that statistics call {@code name}, and that adds to {@code usage}. */
  public CountingBackend(String name, Budget budget, Usage usage) {
    this(name, budget, usage, new AtomicLong());
  }

  private CountingBackend(String name, Budget budget, Usage usage, AtomicLong exchanges) {
    this.name = name;
    this.budget = budget;
    this.usage = usage;
    this.exchanges = exchanges;
    policy = new StagePolicy(budget);
    usage.hold(budget.stateBytes(bits));
  }

  /** Returns a simulator on this backend. */
  public Simulator simulator(SimulatorOptions options) {
    return new Engine(this, options);
  }

  @Override
  public void load(ShardRanges ranges, AmplitudeSource amplitudes) {
    policy.nextStage();
  }

  @Override
  public boolean holdsAmplitudes() {
    return false;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String kernel() {
    return Shards.kernel(format());
  }

  @Override
  public Format format() {
    return budget.cluster().format();
  }

  @Override
  public int partitionBits() {
    return Integer.numberOfTrailingZeros(budget.partitions());
  }

  @Override
  public void reserve(int newBits) {
    usage.hold(budget.stateBytes(newBits) - budget.stateBytes(bits));
    usage.reach(newBits);
    bits = newBits;
  }

  @Override
  public void run(Step step) {
    if (step instanceof Steps.Collapse) {
      usage.followOutcome();
    }
    if (policy.isFull()) {
      policy.nextStage();
    }
    policy.add(step);
  }

  @Override
  public void exchange(Exchange exchange) {
    if (!policy.repeats(exchange)) {
      exchanges.incrementAndGet();
      usage.shuffle(budget.stateBytes(Long.bitCount(exchange.stored())));
    }
    policy.nextStage();
  }

  @Override
  public long exchanges() {
    return exchanges.get();
  }

  @Override
  public <R> R ask(Query<R> query) {
    if (policy.streams(bits, usage.heldBytes())) {
      policy.streamed();
    } else {
      policy.nextStage();
    }
    return query instanceof Expectations sums
        ? evenOdds(sums)
        : query.ask(Shards.initial(format(), 1));
  }

  /** Gives every diagonal the value 1/2 and all else 0, so that both outcomes weigh the same. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // R is the query's double[].
  private static <R> R evenOdds(Expectations query) {
    double[] sums = new double[query.slots()];
    Stream.concat(
            query.unplanned().stream(),
            query.passes().stream().flatMap(pass -> pass.observations().stream()))
        .filter(observation -> observation.op().isDiagonal())
        .forEach(observation -> sums[observation.slot()] = 0.5);
    return (R) sums;
  }

  @Override
  public void whenDone(Runnable action) {
    action.run();
  }

  @Override
  public Optional<Backend> fork() {
    policy.nextStage();
    CountingBackend copy = new CountingBackend(name, budget, usage, exchanges);
    copy.policy.nextStage();
    copy.reserve(bits);
    return Optional.of(copy);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      usage.hold(-budget.stateBytes(bits));
    }
  }
}
