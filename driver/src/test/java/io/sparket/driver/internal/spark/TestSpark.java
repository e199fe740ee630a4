package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Format;
import io.sparket.kernels.internal.state.Shards;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A Spark session on loopback that lasts for one test class. */
final class TestSpark implements BeforeAllCallback, AfterAllCallback {
  private final String master;
  private final Map<String, String> settings;
  private SparkSession session;

  TestSpark(String master, Map<String, String> settings) {
    this.master = master;
    this.settings = settings;
  }

  @Override
  public void beforeAll(ExtensionContext unused) {
    session = Sessions.open(Optional.of(master), OptionalInt.empty(), settings);
  }

  @Override
  public void afterAll(ExtensionContext unused) {
    session.stop();
  }

  SparkSession session() {
    return session;
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session.sparkContext());
  }

  /** Returns a backend that caches in memory. */
  SparkBackend backend(int partitions) {
    return backend(Shards.preferredFormat(Precision.DOUBLE), partitions, 0.6, 1 << 26);
  }

  /** Returns a backend on a made-up cluster; with no memory fraction it caches on disk. */
  SparkBackend backend(Format format, int partitions, double memoryFraction, long resultBytes) {
    Cluster cluster = new Cluster(format, 1, 2, 1, 2L << 30, memoryFraction, 1L << 34, resultBytes);
    return new SparkBackend(
        context(), new ShardFactory(format, 2), new Budget(cluster, partitions));
  }

  /** Returns the files of this JVM's block store whose names match. */
  List<File> files(String pattern) {
    List<File> found = new ArrayList<>();
    for (File root : context().env().blockManager().diskBlockManager().localDirs()) {
      for (File folder : root.listFiles()) {
        found.addAll(List.of(folder.listFiles((parent, name) -> name.matches(pattern))));
      }
    }
    return found;
  }
}
