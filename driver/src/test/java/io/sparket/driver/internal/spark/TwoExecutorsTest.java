package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.state.Backend;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Runs on two executor processes, which exchange amplitudes over sockets. */
class TwoExecutorsTest {
  @RegisterExtension
  static final TestSpark SPARK = TestSpark.own("local-cluster[2,1,1024]", settings());

  private static Map<String, String> settings() {
    // Spark insists on this folder, though the executors get their classes from the class path.
    new File(System.getenv("SPARK_HOME"), "jars").mkdirs();
    return Map.of(
        "spark.executor.extraClassPath",
        System.getProperty("java.class.path"),
        "spark.executor.extraJavaOptions",
        System.getProperty("sparket.test.executorFlags", ""),
        "spark.locality.wait",
        "100ms");
  }

  @Test
  void twoExecutorsGiveTheReferenceStateEvenIfOneDies(@TempDir Path folder) {
    Deployment deployment = Deployment.survey(SPARK.context(), Precision.DOUBLE);
    Backend backend =
        deployment.backend(SimulatorOptions.defaults(), new Budget(deployment.cluster(), 4));
    File processes = folder.resolve("processes").toFile();
    File death = folder.resolve("death").toFile();
    try (Trial trial = new Trial(backend, 13)) {
      trial.entangle(3).simulator().statistics();
      backend.run((Visit) () -> new File(processes, "" + ProcessHandle.current().pid()).mkdirs());
      trial.measure("Z5").entangle(1).measure("X0 Z12").assertRight();
      assertThat(processes.list()).hasSize(2).doesNotContain("" + ProcessHandle.current().pid());
      assertThat(backend.exchanges()).isPositive();
      assertThat(backend.kernel()).matches("vector-\\d+");

      backend.run(
          (Visit)
              () -> {
                if (death.mkdir()) {
                  Runtime.getRuntime().halt(1);
                }
              });
      trial.entangle(1).assertRight();
      assertThat(death).exists();
    }
  }
}
