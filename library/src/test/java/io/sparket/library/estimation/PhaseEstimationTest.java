package io.sparket.library.estimation;

import static io.sparket.library.Ops.r1;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.Ops.t;
import static io.sparket.library.Ops.x;
import static io.sparket.library.estimation.PhaseEstimation.experimentAtPower;
import static io.sparket.library.estimation.PhaseEstimation.experimentAtTime;
import static io.sparket.library.estimation.PhaseEstimation.iterative;
import static io.sparket.library.estimation.PhaseEstimation.qpe;
import static io.sparket.library.estimation.PhaseEstimation.robust;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Result;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.BigEndian;
import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Procedure;
import io.sparket.library.Register;
import io.sparket.library.oracle.ContinuousOracle;
import io.sparket.library.oracle.DiscreteOracle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PhaseEstimationTest {
  private static final DiscreteOracle T = DiscreteOracle.repeating(q -> t(q.get(0)));

  private final Machine machine =
      Machine.local(SimulatorOptions.defaults().withSeed(8).withThreads(1));
  private final Register target = machine.allocate(1);

  PhaseEstimationTest() {
    machine.apply(x(target.get(0)));
  }

  @AfterEach
  void close() {
    machine.close();
  }

  @Test
  void anExactPhaseIsReadWithCertainty() {
    assertThat(distribution(T, 3)[1]).isCloseTo(1, within(1e-10));
    assertThat(LongStream.range(0, 20).map(run -> machine.run(iterative(T, target, 3))))
        .containsOnly(1L);
    assertThat(PhaseEstimation.phase(1, 3)).isEqualTo(PI / 4);
  }

  @Test
  void anInexactPhaseFollowsTheFejerKernel() {
    double[] actual = distribution(phase(2 * PI / 3), 4);
    assertThat(actual[5]).isCloseTo(0.684895, within(5e-7));
    assertThat(actual[6]).isCloseTo(0.171959, within(5e-7));
    for (int y = 0; y < 16; y++) {
      assertThat(actual[y]).isCloseTo(kernel(2 * PI / 3, y, 4), within(1e-10));
    }
  }

  @Test
  void aSuperpositionGivesEachPhaseWithItsWeight() {
    machine.apply(ry(2 * Math.asin(Math.sqrt(0.2)), target.get(0)));
    assertThat(distribution(T, 3))
        .containsExactly(new double[] {0.2, 0.8, 0, 0, 0, 0, 0, 0}, within(1e-10));
  }

  /** The check of the control register is skipped under a functor, so every column can be read. */
  @Test
  void theWholeOperatorIsHadamardsThenPowersThenTheInverseTransform() {
    Complex[][] expected = new Complex[16][16];
    for (int entry = 0; entry < 256; entry++) {
      int row = entry / 16;
      int column = entry % 16;
      Complex sum = Complex.ZERO;
      for (int k = 0; k < 8 && row / 8 == column / 8; k++) {
        double angle = PI * Integer.bitCount(k & column) + k * (row / 8 * 0.7 - 2 * PI * row / 8);
        sum = sum.plus(Complex.phase(angle).times(1.0 / 8));
      }
      expected[row][column] = sum;
    }
    assertOperator(
        expected,
        4,
        q -> {
          BigEndian control = new LittleEndian(q.subList(0, 3)).toBigEndian();
          Operation whole = qpe(phase(0.7), q.subList(3, 4), control);
          return Operation.withScratch(
              1, on -> Operation.within(x(on.get(0)), whole.controlled(on)));
        });
  }

  @Test
  void iterativeEstimationHasTheSameDistribution() {
    int runs = 3000;
    int[] counts = new int[16];
    for (int run = 0; run < runs; run++) {
      counts[machine.run(iterative(phase(2 * PI / 3), target, 4)).intValue()]++;
    }
    for (int y = 0; y < 16; y++) {
      assertRate(counts[y], runs, kernel(2 * PI / 3, y, 4));
    }
  }

  @Test
  void iterativeEstimationIsExactOnSixtyTwoBits() {
    long digits = 0x2B5A_F00D_1234_5679L;
    DiscreteOracle oracle = (power, q) -> Ops.r1Frac(digits * power, 61, q.get(0));
    assertThat(machine.run(iterative(oracle, target, 62))).isEqualTo(digits);
  }

  @Test
  void anExperimentGivesZeroWithTheSquaredCosine() {
    ContinuousOracle continuous = (time, q) -> r1(0.9 * time, q.get(0));
    assertZeros(experimentAtPower(phase(PI), target, 1, PI / 2), 0.5);
    assertZeros(experimentAtPower(phase(0.9), target, 3, 0.5), Math.pow(Math.cos(0.6), 2));
    assertZeros(experimentAtTime(continuous, target, 2.5, 0.1), Math.pow(Math.cos(1), 2));
    assertThat(machine.simulator().allocated()).isEqualTo(1);
  }

  @Test
  void robustEstimationOfEightBitsUsesTheUnitary3156Times() {
    long[] uses = {0};
    Operation counted =
        Operation.sequence(
            1,
            i -> {
              uses[0]++;
              return Operation.identity();
            });
    assertThat(machine.run(robust(DiscreteOracle.repeating(q -> counted), target, 8)))
        .isCloseTo(0, within(2 * PI / 256));
    assertThat(uses[0]).isEqualTo(3156);
  }

  @Test
  void robustEstimationIsAccurateAroundTheWholeCircle() {
    int runs = 300;
    double[] errors = new double[runs];
    for (int run = 0; run < runs; run++) {
      double phi = -PI + 2 * PI * run / runs;
      double estimate = machine.run(robust(phase(phi), target, 8));
      assertThat(estimate).isGreaterThanOrEqualTo(-PI).isLessThan(PI);
      errors[run] = Math.abs(Math.IEEEremainder(estimate - phi, 2 * PI));
    }
    double[] small = Arrays.stream(errors).filter(error -> error < 2 * PI / 256).toArray();
    assertThat(small.length).isGreaterThanOrEqualTo(runs * 99 / 100);
    assertThat(Math.sqrt(Arrays.stream(small).map(error -> error * error).sum() / small.length))
        .isBetween(0.003, 0.005);
  }

  @Test
  void qpeRefusesAControlRegisterThatIsNotZero() {
    Register control = machine.allocate(2);
    machine.apply(ry(0.1, control.get(1)));
    assertThatThrownBy(() -> machine.apply(qpe(T, target, control.bigEndian())))
        .hasMessageContaining("the control register must start at zero");
  }

  @Test
  void rejectsBadArguments() {
    assertRejected(() -> qpe(T, target, new BigEndian(List.of())), "from 1 to 62, but is 0");
    assertRejected(() -> qpe(phase(1), target, target.bigEndian()), "cannot control");
    assertRejected(() -> iterative(T, target, 63), "from 1 to 62, but is 63");
    assertRejected(() -> robust(T, target, 0), "from 1 to 62, but is 0");
    assertRejected(() -> experimentAtPower(T, target, -1, 0), "power must be at least 0");
    assertRejected(() -> experimentAtPower(T, target, 1, Double.NaN), "angle must be finite");
    assertRejected(
        () -> experimentAtTime((time, q) -> x(q.get(0)), target, 1 / 0.0, 0),
        "time must be finite");
    assertRejected(() -> PhaseEstimation.phase(8, 3), "not an unsigned number of 3 bits");
    assertRejected(() -> PhaseEstimation.phase(-1, 3), "not an unsigned number of 3 bits");
    assertRejected(
        () -> machine.run(iterative(phase(1), Lists.concat(target, target), 2)), "appears twice");
    assertThat(machine.simulator().allocated()).isEqualTo(1);
  }

  private static void assertRejected(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  private void assertZeros(Procedure<Result> experiment, double probability) {
    int runs = 2000;
    long zeros =
        IntStream.range(0, runs).filter(i -> machine.run(experiment) == Result.ZERO).count();
    assertRate(zeros, runs, probability);
  }

  private static void assertRate(long count, int runs, double p) {
    assertThat((double) count / runs).isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / runs)));
  }

  private double[] distribution(DiscreteOracle oracle, int bits) {
    BigEndian control = machine.allocate(bits).bigEndian();
    machine.apply(qpe(oracle, target, control));
    return machine.probabilities(control);
  }

  private static DiscreteOracle phase(double phi) {
    return (power, q) -> r1(power * phi, q.get(0));
  }

  private static double kernel(double phi, int y, int bits) {
    int size = 1 << bits;
    double half = (phi - 2 * PI * y / size) / 2;
    return Math.pow(Math.sin(size * half) / (size * Math.sin(half)), 2);
  }
}
