package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The whole state as one shard in this JVM's heap. */
public final class LocalBackend implements Backend {
  /** The bytes of this backend and its open forks, each at the largest that it has been. */
  private final AtomicLong reserved;

  private Shard shard;
  private int largestBits;

  /** Creates the state before any gate. */
  public LocalBackend(Format format, int threads) {
    this(Shards.initial(format, threads), new AtomicLong(), 0);
  }

  private LocalBackend(Shard shard, AtomicLong reserved, int largestBits) {
    this.shard = shard;
    this.reserved = reserved;
    this.largestBits = largestBits;
    reserved.addAndGet(ownBytes());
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
    if (bits <= largestBits) {
      return;
    }
    double needed = HeapRoom.stateBytes(bits, format().precision());
    long others = reserved.get() - ownBytes();
    if (!HeapRoom.fits(needed + (double) others)) {
      String room = HeapRoom.format(Math.max(0, HeapRoom.availableBytes() - (double) others));
      throw new RefusalException(
          "a state of %d entangled qubits needs %s, but this JVM has room for %s%s."
                  .formatted(
                      bits, HeapRoom.format(needed), room, others > 0 ? " beside its forks" : "")
              + " Give it more heap"
              + (format().precision() == Precision.DOUBLE ? ", use single precision" : "")
              + " or run on Spark.");
    }
    reserved.addAndGet((long) needed - ownBytes());
    largestBits = bits;
  }

  private long ownBytes() {
    return (long) HeapRoom.stateBytes(largestBits, format().precision());
  }

  @Override
  public void load(ShardRanges ranges, AmplitudeSource amplitudes) {
    shard = Shards.initial(format(), shard.threads());
    Shard loaded = Shards.zeros(format(), ranges.localBits(), 0, shard.threads());
    amplitudes.fill(loaded, 0);
    shard = loaded;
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
    return HeapRoom.fits((double) (reserved.get() + ownBytes()))
        ? Optional.of(new LocalBackend(shard.copy(), reserved, largestBits))
        : Optional.empty();
  }

  @Override
  public void close() {
    shard.clear();
    reserved.addAndGet(-ownBytes());
  }
}
