package io.sparket.driver.internal.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.state.SmallDisk;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeTest {
  private static final long SEED = 5;

  @TempDir Path folder;

  private static Simulator seeded() {
    return LocalSimulator.create(SimulatorOptions.defaults().withSeed(SEED));
  }

  private <T> T attempt(Pacer pacer, Attempts.Program<T> program) {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.small.impl", SmallDisk.class.getName());
    Location root = FileLayer.of(hadoop).location("small://" + folder);
    return Attempts.run(Attempts.in(root, warning -> {}), pacer, ResumeTest::seeded, program);
  }

  private static Pacer always() {
    return new Pacer(Duration.ZERO, () -> 0);
  }

  /** Makes every kind of call, and returns the answers that rounding cannot change. */
  private static List<String> program(Simulator simulator) {
    List<String> answers = new ArrayList<>();
    RandomGates source = new RandomGates(SEED, 4);
    simulator.allocate(4);
    for (int round = 0; round < 2; round++) {
      CircuitFamily.entangler(source).forEach(simulator::apply);
      int ancilla = simulator.allocate(1)[0];
      simulator.apply(Gates.cx(round, ancilla));
      answers.add(simulator.measure(PauliString.parse("X0 Z2")).name());
      simulator.reset(ancilla);
      simulator.release(ancilla);
      answers.add(Arrays.toString(simulator.sample(5)));
      answers.add(Long.toString(simulator.random().nextLong()));
      answers.add(Long.toString(simulator.top(1).get(0).index()));
      answers.add("%.9f".formatted(simulator.amplitudes(3).get(0).im()));
      answers.add("%.9f".formatted(simulator.probabilities(1, 2)[2]));
      answers.add("%.9f".formatted(simulator.expectation(PauliSum.of(PauliString.parse("Y1")))));
    }
    return answers;
  }

  /** A checkpoint has three files, so room for 3, 4 and 5 more fails each of them in turn. */
  @Test
  void aJobThatFillsTheDiskAfterEveryCheckpointEndsWithTheUndisturbedAnswers() throws IOException {
    List<String> expected;
    try (Simulator plain = seeded()) {
      expected = program(plain);
    }
    int failures = 0;
    List<String> answers = List.of();
    while (answers.isEmpty()) {
      SmallDisk.fillAfter(3 + failures % 3);
      try {
        answers = attempt(always(), (simulator, log) -> program(simulator));
      } catch (UncheckedIOException full) {
        assertThat(full).hasMessageContaining("No space left on device");
        assertThat(++failures).isLessThan(100);
        try (Stream<Path> kept = Files.list(folder)) {
          assertThat(kept)
              .hasSize(Math.min(2, failures))
              .allSatisfy(generation -> assertThat(generation.resolve("manifest.json")).exists());
        }
      }
    }
    assertThat(answers).isEqualTo(expected);
    assertThat(failures).isGreaterThan(10);
  }

  @Test
  void theCommittedCheckpointResumes() throws IOException {
    FileUtils.copyDirectory(
        new File("src/test/resources/io/sparket/driver/checkpoint-v1"), folder.toFile());
    SmallDisk.fillAfter(0);
    ReferenceState expected =
        ReferenceState.after(3, List.of(Gates.h(1), Gates.s(1), Gates.cx(1, 2)));
    attempt(
        new Pacer(Duration.ofHours(1), () -> 0),
        (simulator, log) -> {
          assertThat(Attempts.sampleProgram(simulator)).hasSize(6).containsOnly(0b001, 0b111);
          assertThat(log.resumedAtGate()).hasValue(simulator.statistics().gates());
          simulator.apply(Gates.x(0));
          StateAssertions.assertSameState(simulator, expected, 1e-12, "resumed");
          return simulator;
        });
  }

  private long[] manyShots(boolean resumes) {
    return attempt(
        always(),
        (simulator, log) -> {
          assertThat(log.resumedAtGate().isPresent()).isEqualTo(resumes);
          simulator.apply(Gates.h(simulator.allocate(1)[0]));
          return simulator.sample(20_000);
        });
  }

  @Test
  void anAnswerOfManyChunksIsReplayed() {
    SmallDisk.fillAfter(Integer.MAX_VALUE);
    long[] first = manyShots(false);
    assertThat(manyShots(true)).contains(0, 1).isEqualTo(first);
  }

  private Complex evolved(double time, AtomicInteger changes) {
    return attempt(
        always(),
        (simulator, log) -> {
          simulator.allocate(1);
          simulator.evolve(
              PauliSum.of(PauliString.parse("X0")),
              time,
              () -> {
                changes.incrementAndGet();
                simulator.apply(Gates.rx(2 * time, 0));
              });
          return simulator.amplitudes(1).get(0);
        });
  }

  @Test
  void aFinishedCompoundCallIsMadeOnce() {
    SmallDisk.fillAfter(Integer.MAX_VALUE);
    AtomicInteger changes = new AtomicInteger();
    evolved(0.3, changes);

    assertThat(evolved(0.3, changes).im()).isCloseTo(-Math.sin(0.3), within(1e-12));
    assertThatThrownBy(() -> evolved(0.30000001, changes)).hasMessageContaining("another job");
    assertThat(changes).hasValue(1);
  }

  /** Returns the times of the checkpoints, in seconds, among 2,000 gates that only slices run. */
  private static List<Long> checkpointTimes(int bits, long millisPerGate, AtomicInteger slices) {
    AtomicLong now = new AtomicLong();
    Pacer pacer = new Pacer(Duration.ofMinutes(10), now::get);
    List<Long> times = new ArrayList<>();
    for (int gate = 0, queued = 1; gate < 2000; gate++, queued++) {
      if (pacer.endsSlice(bits)) {
        now.addAndGet(queued * millisPerGate * 1_000_000);
        queued = 0;
        slices.incrementAndGet();
        if (pacer.isDueAfterSlice()) {
          pacer.write(() -> times.add(now.get() / 1_000_000_000));
        }
      }
    }
    return times;
  }

  @Test
  void checkpointsFallDueInsideAShortSlowCircuit() {
    AtomicInteger slices = new AtomicInteger();
    assertThat(checkpointTimes(33, 1000, slices)).containsExactly(600L, 1200L, 1800L);
    assertThat(slices).hasValue(4);
  }

  @Test
  void aQuickCircuitIsPlannedInOnePiece() {
    AtomicInteger slices = new AtomicInteger();
    assertThat(checkpointTimes(28, 15, slices)).isEmpty();
    assertThat(slices).hasValue(0);
  }
}
