package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.driver.internal.checkpoint.Attempts;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.internal.engine.Engine;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.kernels.internal.state.Step;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.storage.RDDBlockId;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultToleranceTest {
  @RegisterExtension
  static final TestSpark SPARK =
      TestSpark.own(
          "local[2,2]",
          Map.of(
              "spark.shuffle.compress", "true",
              "spark.broadcast.compress", "false",
              "spark.io.compression.codec", FailingCodec.class.getName()));

  private static final AtomicInteger FAULTS = new AtomicInteger();

  private record Heavy(long weight) implements Step {
    @Override
    public void applyTo(Shard shard) {}
  }

  @BeforeEach
  void resetFaults() {
    FAULTS.set(0);
    FailingCodec.armed = false;
  }

  private static Backend backend(double memoryFraction) {
    return SPARK.backend(Shards.preferredFormat(Precision.DOUBLE), 4, memoryFraction, 1 << 26);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0})
  void tasksThatFailAfterChangingTheirShardGiveTheSameState(double memoryFraction) {
    Backend backend = backend(memoryFraction);
    Visit failOnce =
        () -> {
          if (TaskContext.get().attemptNumber() == 0) {
            FAULTS.incrementAndGet();
            throw new IllegalStateException("a planned task failure");
          }
        };
    try (Trial trial =
        new Trial(new WatchedBackend(backend, () -> backend.run(failOnce), () -> {}), 9)) {
      trial.entangle(3).measure("Z4");
      assertThat(FAULTS.getAndSet(0)).as("faults in stages").isGreaterThanOrEqualTo(8);
      trial.measure("Z0 Z8").measure("X1 Y7").entangle(1).assertRight();
      assertThat(FAULTS).as("faults on a cached state").hasValueGreaterThanOrEqualTo(8);
    }
  }

  @Test
  void tasksThatFailWhileWritingAShuffleGiveTheSameState() {
    FailingCodec.armed = true;
    try (Trial trial = new Trial(SPARK.backend(4), 9)) {
      trial.entangle(3).measure("Z2").entangle(2).assertRight();
      assertThat(FailingCodec.FAILURES).hasValueGreaterThanOrEqualTo(8);
    }
    assertThat(SPARK.files("shuffle_.*")).as("half-written files").isEmpty();
  }

  @Test
  void aFullDiskIsExplained() {
    Backend backend = SPARK.backend(4);
    try (Trial trial = new Trial(backend, 9)) {
      backend.run(
          (Visit)
              () -> {
                throw new UncheckedIOException(new IOException("No space left on device"));
              });
      assertThatThrownBy(() -> trial.entangle(2).assertRight())
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContainingAll("disk is full", "spark.local.dir");
    }
  }

  @Test
  void aFlippedByteInAShuffleFileIsNoticedAndTheStateRebuilt() {
    Backend backend = SPARK.backend(4);
    Runnable damageThirdShuffle =
        () -> {
          if (backend.exchanges() == 3) {
            flipByte(SPARK.files("shuffle_.*data").get(0), 0.6);
          }
        };
    try (Trial trial = new Trial(new WatchedBackend(backend, () -> {}, damageThirdShuffle), 9)) {
      trial.entangle(2).measure("Z3").entangle(4).assertRight();
      assertThat(FAULTS).hasValue(1);
    }
    assertThat(SPARK.files("(shuffle|rdd)_.*")).isEmpty();
  }

  @Test
  void aDeletedShuffleFileIsNoticedAndTheStateRebuilt() {
    Backend backend = SPARK.backend(4);
    Runnable deleteThirdShuffle =
        () -> {
          if (backend.exchanges() == 3 && SPARK.files("shuffle_.*data").get(0).delete()) {
            FAULTS.incrementAndGet();
          }
        };
    try (Trial trial = new Trial(new WatchedBackend(backend, () -> {}, deleteThirdShuffle), 9)) {
      trial.entangle(6).assertRight();
      assertThat(FAULTS).hasValue(1);
    }
    assertThat(SPARK.files("shuffle_.*")).as("on the executor that lost a file").isEmpty();
  }

  /** The first byte belongs to Java's serial form, and the other to a record. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.6})
  void aFlippedByteInACachedBlockIsNoticedAndTheStateRebuilt(double share) {
    try (Trial trial = new Trial(backend(0), 12)) {
      trial.entangle(2).simulator().fork().orElseThrow().close();
      flipByte(SPARK.files("rdd_.*").get(0), share);
      trial.assertRight();
    }
  }

  @Test
  void aLostBlockIsRebuiltWithTheSameOutcomes() {
    try (Trial trial = new Trial(SPARK.backend(4), 9)) {
      trial.entangle(2).measure("Z1").measure("X2 X3").assertRight();
      long exchanges = trial.simulator().statistics().exchanges();
      dropCachedBlock();
      trial.assertRight();
      assertThat(trial.simulator().statistics().exchanges()).isEqualTo(exchanges);
    }
  }

  @Test
  void aLossBeyondTheHistoryIsAnError() {
    Backend backend = SPARK.backend(4);
    try (Trial trial = new Trial(backend, 9)) {
      trial.entangle(2).assertRight();
      backend.run(new Heavy(1L << 40));
      dropCachedBlock();
      assertThatThrownBy(trial::assertRight).hasMessageContaining("lost or damaged");
    }
  }

  @Test
  void aLossBeyondTheHistoryGoesBackToTheLastCheckpoint(@TempDir Path folder) {
    List<String> warnings = new ArrayList<>();
    Location place = new FileLayer(Map.of()).location(folder.toString());
    Backend[] backend = new Backend[1];
    Optional<Long> resumedAt =
        Attempts.run(
            Attempts.in(place, warnings::add),
            () -> {
              backend[0] = SPARK.backend(4);
              return new Engine(backend[0], SimulatorOptions.defaults().withSeed(3));
            },
            (simulator, log) -> {
              Trial trial = new Trial(simulator, 9).entangle(2).measure("Z1");
              simulator.finish();
              trial.entangle(1).measure("X2 X3");
              if (FAULTS.getAndIncrement() == 0) {
                backend[0].run(new Heavy(1L << 40));
                dropCachedBlock();
              }
              trial.entangle(1).measure("Z5").assertRight();
              return log.resumedAtGate();
            });
    assertThat(resumedAt.orElseThrow()).isPositive();
    assertThat(warnings).singleElement().asString().contains("last checkpoint");
    assertThat(SPARK.files("(shuffle|rdd)_.*")).isEmpty();
  }

  @Test
  void aTaskThatAlwaysFailsReportsItsCauseAndLeavesNothingBehind() {
    Backend backend = SPARK.backend(4);
    try (Trial trial = new Trial(backend, 9)) {
      trial.entangle(2).simulator().statistics();
      backend.run(
          (Visit)
              () -> {
                throw new ArithmeticException("a lasting fault");
              });
      assertThatThrownBy(trial::assertRight).hasMessageContaining("a lasting fault");
    }
    assertThat(SPARK.files("(shuffle|rdd)_.*")).isEmpty();
    assertThat(SPARK.context().getPersistentRDDs()).isEmpty();
  }

  private static void dropCachedBlock() {
    int rdd = SPARK.context().getPersistentRDDs().keySet().iterator().next();
    SPARK.context().env().blockManager().removeBlock(new RDDBlockId(rdd, 0), true);
  }

  private static void flipByte(File file, double share) {
    try (RandomAccessFile data = new RandomAccessFile(file, "rw")) {
      long position = (long) (share * (double) data.length());
      data.seek(position);
      int old = data.read();
      data.seek(position);
      data.write(old ^ 0x40);
      FAULTS.incrementAndGet();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
