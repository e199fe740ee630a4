package io.sparket.library.generator;

import static io.sparket.library.testing.Operators.assertOperator;
import static io.sparket.library.testing.Operators.distance;
import static io.sparket.library.testing.Operators.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.PauliTerm;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.oracle.ObliviousOracle;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LcuSimulationTest {
  private static final PauliSum SPIN = sum("0.5 [X0] + 0.3 [Z0]");
  private static final PauliSum PAIR =
      sum("0.2 [] + 0.4 [X0 Y1] + -0.3 [Z0] + 0.25 [Y0 Z1] + -0.1 [X1] + 0.1 [Z0]");

  private static PauliSum sum(String text) {
    return Hamiltonian.parse("test", text).sum();
  }

  /** Puts the system on the low qubits, so that the corner is the block with aux zero. */
  private static Function<List<Qubit>, Operation> placed(ObliviousOracle oracle, int system) {
    return qs -> oracle.apply(qs.subList(system, qs.size()), qs.subList(0, system));
  }

  private static DenseMatrix whole(LcuSimulation lcu, ObliviousOracle oracle, int system) {
    return new DenseMatrix(matrix(system + lcu.auxQubits(), placed(oracle, system)));
  }

  @ParameterizedTest
  @CsvSource({"2, 1.573e-2, 5e-6", "4, 1.700e-4, 5e-8", "6, 8.74e-7, 5e-10"})
  void blockErrorsHaveTheReferenceValues(int order, double error, double tolerance) {
    LcuSimulation lcu = LcuSimulation.of(SPIN, 0.8, order);
    Complex[][] exact = DenseMatrix.of(SPIN, 1).evolution(0.8).entries();
    assertThat(distance(whole(lcu, lcu::segment, 1).corner(2).entries(), exact))
        .isCloseTo(error, within(tolerance));
  }

  @Test
  void amplificationLiftsSuccessFromAQuarter() {
    LcuSimulation lcu = LcuSimulation.of(SPIN, 0.8, 4);
    assertThat(success(whole(lcu, lcu::blockEncoding, 1))).isCloseTo(0.249965, within(5e-7));
    assertThat(1 - success(whole(lcu, lcu::segment, 1))).isCloseTo(1.5e-8, within(5e-10));
  }

  private static double success(DenseMatrix operator) {
    return operator.entries()[0][0].absSquared() + operator.entries()[1][0].absSquared();
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "-0.5, 2", "0, 2"})
  void theBlockIsHalfTheSeriesAndASegmentAmplifiesIt(double time, int order) {
    LcuSimulation lcu = LcuSimulation.of(PAIR, time, order);
    DenseMatrix series = DenseMatrix.of(PAIR, 2).taylor(time, order);
    DenseMatrix block = whole(lcu, lcu::blockEncoding, 2);
    assertThat(distance(block.corner(4).entries(), series.times(0.5).entries())).isLessThan(1e-10);

    DenseMatrix reflection =
        DenseMatrix.of(
            block.size(), (r, c) -> r.equals(c) ? new Complex(r < 4 ? -1 : 1, 0) : Complex.ZERO);
    DenseMatrix segment =
        block.times(reflection).times(block.adjoint()).times(reflection).times(block).times(-1);
    assertOperator(segment.entries(), 2 + lcu.auxQubits(), placed(lcu::segment, 2));
    DenseMatrix amplified =
        series.times(1.5).plus(series.times(series.adjoint()).times(series).times(-0.5));
    assertThat(distance(segment.corner(4).entries(), amplified.entries())).isLessThan(1e-10);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.8, 1", "0.87, 2", "-10, 12"})
  void aSegmentCoversAtMostLn2(double time, int segments) {
    assertThat(LcuSimulation.of(SPIN, time, 2).segments()).isEqualTo(segments);
  }

  @ParameterizedTest
  @ValueSource(ints = {14, Integer.MAX_VALUE})
  void manySegmentsGiveTheEvolutionWithItsPhase(int order) {
    Complex[][] exact = DenseMatrix.of(PAIR, 2).evolution(-3).entries();
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(1))) {
      Register system = machine.allocate(2);
      assertThat(machine.run(LcuSimulation.of(PAIR, -3, order).tryEvolve(system))).isTrue();
      List<Complex> state = machine.simulator().amplitudes(0, 1, 2, 3);
      for (int row = 0; row < 4; row++) {
        assertThat(state.get(row).minus(exact[row][0]).abs()).isLessThan(1e-10);
      }
    }
  }

  @Test
  void failuresAreReportedAtTheirRateAndLeaveNoAuxiliaryQubit() {
    LcuSimulation coarse = LcuSimulation.of(sum("[X0]"), 0.69, 1);
    // Ũ is a unitary times √n, so the segment's block is that unitary times √n(3 − n)/2.
    double n = 1 + 0.69 * 0.69;
    double rate = 1 - n * Math.pow((3 - n) / 2, 2);
    int failures = 0;
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(2))) {
      Register system = machine.allocate(1);
      for (int run = 0; run < 500; run++) {
        failures += machine.run(coarse.tryEvolve(system)) ? 0 : 1;
      }
      assertThat(machine.simulator().allocated()).isEqualTo(1);
    }
    assertThat(failures / 500.0).isCloseTo(rate, within(4 * Math.sqrt(rate * (1 - rate) / 500)));
  }

  @Test
  void anExpansionTooLargeToHoldIsRefused() {
    PauliSum wide =
        new PauliSum(
            LongStream.range(0, 3000)
                .mapToObj(j -> new PauliTerm(1, new PauliString(j, 0)))
                .toList());
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(() -> LcuSimulation.of(wide, 1, 2))
        .withMessageContaining("use a lower order");
  }

  @Test
  void badArgumentsFail() {
    assertFails(() -> LcuSimulation.of(SPIN, 1, 0), "order must be at least 1");
    assertFails(() -> LcuSimulation.of(SPIN, Double.NaN, 1), "time must be finite");
    assertFails(() -> LcuSimulation.of(SPIN, 1e300, 1), "too many segments");
    LcuSimulation lcu = LcuSimulation.of(SPIN, 0.8, 4);
    try (Machine machine = Machine.local()) {
      Register aux = machine.allocate(lcu.auxQubits());
      Register system = machine.allocate(1);
      assertFails(() -> lcu.segment(system, system), "auxiliary register needs");
      assertFails(() -> lcu.tryEvolve(List.of()), "the register has 0");
      assertFails(() -> machine.apply(lcu.segment(aux, aux.subList(0, 1))), "twice");
    }
  }

  private static void assertFails(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
