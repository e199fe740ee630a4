package io.sparket.kernels.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Gates;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What every {@link Simulator} must do, checked against {@link ReferenceState}. Extend it once for
 * each implementation; {@link ContractFixture} has the methods to override.
 */
public abstract class SimulatorContract extends QueryContract {
  @ParameterizedTest
  @EnumSource
  void randomCircuitsGiveTheReferenceState(CircuitFamily family) {
    for (int i = 0; i < circuits(); i++) {
      try (Twin twin = twin(1000L * family.ordinal() + i, maxQubits() - i % maxQubits())) {
        twin.apply(family.circuit(twin.source(), gates()));
        twin.assertSame();
      }
    }
  }

  @Test
  void theGlobalPhaseOfABasisStateIsKept() {
    try (Twin twin = twin(1, 3)) {
      twin.assertSame();
      twin.apply(List.of(Gates.globalPhase(0.3), Gates.y(1), Gates.rz(0.5, 2), Gates.t(1)));
      twin.assertSame();
    }
  }

  @Test
  void theWidestDenseGateWorks() {
    try (Twin twin = entangled(2)) {
      twin.apply(twin.source().dense(twin.source().distinct(6)));
      twin.assertSame();
    }
  }

  @Test
  void jointMeasurementsCollapseTheStateBetweenGates() {
    for (int seed = 100; seed < 100 + trials(); seed++) {
      try (Twin twin = varied(seed)) {
        for (int length : new int[] {1, 2, queryQubits(), 0}) {
          PauliString observable = twin.source().string(length);
          Result outcome = twin.measure(observable);
          assertThat(twin.simulator().measure(observable)).as("again").isEqualTo(outcome);
          twin.applyRandom(3);
        }
        twin.assertSame();
      }
    }
  }

  @Test
  void measuringEveryQubitLeavesABasisStateThatGatesSpreadAgain() {
    for (int seed = 110; seed < 110 + trials(); seed++) {
      try (Twin twin = entangled(seed)) {
        long found = 0;
        for (int qubit : twin.source().distinct(queryQubits())) {
          Result outcome = twin.simulator().measure(qubit);
          twin.reference().collapse(PauliString.of(Pauli.Z, qubit), outcome);
          found |= outcome == Result.ONE ? 1L << qubit : 0;
        }
        assertThat(twin.simulator().top(2)).extracting(Amplitude::index).containsExactly(found);
        twin.apply(CircuitFamily.entangler(twin.source()));
        twin.assertSame();
      }
    }
  }

  @Test
  void outcomesFollowTheirProbabilityAndTheSeed() {
    int rounds = 25 * trials();
    List<Result> outcomes = biasedCoin(120, rounds);
    double ones = outcomes.stream().filter(Result.ONE::equals).count();
    assertThat(ones).isCloseTo(0.2 * rounds, within(4 * Math.sqrt(0.16 * rounds))).isPositive();
    assertThat(biasedCoin(120, 12)).isEqualTo(outcomes.subList(0, 12));
  }

  private List<Result> biasedCoin(long seed, int rounds) {
    List<Result> outcomes = new ArrayList<>();
    try (Simulator simulator = create(options(seed))) {
      simulator.allocate(1);
      for (int i = 0; i < rounds; i++) {
        simulator.apply(Gates.ry(2 * Math.asin(Math.sqrt(0.2)), 0));
        outcomes.add(simulator.measure(0));
        simulator.reset(0);
      }
    }
    return outcomes;
  }

  @Test
  void postselectionProjectsAndNormalises() {
    for (int seed = 130; seed < 130 + trials(); seed++) {
      try (Twin twin = varied(seed)) {
        PauliString parity = new PauliString(0, twin.source().string(3).support());
        for (PauliString observable : List.of(parity, twin.source().string(queryQubits()))) {
          double one = twin.reference().probability(observable, Result.ONE);
          Result outcome = one > 0.2 ? Result.ONE : Result.ZERO;
          twin.simulator().postselect(observable, outcome);
          twin.reference().collapse(observable, outcome);
          twin.applyRandom(3);
        }
        twin.assertSame();
      }
    }
  }

