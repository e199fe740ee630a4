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
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Gives a test class a Spark session on loopback. A JVM can run only one, so most classes share it,
 * and it outlives them. A test that needs other settings takes {@link #own} or {@link NoSpark}.
 */
public final class TestSpark implements BeforeAllCallback, BeforeEachCallback, AfterAllCallback {
  private static SparkSession shared;

  /** Null for the shared session. */
  private final Supplier<SparkSession> start;

  private SparkSession own;

  private TestSpark(Supplier<SparkSession> start) {
    this.start = start;
  }

  /** Has the shared session, on two cores, active during each test. */
  public static TestSpark shared() {
    return new TestSpark(null);
  }

  /** Has a session with these settings last for one class. */
  public static TestSpark own(String master, Map<String, String> settings) {
    return new TestSpark(() -> open(master, settings));
  }

  /** Makes room for another session. The next test that needs the shared one starts it again. */
  public static void stopShared() {
    if (shared != null) {
      shared.stop();
      shared = null;
    }
  }

  private static SparkSession open(String master, Map<String, String> settings) {
    return Sessions.open(Optional.of(master), OptionalInt.empty(), settings);
  }

  @Override
  public void beforeAll(ExtensionContext unused) {
    if (start != null) {
      stopShared();
      own = start.get();
    }
  }

  @Override
  public void beforeEach(ExtensionContext unused) {
    session();
  }

  @Override
  public void afterAll(ExtensionContext unused) {
    if (own != null) {
      own.stop();
    }
  }

  /** Returns the session, which the test must leave running. */
  public SparkSession session() {
    if (own != null) {
      return own;
    }
    if (shared == null || shared.sparkContext().isStopped()) {
      shared = open("local[2]", Map.of("spark.sql.shuffle.partitions", "2"));
    }
    return shared;
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(session().sparkContext());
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
