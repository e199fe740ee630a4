package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.text.SourceText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NoSpark.class)
class SessionsTest {
  @Test
  void anEmbeddedSessionStaysOnLoopbackWithinItsThreads() {
    SparkConf conf =
        Sessions.configure(new SparkConf(false), Optional.empty(), OptionalInt.of(3), Map.of());
    assertThat(conf.get("spark.master")).isEqualTo("local[3]");
    assertThat(conf.get("spark.driver.bindAddress")).isEqualTo("127.0.0.1");
    assertThat(conf.get("spark.ui.enabled")).isEqualTo("false");
    assertThat(conf.get("spark.shuffle.compress")).isEqualTo("false");
  }

  @Test
  void flagsOutrankSparkSubmitWhichOutranksTheDefaults() {
    SparkConf submitted =
        new SparkConf(false)
            .setMaster("yarn")
            .set("spark.submit.deployMode", "client")
            .set("spark.shuffle.compress", "true")
            .set("spark.task.cpus", "2");
    SparkConf conf =
        Sessions.configure(
            submitted, Optional.empty(), OptionalInt.of(3), Map.of("spark.task.cpus", "4"));
    assertThat(conf.get("spark.master")).isEqualTo("yarn");
    assertThat(conf.get("spark.task.cpus")).isEqualTo("4");
    assertThat(conf.get("spark.shuffle.compress")).isEqualTo("true");
    assertThat(conf.get("spark.rdd.compress")).isEqualTo("false");
    assertThat(conf.contains("spark.driver.host") || conf.contains("spark.ui.enabled")).isFalse();
  }

  @Test
  void executorsGetTheKernelsFlagsBeforeTheUsersOwn() {
    String key = "spark.executor.extraJavaOptions";
    SparkConf conf =
        Sessions.configure(
            new SparkConf(false),
            Optional.of("yarn"),
            OptionalInt.empty(),
            Map.of(key, "-XX:+UseParallelGC"));
    assertThat(conf.get(key))
        .contains("--add-modules=jdk.incubator.vector")
        .doesNotContain("UseG1GC")
        .endsWith(" -XX:+UseParallelGC");
  }

  @Test
  void executorsGetTheUsersJarsAndSparketsOwn() {
    SparkConf conf =
        Sessions.configure(
            new SparkConf(false),
            Optional.of("yarn"),
            OptionalInt.empty(),
            Map.of("spark.jars", "first.jar,second.jar"));
    // Before the package phase, Maven gives these modules as folders, which cannot be sent.
    List<String> own =
        Stream.of(SourceText.class, RefusalException.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().toString())
            .filter(location -> location.endsWith(".jar"))
            .toList();
    assertThat(conf.get("spark.jars").split(","))
        .startsWith("first.jar", "second.jar")
        .hasSize(2 + own.size())
        .containsAll(own);
  }

  @Test
  void aMalformedMasterIsRefused() {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> Sessions.open(Optional.of("local[x]"), OptionalInt.empty(), Map.of()))
        .withMessageContainingAll("local[x]", "`master`");
  }
}
