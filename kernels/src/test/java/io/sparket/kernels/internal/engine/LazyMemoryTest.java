package io.sparket.kernels.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.state.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the subspace that the gates have reached takes memory, and a dry run foresees its size. */
class LazyMemoryTest {
  private static Stream<Gate> ghz(int qubits) {
    return IntStream.range(0, qubits).mapToObj(q -> q == 0 ? Gates.h(0) : Gates.cx(q - 1, q));
  }

  private static Stream<Gate> hadamards(int qubits) {
    return IntStream.range(0, qubits).mapToObj(Gates::h);
  }

  /** Adds qubits 0 to width − 1 to the next width qubits, by controlled increments. */
  private static Stream<Gate> adder(int width) {
    List<Gate> gates = new ArrayList<>();
    for (int bit = 0; bit < width; bit++) {
      for (int target = width - 1; target >= bit; target--) {
        long carries = ((1L << target) - (1L << bit)) << width;
        gates.add(Gates.x(width + target).controlled(carries | 1L << bit));
      }
    }
    return gates.stream();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void aWideGhzStateIsQuestionedAndMeasured(int partitionBits) {
    long ones = (1L << 60) - 1;
    try (Simulator simulator = Engines.create(Precision.DOUBLE, partitionBits, 60)) {
      simulator.apply(ghz(60));
      assertThat(simulator.top(3)).extracting(Amplitude::index).containsExactly(0L, ones);
      assertThat(simulator.expectation(PauliSum.of(new PauliString(ones, 0))))
          .isCloseTo(1, within(1e-12));
      assertThat(simulator.expectation(PauliSum.of(new PauliString(ones, 3))))
          .isCloseTo(-1, within(1e-12));
      assertThat(simulator.expectation(PauliSum.of(new PauliString(ones - 1, 0)))).isZero();
      long found = simulator.measure(41) == Result.ONE ? ones : 0;
      assertThat(simulator.sample(10)).containsOnly(found);
    }
  }

  @Test
  void arithmeticOnBasisStatesNeedsOneAmplitude() {
    long a = 1_234_567_890;
    long b = 1_987_654_321;
    List<Gate> gates = new ArrayList<>();
    IntStream.range(0, 62)
        .filter(q -> ((b << 31 | a) >> q & 1) != 0)
        .forEach(q -> gates.add(Gates.x(q)));
    adder(31).forEach(gates::add);
    try (Simulator simulator = Engines.create(Precision.DOUBLE, 0, 62);
        DryRun dryRun = new DryRun()) {
      simulator.apply(gates.stream());
      assertThat(simulator.top(2))
          .containsExactly(new Amplitude((a + b) % (1L << 31) << 31 | a, Complex.ONE));
      dryRun.allocate(62);
      dryRun.apply(gates.stream());
      assertThat(dryRun.peakBits()).isZero();
    }
  }

  @Test
  void aDryRunCountsThePeakAndWhatMeasurementsGiveBack() {
    try (DryRun dryRun = new DryRun()) {
      dryRun.allocate(60);
      dryRun.apply(ghz(60));
      assertThat(dryRun.peakBits()).isEqualTo(1);
      dryRun.measure(7);
      for (int round = 0; round < 3; round++) {
        IntStream.range(20 * round, 20 * round + 20).forEach(q -> dryRun.apply(Gates.h(q)));
        dryRun.apply(Gates.globalPhase(1).controlled(0xfffffL << 20 * round));
        IntStream.range(20 * round, 20 * round + 20).forEach(dryRun::measure);
      }
      assertThat(dryRun.peakBits()).isEqualTo(20);
    }
  }

  @Test
  void aDryRunCountsAStateThatIsQuestionedBeforeItIsUndone() {
    PauliString other = PauliString.parse("X40");
    List<Consumer<Simulator>> questions =
        List.of(
            simulator -> simulator.expectation(PauliSum.of(other)),
            simulator -> simulator.probability(other, Result.ONE),
            simulator -> simulator.probabilities(40),
            simulator -> simulator.sample(1),
            simulator -> simulator.amplitudes(0),
            simulator -> simulator.top(1),
            Simulator::fork,
            Simulator::statistics);
    for (Consumer<Simulator> question : questions) {
      try (DryRun dryRun = new DryRun()) {
        dryRun.allocate(41);
        dryRun.apply(hadamards(40));
        question.accept(dryRun);
        dryRun.apply(hadamards(40));
        assertThat(dryRun.peakBits()).as("question %d", questions.indexOf(question)).isEqualTo(40);
      }
    }
  }

  @Test
  void forksThatGrowLaterShareTheHeap() {
    int bits = 0;
    while (HeapRoom.fits(HeapRoom.stateBytes(bits + 1, Precision.DOUBLE))) {
      bits++;
    }
    int most = bits;
    Backend parent = new LocalBackend(Engines.tiny(Precision.DOUBLE), 1);
    try (Backend fork = parent.fork().orElseThrow()) {
      try (parent) {
        parent.reserve(most);
        assertThatThrownBy(() -> fork.reserve(most))
            .isInstanceOf(RefusalException.class)
            .hasMessageContaining("fork");
      }
      fork.reserve(most);
      assertThat(fork.fork()).isEmpty();
    }
  }
}
