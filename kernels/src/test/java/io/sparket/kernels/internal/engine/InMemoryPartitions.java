package io.sparket.kernels.internal.engine;

import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Partitions without Spark, so that stage planning can be tested on many circuits quickly. */
final class InMemoryPartitions implements Backend {
  private final Format format;
  private final int partitionBits;
  private final AtomicLong exchanges;
  private List<Shard> shards;

  InMemoryPartitions(Format format, int partitionBits) {
    this(format, partitionBits, new AtomicLong(), List.of(Shards.initial(format, 1)));
  }

  private InMemoryPartitions(
      Format format, int partitionBits, AtomicLong exchanges, List<Shard> shards) {
    this.format = format;
    this.partitionBits = partitionBits;
    this.exchanges = exchanges;
    this.shards = shards;
  }

  @Override
  public String name() {
    return "partitions";
  }

  @Override
  public String kernel() {
    return Shards.kernel(format);
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public int partitionBits() {
    return partitionBits;
  }

  @Override
  public void reserve(int bits) {
    new LocalBackend(format, 1).reserve(bits);
  }

  @Override
  public void load(ShardRanges ranges, AmplitudeSource amplitudes) {
    shards = new ArrayList<>();
    for (int number = 0; number < ranges.shards(); number++) {
      Shard shard = Shards.zeros(format, ranges.localBits(), ranges.base(number), 1);
      amplitudes.fill(shard, ranges.first(shard));
      shards.add(shard);
    }
  }

  @Override
  public void run(Step step) {
    shards.forEach(step::applyTo);
    shards = shards.stream().filter(shard -> !shard.isEmpty()).toList();
  }

  @Override
  public void exchange(Exchange exchange) {
    if (exchange.destinations() > 1 << partitionBits) {
      throw new AssertionError("more destinations than partitions");
    }
    List<Shard> next = new ArrayList<>();
    for (long partition = 0; partition < exchange.destinations(); partition++) {
      next.add(
          Shards.blank(format, exchange.destinationBits(), partition << Shard.GLOBAL_SHIFT, 1));
    }
    for (Shard shard : shards) {
      for (Exchange.Route route : exchange.routes(shard.base())) {
        int count = (int) route.slice().size();
        ByteBuffer bytes = ByteBuffer.allocate(count * format.precision().bytesPerAmplitude());
        shard.pack(route.slice(), 0, count, bytes);
        next.get(route.partition()).unpack(route.offset(), count, bytes.flip());
      }
    }
    shards.forEach(Shard::recycle);
    shards = next;
    exchanges.incrementAndGet();
  }

  @Override
  public long exchanges() {
    return exchanges.get();
  }

  @Override
  public <R> R ask(Query<R> query) {
    return shards.stream().map(query::ask).reduce(query::merge).orElseThrow();
  }

  @Override
  public void whenDone(Runnable action) {
    action.run();
  }

  @Override
  public Optional<Backend> fork() {
    List<Shard> copies = shards.stream().map(Shard::copy).toList();
    return Optional.of(new InMemoryPartitions(format, partitionBits, exchanges, copies));
  }

  @Override
  public void close() {
    shards = List.of();
  }
}
