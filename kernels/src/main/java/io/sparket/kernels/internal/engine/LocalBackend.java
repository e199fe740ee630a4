package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** The whole state as one shard in this JVM's heap. */
public final class LocalBackend implements Backend {
  private final Shard shard;

  /** The open backends among this one and its forks. Each may grow as large as the largest was. */
  private final AtomicInteger copies;

  private int largestBits;

  /** Creates the state before any gate. */
  public LocalBackend(Format format, int threads) {
    this(Shards.initial(format, threads), new AtomicInteger(), 0);
  }

  private LocalBackend(Shard shard, AtomicInteger copies, int largestBits) {
    this.shard = shard;
    this.copies = copies;
    this.largestBits = largestBits;
    copies.incrementAndGet();
  }

  @Override
  public String name() {
    return "local";
  }

  @Override
  public String kernel() {
    return shard.kernel();
  }

  @Override
  public Format format() {
    return shard.format();
  }

  @Override
  public int partitionBits() {
    return 0;
  }

  @Override
  public void reserve(int bits) {
    double needed = Capacity.stateBytes(bits, format().precision());
    if (bits > largestBits && !Capacity.fits(needed)) {
      throw new RefusalException(
          "a state of %d entangled qubits needs %s, but this JVM has room for %s. Give it more heap"
                  .formatted(
                      bits, Capacity.format(needed), Capacity.format(Capacity.availableBytes()))
              + (format().precision() == Precision.DOUBLE ? ", use single precision" : "")
              + " or run on Spark.");
    }
    largestBits = Math.max(largestBits, bits);
  }

  @Override
  public void run(Step step) {
    step.applyTo(shard);
  }

  @Override
  public void exchange(Exchange exchange) {
    throw new IllegalStateException("one partition has nothing to exchange");
  }

  @Override
  public long exchanges() {
    return 0;
  }

  @Override
  public <R> R ask(Query<R> query) {
    return query.ask(shard);
  }

  @Override
  public void whenDone(Runnable action) {
    action.run();
  }

  @Override
  public Optional<Backend> fork() {
    double each = Capacity.stateBytes(largestBits, format().precision());
    return Capacity.fits(each * (copies.get() + 1))
        ? Optional.of(new LocalBackend(shard.copy(), copies, largestBits))
        : Optional.empty();
  }

  @Override
  public void close() {
    shard.clear();
    copies.decrementAndGet();
  }
}
