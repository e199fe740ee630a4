package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

/** Keeps cluster-config and the launcher in step with what the command line sets. */
class ClusterConfigTest {
  @Test
  void theShippedSettingsAreThoseOfTheCommandLine() throws IOException {
    Properties shipped = new Properties();
    try (Reader in = Files.newBufferedReader(Path.of("../cluster-config/spark-defaults.conf"))) {
      shipped.load(in);
    }
    SparkConf submitted = new SparkConf(false).set("spark.submit.deployMode", "client");
    SparkConf own =
        Sessions.configure(submitted, Optional.of("yarn"), OptionalInt.empty(), Map.of());
    for (var setting : own.getAll()) {
      if (setting._1().matches("spark\\.(shuffle|rdd|executor)\\..*")) {
        assertThat(shipped).containsEntry(setting._1(), setting._2());
      }
    }
    assertThat(shipped).containsEntry("spark.driver.extraJavaOptions", JvmFlags.before("", ""));
  }

  @Test
  void executorsGetNoTuningThatTheLauncherLacks() throws IOException {
    String flags = JvmFlags.before("", "").replace("-XX:+IgnoreUnrecognizedVMOptions ", "");
    assertThat(Files.readString(Path.of("../bin/sparket"))).contains(flags.split(" "));
  }
}
