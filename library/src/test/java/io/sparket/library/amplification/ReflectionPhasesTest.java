package io.sparket.library.amplification;

import static io.sparket.library.Ops.ry;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.library.Lists;
import io.sparket.library.oracle.StateOracle;
import io.sparket.library.testing.Operators;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReflectionPhasesTest {
  @Test
  void standardPhasesAreFullReflectionsBetweenTwoIdleOnes() {
    ReflectionPhases phases = ReflectionPhases.standard(2);
    assertThat(phases).isEqualTo(new ReflectionPhases(List.of(0.0, PI, PI), List.of(PI, PI, 0.0)));
    assertThat(phases.queries()).isEqualTo(5);
    assertThat(ReflectionPhases.standard(0).queries()).isEqualTo(1);
  }

  @Test
  void convertsRotationPhases() {
    ReflectionPhases phases = ReflectionPhases.fromRotations(0.1, 0.2, 0.4);
    assertPhases(phases.start(), -1.470796, -2.941593);
    assertPhases(phases.target(), -3.241593, -1.170796);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 5, 9})
  void convertedPhasesRealiseTheProductOfRotations(int count) {
    SplittableRandom random = new SplittableRandom(count);
    double theta = random.nextDouble(PI);
    double[] rotations = random.doubles(count, -PI, PI).toArray();
    ReflectionPhases phases = ReflectionPhases.fromRotations(rotations);
    double sum = Lists.concat(phases.start(), phases.target()).stream().mapToDouble(p -> p).sum();
    Complex phase = Complex.phase(sum / 2);
    Complex[][] product = {{phase, Complex.ZERO}, {Complex.ZERO, phase}};
    for (double rho : rotations) {
      Complex upper = Complex.phase(-rho - PI / 2).times(Math.sin(theta));
      Complex lower = Complex.phase(rho - PI / 2).times(Math.sin(theta));
      for (int column = 0; column < 2; column++) {
        Complex top = product[0][column];
        Complex bottom = product[1][column];
        product[0][column] = top.times(Math.cos(theta)).plus(upper.times(bottom));
        product[1][column] = bottom.times(Math.cos(theta)).plus(lower.times(top));
      }
    }
    assertOperator(product, 1, q -> AmplitudeAmplification.amplify(phases, turn(theta), 0, q));
  }

  @Test
  void fixedPointPhasesMatchReferenceValues() {
    ReflectionPhases phases = ReflectionPhases.fixedPoint(5, 0.9);
    assertPhases(phases.start(), -1.570796, -1.500909, -3.637514);
    assertPhases(phases.target(), -3.637514, -1.500909, -1.570796);
    assertThat(success(phases, 0.05)).isCloseTo(0.531610, within(5e-7));
    assertThat(success(phases, 0.25)).isCloseTo(0.985406, within(5e-7));
    assertThat(success(phases, 0.5)).isCloseTo(0.918048, within(5e-7));
    // The guarantee begins at w = 0.121424.
    assertThat(success(phases, 0.1214235)).isLessThan(0.9);
    assertThat(success(phases, 0.1214245)).isGreaterThan(0.9);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "3, 0", "7, 0.99", "21, 0.9999"})
  void fixedPointSuccessFollowsTheChebyshevPolynomial(int queries, double minSuccess) {
    ReflectionPhases phases = ReflectionPhases.fixedPoint(queries, minSuccess);
    double delta = Math.sqrt(1 - minSuccess);
    double beta = Math.cosh(Math.log((1 + Math.sqrt(minSuccess)) / delta) / queries);
    for (double lambda = 0.01; lambda < 1; lambda += 0.07) {
      double failure = Math.pow(delta * chebyshev(queries, beta * Math.sqrt(1 - lambda)), 2);
      double success = success(phases, lambda);
      assertThat(success).isCloseTo(1 - failure, within(1e-10));
      if (queries >= Math.log(2 / delta) / Math.sqrt(lambda)) {
        assertThat(success).isGreaterThanOrEqualTo(minSuccess);
      }
    }
  }

  @Test
  void rejectsBadArguments() {
    assertRejected(() -> new ReflectionPhases(List.of(), List.of()), "there are 0 and 0");
    assertRejected(() -> new ReflectionPhases(List.of(1.0), List.of(1.0, 2.0)), "are 1 and 2");
    assertRejected(() -> new ReflectionPhases(List.of(1.0), List.of(Double.NaN)), "must be finite");
    assertRejected(() -> ReflectionPhases.standard(-1), "iterations must be at least 0");
    assertRejected(() -> ReflectionPhases.fromRotations(0.1, 0.2), "odd, but is 2");
    assertRejected(() -> ReflectionPhases.fromRotations(0, Double.NaN, 0), "must be finite");
    assertRejected(() -> ReflectionPhases.fixedPoint(4, 0.9), "odd, but is 4");
    assertRejected(() -> ReflectionPhases.fixedPoint(-1, 0.9), "odd, but is -1");
    for (double bad : new double[] {-0.1, 1, Double.NaN}) {
      assertRejected(() -> ReflectionPhases.fixedPoint(3, bad), "below 1, but is " + bad);
    }
  }

  private static void assertRejected(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }

  private static void assertPhases(List<Double> actual, double... expected) {
    assertThat(actual.stream().mapToDouble(p -> p).toArray())
        .containsExactly(expected, within(5e-7));
  }

  private static StateOracle turn(double theta) {
    return (flag, qubits) -> ry(2 * theta, qubits.get(flag));
  }

  private static double success(ReflectionPhases phases, double lambda) {
    StateOracle oracle = turn(Math.asin(Math.sqrt(lambda)));
    return Operators.column(1, 0, q -> AmplitudeAmplification.amplify(phases, oracle, 0, q))[1]
        .absSquared();
  }

  private static double chebyshev(int degree, double x) {
    double before = 1;
    double value = x;
    for (int k = 1; k < degree; k++) {
      double next = 2 * x * value - before;
      before = value;
      value = next;
    }
    return value;
  }
}
