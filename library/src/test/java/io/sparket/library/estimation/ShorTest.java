package io.sparket.library.estimation;

import static io.sparket.library.Ops.x;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.BigEndian;
import io.sparket.library.Machine;
import io.sparket.library.Register;
import io.sparket.library.arithmetic.Modulus;
import io.sparket.library.estimation.Shor.Attempt;
import io.sparket.library.estimation.Shor.Factors;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShorTest {
  private final Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(4));

  @AfterEach
  void close() {
    machine.close();
  }

  @Test
  void sevenModuloFifteenGivesFourEquallyLikelyOutcomes() {
    double[] outcomes = distribution(15, 7, 4);
    for (int y : new int[] {0, 128, 256, 384}) {
      assertThat(outcomes[y]).isCloseTo(0.25, within(1e-10));
    }
    assertThat(Shor.interpret(15, 7, 128)).isEqualTo(success(128, 9, 4, 3, 5));
    assertThat(Shor.interpret(15, 7, 384)).isEqualTo(success(384, 9, 4, 3, 5));
    assertThat(Shor.interpret(15, 7, 0)).isEqualTo(new Attempt(0, 9, 1, Optional.empty()));
  }

  @Test
  void twoModuloTwentyOnePeaksAtTheSixths() {
    double[] outcomes = distribution(21, 2, 5);
    for (int y : new int[] {0, 1024}) {
      assertThat(outcomes[y]).isCloseTo(0.166667, within(5e-7));
    }
    for (int y : new int[] {341, 683, 1365, 1707}) {
      assertThat(outcomes[y]).isCloseTo(0.113987, within(5e-7));
    }
    assertThat(Shor.interpret(21, 2, 341)).isEqualTo(success(341, 11, 6, 3, 7));
    assertThat(Shor.interpret(21, 2, 1707)).isEqualTo(success(1707, 11, 6, 3, 7));
    assertThat(Shor.interpret(21, 2, 683)).isEqualTo(new Attempt(683, 11, 3, Optional.empty()));
  }

  @Test
  void anEvenOrderWhoseRootIsMinusOneFindsNothing() {
    assertThat(Shor.interpret(21, 5, 341)).isEqualTo(new Attempt(341, 11, 6, Optional.empty()));
  }

  @Test
  void attemptsReachEveryPeakAndGiveBackTheirQubits() {
    assertThat(LongStream.range(0, 16).map(run -> machine.run(Shor.attempt(15, 7)).outcome()))
        .containsOnly(0L, 128L, 256L, 384L);
    assertThat(machine.simulator().allocated()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"15, 3, 5", "21, 3, 7", "33, 3, 11"})
  void factors(long number, long smaller, long larger) {
    for (int run = 0; run < 3; run++) {
      assertThat(machine.run(Shor.factor(number))).isEqualTo(new Factors(smaller, larger));
    }
    assertThat(machine.simulator().statistics().gates()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "4, 2",
    "9223372036854775806, 2",
    "9, 3",
    "225, 15",
    "343, 7",
    "4052555153018976267, 3",
    "9223371994482243049, 3037000493"
  })
  void evenNumbersAndPowersNeedNoGate(long number, long smaller) {
    assertThat(machine.run(Shor.factor(number))).isEqualTo(new Factors(smaller, number / smaller));
    assertThat(machine.simulator().statistics().gates()).isZero();
  }

  @Test
  void failsAtTheAttemptCap() {
    assertThatThrownBy(() -> IntStream.range(0, 99).forEach(i -> machine.run(Shor.factor(15, 1))))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("no factor of 15 was found within the attempt cap of 1");
  }

  @Test
  void rejectsBadArguments() {
    assertRejected(() -> Shor.factor(3), "must be at least 4, but is 3");
    assertRejected(() -> Shor.factor(-15), "must be at least 4, but is -15");
    assertRejected(() -> Shor.factor(13), "13 is prime");
    assertRejected(() -> Shor.factor(15, 0), "attempt cap must be at least 1");
    assertRejected(() -> Shor.attempt(15, 6), "share the factor 3");
    assertThatThrownBy(() -> Shor.factor((1L << 30) + 1))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("takes 65 qubits, over the limit of 63");
  }

  private static void assertRejected(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  private static Attempt success(long outcome, int bits, long order, long smaller, long larger) {
    return new Attempt(outcome, bits, order, Optional.of(new Factors(smaller, larger)));
  }

  /** Gives the exact distribution of an attempt's outcome, with a control qubit for each bit. */
  private double[] distribution(long number, long base, int width) {
    Register target = machine.allocate(width);
    BigEndian control = machine.allocate(2 * width + 1).bigEndian();
    machine.apply(x(target.get(0)));
    machine.apply(PhaseEstimation.qpe(new Modulus(number).multiplier(base), target, control));
    return machine.probabilities(control);
  }
}
