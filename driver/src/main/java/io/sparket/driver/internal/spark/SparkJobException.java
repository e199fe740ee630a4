package io.sparket.driver.internal.spark;

import org.apache.spark.SparkException;

/** A job that Spark gave up on, as an unchecked exception. */
final class SparkJobException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SparkJobException(String message, SparkException failure) {
    super(message + " (" + reason(failure) + ")", failure);
  }

  private static String reason(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root.toString();
  }
}
