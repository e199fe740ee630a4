package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Step;
import java.util.Optional;

/** A backend that lets a test act after every step and every exchange that the engine orders. */
record WatchedBackend(Backend inner, Runnable afterStep, Runnable afterExchange)
    implements Backend {
  @Override
  public void load(ShardRanges ranges, AmplitudeSource amplitudes) {
    inner.load(ranges, amplitudes);
  }

  @Override
  public void run(Step step) {
    inner.run(step);
    afterStep.run();
  }

  @Override
  public void exchange(Exchange exchange) {
    inner.exchange(exchange);
    afterExchange.run();
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String kernel() {
    return inner.kernel();
  }

  @Override
  public Format format() {
    return inner.format();
  }

  @Override
  public int partitionBits() {
    return inner.partitionBits();
  }

  @Override
  public void reserve(int bits) {
    inner.reserve(bits);
  }

  @Override
  public long exchanges() {
    return inner.exchanges();
  }

  @Override
  public <R> R ask(Query<R> query) {
    return inner.ask(query);
  }

  @Override
  public void whenDone(Runnable action) {
    inner.whenDone(action);
  }

  @Override
  public Optional<Backend> fork() {
    return inner.fork();
  }

  @Override
  public void close() {
    inner.close();
  }
}
