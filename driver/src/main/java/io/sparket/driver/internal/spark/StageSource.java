package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Shard;
import org.apache.spark.api.java.JavaRDD;

/** Where the next stage finds the state. Reading it again, as a retry does, gives the same. */
sealed interface StageSource extends Scratch permits InitialSource, ShuffleSource, CacheSource {
  /**
   * Returns one shard a partition, after the stage. Nothing runs until a job asks for them. The
   * task that gets a shard may {@linkplain Shard#recycle recycle} it.
   */
  JavaRDD<Shard> after(Stage stage);
}
