package io.sparket.driver.internal.spark;

import io.sparket.kernels.RefusalException;
import java.util.Optional;
import org.apache.spark.SparkException;

/** A job that Spark gave up on, as an unchecked exception. */
public final class SparkJobException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private SparkJobException(SparkException failure) {
    super("a Spark job failed (" + Causes.root(failure) + ")", failure);
  }

  /** Returns what a user should be told of a failure: a task's refusal, a full disk, or this. */
  static RuntimeException explain(SparkException failure) {
    Optional<RefusalException> refusal = Causes.find(failure, RefusalException.class);
    if (refusal.isPresent()) {
      return new RefusalException(String.valueOf(refusal.get().getMessage()), failure);
    }
    return FullDisk.explains(failure)
        ? FullDisk.ofScratch(failure)
        : new SparkJobException(failure);
  }
}
