package io.sparket.kernels.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import java.util.List;
import java.util.stream.LongStream;

/** Compares simulators with the reference. */
public final class StateAssertions {
  private StateAssertions() {}

  /** Returns the distance between states that rounding may cause over some hundred gates. */
  public static double tolerance(Precision precision) {
    return precision == Precision.DOUBLE ? 1e-11 : 3e-5;
  }

  /** Returns every amplitude of the lowest qubits. */
  public static List<Complex> wholeState(Simulator simulator, int qubits) {
    return simulator.amplitudes(LongStream.range(0, 1L << qubits).toArray());
  }

  /** Asserts that two whole states, global phase included, are within a Euclidean distance. */
  public static void assertSameState(
      Simulator simulator, ReferenceState expected, double tolerance, String context) {
    List<Complex> actual = wholeState(simulator, expected.qubits());
    assertThat(actual.size()).isEqualTo(1 << expected.qubits());
    double squared = 0;
    double largest = 0;
    int worst = 0;
    for (int i = 0; i < actual.size(); i++) {
      double error = actual.get(i).minus(expected.amplitude(i)).absSquared();
      squared += error;
      if (error > largest || Double.isNaN(error)) {
        largest = error;
        worst = i;
      }
    }
    assertThat(Math.sqrt(squared))
        .as(
            "%s: distance from the reference; amplitude %d is %s and should be %s",
            context, worst, actual.get(worst), expected.amplitude(worst))
        .isBetween(0.0, tolerance);
  }
}
