package io.sparket.driver.internal.spark;

import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkException;

/** Memory or disk that a state has taken on the executors. */
interface Scratch {
  /**
   * Gives it back; the state has moved on. Scala throws the exceptions unannounced, if an executor
   * does not answer.
   */
  void release() throws SparkException, TimeoutException;
}
