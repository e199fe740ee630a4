package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Step;

/** A step that runs a test's code inside each task and leaves the amplitudes alone. */
interface Visit extends Step {
  void run();

  @Override
  default void applyTo(Shard shard) {
    run();
  }

  @Override
  default long weight() {
    return 1;
  }
}
