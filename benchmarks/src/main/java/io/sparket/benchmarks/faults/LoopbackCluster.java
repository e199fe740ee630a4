package io.sparket.benchmarks.faults;

import io.sparket.driver.internal.spark.Sessions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.master.Master;
import org.apache.spark.deploy.worker.Worker;
import org.apache.spark.rpc.RpcEnv;
import org.apache.spark.sql.SparkSession;
import scala.Option;

/**
 * A standalone master and two workers in this process, until it exits; executors are its children.
 * Unlike in {@code local-cluster} the workers have different host names, without which Spark starts
 * no speculative task.
 */
final class LoopbackCluster {
  static final int EXECUTORS = 2;

  private static final String LOOPBACK = "127.0.0.1";
  private static final List<String> HOSTS = List.of(LOOPBACK, "localhost");
  private static final int ANY_PORT = 0;
  private static final int MEMORY_MIB = 1024;

  private final Path scratch;
  private final String url;

  LoopbackCluster(Path folder) {
    scratch = folder.resolve("scratch");
    SparkConf conf =
        new SparkConf()
            .set("spark.deploy.maxExecutorRetries", "-1")
            .set("spark.master.rest.enabled", "false")
            .set("spark.local.dir", scratch.toString());
    RpcEnv master = Master.startRpcEnvAndEndpoint(LOOPBACK, ANY_PORT, ANY_PORT, conf)._1();
    url = master.address().toSparkURL();
    for (int i = 0; i < EXECUTORS; i++) {
      Worker.startRpcEnvAndEndpoint(
          HOSTS.get(i),
          ANY_PORT,
          ANY_PORT,
          1,
          MEMORY_MIB,
          new String[] {url},
          folder.resolve("worker-" + i).toString(),
          Option.<Object>apply(i),
          conf,
          Option.empty());
    }
  }

  /** Returns the folder that holds all shuffle files. */
  Path scratch() {
    return scratch;
  }

  SparkSession open(Map<String, String> extraSettings) {
    Map<String, String> settings = new HashMap<>(extraSettings);
    settings.put("spark.driver.host", LOOPBACK);
    settings.put("spark.driver.bindAddress", LOOPBACK);
    settings.put("spark.local.dir", scratch.toString());
    settings.put("spark.cores.max", String.valueOf(EXECUTORS));
    settings.put("spark.executor.cores", "1");
    settings.put("spark.executor.memory", MEMORY_MIB + "m");
    settings.put("spark.executor.extraClassPath", System.getProperty("java.class.path"));
    settings.put("spark.jars", "");
    // An executor lives for a few seconds here, which the optimising compiler would only prolong.
    settings.put("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    settings.put("spark.locality.wait", "0");
    // Spark would otherwise ask a dead executor for its blocks three times, 5 s apart.
    settings.put("spark.shuffle.io.maxRetries", "0");
    return Sessions.open(Optional.of(url), OptionalInt.empty(), settings);
  }
}
