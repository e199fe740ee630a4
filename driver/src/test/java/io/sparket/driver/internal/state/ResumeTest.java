package io.sparket.driver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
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

  private ResumableSimulator resumable(Pacer pacer) {
    Configuration hadoop = new Configuration();
    hadoop.set("fs.small.impl", SmallDisk.class.getName());
    Location root = FileLayer.of(hadoop).location("small://" + folder);
    Checkpoints checkpoints =
        new Checkpoints(root, Map.of("the verb", "run"), OptionalLong.empty(), SEED, w -> {});
    return new ResumableSimulator(seeded(), checkpoints, pacer);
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
      ResumableSimulator simulator = resumable(always());
      try {
        answers = program(simulator);
      } catch (WriteFailedException full) {
        assertThat(full).hasMessageContaining("No space left on device");
        assertThat(++failures).isLessThan(100);
        try (Stream<Path> kept = Files.list(folder)) {
          assertThat(kept)
              .hasSize(Math.min(2, failures))
              .allSatisfy(generation -> assertThat(generation.resolve("manifest.json")).exists());
        }
      } finally {
        simulator.dispose();
      }
    }
    assertThat(answers).isEqualTo(expected);
    assertThat(failures).isGreaterThan(10);
  }

  /** Makes the calls that the committed checkpoint has taken, and returns its shots. */
  static long[] sampleProgram(Simulator simulator) {
    simulator.allocate(3);
    List.of(Gates.h(0), Gates.h(1), Gates.s(1), Gates.cx(1, 2)).forEach(simulator::apply);
    if (simulator.measure(0) == Result.ZERO) {
      simulator.apply(Gates.x(0));
    }
    return simulator.sample(6);
  }

  @Test
  void theCommittedCheckpointResumes() throws IOException {
    FileUtils.copyDirectory(
        new File("src/test/resources/io/sparket/driver/checkpoint-v1"), folder.toFile());
    SmallDisk.fillAfter(0);
    ResumableSimulator simulator = resumable(new Pacer(Duration.ofHours(1), () -> 0));
    assertThat(sampleProgram(simulator)).hasSize(6).containsOnly(0b001, 0b111);
    assertThat(simulator.resumedAtGate()).hasValue(simulator.statistics().gates());
    simulator.apply(Gates.x(0));
    ReferenceState expected =
        ReferenceState.after(3, List.of(Gates.h(1), Gates.s(1), Gates.cx(1, 2)));
    StateAssertions.assertSameState(simulator, expected, 1e-12, "resumed");
    simulator.dispose();
  }

  @Test
  void anAnswerOfManyChunksIsReplayed() {
    SmallDisk.fillAfter(Integer.MAX_VALUE);
    List<long[]> shots = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      ResumableSimulator simulator = resumable(always());
      simulator.apply(Gates.h(simulator.allocate(1)[0]));
      shots.add(simulator.sample(20_000));
      assertThat(simulator.resumedAtGate().isPresent()).isEqualTo(run == 1);
      simulator.dispose();
    }
    assertThat(shots.get(1)).contains(0, 1).isEqualTo(shots.get(0));
  }

  private ResumableSimulator evolved(double time, AtomicInteger changes) {
    ResumableSimulator simulator = resumable(always());
    simulator.allocate(1);
    simulator.evolve(
        PauliSum.of(PauliString.parse("X0")),
        time,
        engine -> {
          changes.incrementAndGet();
          engine.apply(Gates.rx(2 * time, 0));
        });
    return simulator;
  }

  @Test
  void aChangeThatIsNoGateIsMadeOnce() {
    SmallDisk.fillAfter(Integer.MAX_VALUE);
    AtomicInteger changes = new AtomicInteger();
    evolved(0.3, changes).dispose();
    ResumableSimulator again = evolved(0.3, changes);
    assertThat(again.amplitudes(1).get(0).im()).isCloseTo(-Math.sin(0.3), within(1e-12));
    again.dispose();
    assertThatThrownBy(() -> evolved(0.30000001, changes).amplitudes(1))
        .hasMessageContaining("another job");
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