  @Test
  void postselectingTheImpossibleFailsAndChangesNothing() {
    try (Twin twin = twin(140, 4)) {
      twin.apply(List.of(Gates.h(0), Gates.cx(0, 1), Gates.h(2)));
      for (String certain : List.of("Z0 Z1", "X0 X1", "X2", "Z3", "I")) {
        assertThatIllegalStateException()
            .as(certain)
            .isThrownBy(() -> twin.simulator().postselect(PauliString.parse(certain), Result.ONE));
      }
      twin.assertSame();
    }
  }

  @Test
  void resetLeavesZeroAndOneBranchOfTheRest() {
    for (int seed = 150; seed < 150 + trials(); seed++) {
      try (Twin twin = entangled(seed)) {
        int qubit = twin.source().qubit();
        twin.simulator().reset(qubit);
        ReferenceState zero = twin.reference().copy();
        zero.collapse(PauliString.of(Pauli.Z, qubit), Result.ZERO);
        double distance = twin.simulator().amplitudes(0).get(0).minus(zero.amplitude(0)).abs();
        Result branch = distance < tolerance() ? Result.ZERO : Result.ONE;
        twin.reference().collapse(PauliString.of(Pauli.Z, qubit), branch);
        if (branch == Result.ONE) {
          twin.reference().apply(Gates.x(qubit));
        }
        twin.assertSame();
      }
    }
  }

  @Test
  void allocationTakesTheLowestFreeQubits() {
    try (Simulator simulator = create(options(160))) {
      assertThat(simulator.allocated()).isZero();
      assertThat(simulator.allocate(5)).containsExactly(0, 1, 2, 3, 4);
      simulator.release(3, 1);
      assertThat(simulator.allocated()).isEqualTo(0b10101);
      assertThat(simulator.allocate(0)).isEmpty();
      assertThat(simulator.allocate(3)).containsExactly(1, 3, 5);
      assertThatThrownBy(() -> simulator.allocate(Simulator.MAX_QUBITS))
          .isInstanceOfAny(RefusalException.class, IllegalArgumentException.class);
      assertThat(simulator.allocated()).isEqualTo(0b111111);
    }
  }

  @Test
  void releasedQubitsComeBackFreshForMoreGates() {
    for (int seed = 170; seed < 170 + trials(); seed++) {
      try (Twin twin = entangled(seed)) {
        List<Integer> qubits = twin.source().distinct(3);
        int measured = qubits.get(0);
        int borrowed = qubits.get(1);
        for (int qubit : List.of(measured, borrowed)) {
          if (twin.measure(PauliString.of(Pauli.Z, qubit)) == Result.ONE) {
            twin.apply(Gates.x(qubit));
          }
        }
        // This qubit returns to zero by interference, which only its amplitudes show.
        twin.apply(Gates.rx(0.7, borrowed).controlled(1L << qubits.get(2)));
        twin.apply(Gates.t(qubits.get(2)));
        twin.assertSame();
        twin.apply(Gates.rx(-0.7, borrowed).controlled(1L << qubits.get(2)));
        twin.simulator().release(measured, borrowed);
        twin.apply(Gates.h(qubits.get(2)));
        assertThat(twin.simulator().allocate(2)).containsExactlyInAnyOrder(measured, borrowed);
        twin.apply(CircuitFamily.entangler(twin.source()));
        twin.assertSame();
      }
    }
  }

  @Test
  void releasingAQubitThatIsNotZeroFreesNone() {
    try (Twin twin = twin(180, 4)) {
      twin.apply(List.of(Gates.x(1), Gates.ry(0.2, 2)));
      assertThatIllegalStateException().isThrownBy(() -> twin.simulator().release(0, 1));
      assertThatIllegalStateException().isThrownBy(() -> twin.simulator().release(3, 2));
      assertThat(twin.simulator().allocated()).isEqualTo(0b1111);
      twin.assertSame();
    }
  }

