package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Step;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/** The steps that each task runs between reading its shard and handing it on. */
record Stage(TaskPayload<List<Step>> steps, boolean isEmpty) implements Serializable {
  static Stage of(JavaSparkContext context, List<Step> steps) {
    return new Stage(new TaskPayload<>(context, List.copyOf(steps)), steps.isEmpty());
  }

  /** Changes a shard that the calling task owns, and returns it. */
  Shard applyTo(Shard shard) {
    return isEmpty || shard.isEmpty() ? shard : apply(steps.open(), shard);
  }

  static Shard apply(List<Step> steps, Shard shard) {
    for (int i = 0; i < steps.size() && !shard.isEmpty(); i++) {
      SparkInternals.stopIfCancelled();
      steps.get(i).applyTo(shard);
    }
    return shard;
  }

  void discard() {
    steps.discard();
  }
}
