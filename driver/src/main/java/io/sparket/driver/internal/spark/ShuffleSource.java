package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.Shuffle;
import io.sparket.kernels.internal.state.Shard;
import org.apache.spark.api.java.JavaRDD;

/** A state that one stage has written into a shuffle. It has a single owner. */
record ShuffleSource(Shuffle shuffle, Stage writer) implements StageSource {
  @Override
  public JavaRDD<Shard> after(Stage stage) {
    return shuffle.shards().map(stage::applyTo);
  }

  @Override
  public void release() {
    shuffle.delete();
    writer.discard();
  }
}