  @Test
  void usingAQubitThatIsNotAllocatedFailsAndChangesNothing() {
    try (Twin twin = twin(190, 3)) {
      twin.apply(CircuitFamily.entangler(twin.source()));
      Simulator simulator = twin.simulator();
      PauliString outside = PauliString.parse("X0 Z3");
      List<ThrowingCallable> calls =
          List.of(
              () -> simulator.apply(Gates.h(3)),
              () -> simulator.apply(Gates.cx(40, 0)),
              () -> simulator.apply(Gates.swap(0, 3)),
              () -> simulator.measure(3),
              () -> simulator.measure(outside),
              () -> simulator.reset(3),
              () -> simulator.release(3),
              () -> simulator.probability(outside, Result.ONE),
              () -> simulator.postselect(outside, Result.ONE),
              () -> simulator.probabilities(0, 3),
              () -> simulator.expectation(PauliSum.of(outside)));
      for (ThrowingCallable call : calls) {
        assertThatIllegalArgumentException().as("call %d", calls.indexOf(call)).isThrownBy(call);
      }
      twin.assertSame();
    }
  }

  @Test
  void qubitsInBasisStatesTakeNoMemory() {
    try (Simulator simulator = create(options(200))) {
      simulator.allocate(Simulator.MAX_QUBITS);
      simulator.apply(IntStream.range(1, 62).mapToObj(Gates::x));
      simulator.apply(Gates.h(62));
      simulator.apply(Gates.x(0).controlled(1L << 62 | 1L << 45));
      long low = (1L << 62) - 2;
      assertThat(
              simulator.amplitudes(low, Long.MAX_VALUE, 0).stream()
                  .mapToDouble(a -> a.re())
                  .toArray())
          .containsExactly(new double[] {Math.sqrt(0.5), Math.sqrt(0.5), 0}, within(tolerance()));
      assertThat(simulator.sample(64)).containsOnly(low, Long.MAX_VALUE);
    }
  }

  @Test
  void aStateThatCannotFitIsRefusedWithItsSize() {
    try (Simulator simulator = create(options(210))) {
      simulator.allocate(48);
      assertThatThrownBy(
              () -> {
                simulator.apply(CircuitFamily.entangler(new RandomGates(210, 48)).stream());
                simulator.top(1);
              })
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("qubits")
          .hasMessageContaining("iB");
    }
  }

  @Test
  void forksGoTheirOwnWays() {
    for (int seed = 220; seed < 220 + trials(); seed++) {
      Twin survivor;
      try (Twin parent = varied(seed)) {
        survivor = parent.fork();
        parent.measure(parent.source().string(1));
        try (Twin child = parent.fork()) {
          child.applyRandom(5);
          child.measure(child.source().string(2));
          parent.applyRandom(5);
          child.assertSame();
          assertThat(child.simulator().random()).isSameAs(parent.simulator().random());
        }
        parent.assertSame();
      }
      try (survivor) {
        survivor.applyRandom(5);
        survivor.assertSame();
      }
    }
  }

  @Test
  void statisticsAndProgressCountTheGates() {
    AtomicLong reported = new AtomicLong();
    try (Simulator simulator = create(options(230).withProgress(reported::set))) {
      simulator.allocate(queryQubits());
      simulator.apply(CircuitFamily.entangler(new RandomGates(230, queryQubits())).stream());
      simulator.top(1);
      long gates = 2L * queryQubits() - 1;
      Statistics statistics = simulator.statistics();
      assertThat(statistics.gates()).isEqualTo(gates);
      assertThat(reported).hasValue(gates);
      assertThat(statistics.passes()).isPositive();
      assertThat(statistics.precision()).isEqualTo(precision());
      assertThat(statistics.kernel()).matches("scalar.*|vector-\\d+");
      try (Simulator fork = simulator.fork().orElseThrow()) {
        fork.apply(Gates.h(0));
        assertThat(fork.statistics().gates()).isEqualTo(gates + 1);
      }
      assertThat(simulator.statistics().gates()).isEqualTo(gates + 1);
    }
  }
}
