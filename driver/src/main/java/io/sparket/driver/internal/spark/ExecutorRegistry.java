package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.collection.Iterator;

/**
 * Keeps the executors within reach of deletions. After a failed fetch Spark strikes the file's
 * executor off its list, even a live one, until the next heartbeat; a shuffle that is deleted in
 * the meantime would stay on that disk for good.
 */
final class ExecutorRegistry {
  private static final Logger LOG = LoggerFactory.getLogger(ExecutorRegistry.class);

  private final JavaSparkContext context;
  private Set<String> known;

  ExecutorRegistry(JavaSparkContext context) {
    this.context = context;
    known = listed();
  }

  /** Has the live executors sign in again, if any has gone missing since the last call. */
  void hold() {
    Set<String> present = listed();
    if (!present.containsAll(known)) {
      try {
        callBack();
      } catch (SparkException e) {
        LOG.warn("Some executors may keep scratch files that are spent", e);
      }
      present = listed();
    }
    known = present;
  }

  /** Declares the checked exception that Scala throws unannounced. */
  private void callBack() throws SparkException {
    if (context.isLocal()) {
      SparkInternals.signInEmbedded(context.env());
    } else {
      ClusterProbe.onEverySlot(context, SparkInternals::signIn);
    }
  }

  private Set<String> listed() {
    Set<String> addresses = new HashSet<>();
    Iterator<String> all = context.sc().getExecutorMemoryStatus().keysIterator();
    while (all.hasNext()) {
      addresses.add(all.next());
    }
    return addresses;
  }
}
