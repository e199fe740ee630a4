package io.sparket.library.amplification;

import static io.sparket.library.Ops.h;
import static io.sparket.library.Ops.ry;
import static io.sparket.library.amplification.AmplitudeAmplification.amplify;
import static io.sparket.library.amplification.AmplitudeAmplification.iterate;
import static io.sparket.library.amplification.AmplitudeAmplification.oblivious;
import static io.sparket.library.amplification.AmplitudeAmplification.optimalIterations;
import static io.sparket.library.amplification.AmplitudeAmplification.untilSuccess;
import static io.sparket.library.amplification.ReflectionPhases.standard;
import static io.sparket.library.oracle.ReflectionOracle.aboutFlag;
import static io.sparket.library.oracle.ReflectionOracle.aboutUniform;
import static io.sparket.library.oracle.ReflectionOracle.aboutZeros;
import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import io.sparket.library.Register;
import io.sparket.library.oracle.DeterministicStateOracle;
import io.sparket.library.oracle.ObliviousOracle;
import io.sparket.library.oracle.StateOracle;
import io.sparket.library.testing.Operators;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmplitudeAmplificationTest {
  private static final double THETA = 0.3;
  private static final StateOracle TURN = (flag, qubits) -> ry(2 * THETA, qubits.get(flag));

  @Test
  void theIterateTurnsByTwiceTheAngle() {
    assertOperator(rotation(2 * THETA), 1, q -> iterate(TURN, 0, q));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theIterateHasTheStatedEigenvectors(int sign) {
    Complex[][] q = Operators.matrix(1, qubits -> iterate(TURN, 0, qubits));
    Complex[] vector = {Complex.I.times(sign), Complex.ONE};
    for (int row = 0; row < 2; row++) {
      Complex image = q[row][0].times(vector[0]).plus(q[row][1].times(vector[1]));
      assertThat(image.minus(Complex.phase(sign * 2 * THETA).times(vector[row])).abs())
          .isLessThan(1e-10);
    }
  }

  @Test
  void oneIterationFindsOneItemOfFourWithCertainty() {
    Function<List<Qubit>, Operation> uniform = DeterministicStateOracle.uniform()::apply;
    Complex[] byIterate =
        Operators.column(2, 0, q -> uniform.apply(q).then(iterate(aboutUniform(), Ops::rAll1, q)));
    Complex[] byPhases =
        Operators.column(
            2, 0, q -> uniform.apply(q).then(amplify(standard(1), aboutUniform(), Ops::rAll1, q)));
    assertThat(byIterate[3].re()).isCloseTo(1, within(1e-10));
    assertThat(byPhases[3].re()).isCloseTo(-1, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void standardPhasesGiveThePowerOfTheIterateUpToItsSign(int m) {
    assertOperator(
        rotation((2 * m + 1) * THETA + m * PI), 1, q -> amplify(standard(m), TURN, 0, q));
  }

  @Test
  void callsTheOracleOnceMoreThanTwiceTheIterations() {
    StateOracle marker = (flag, qubits) -> h(qubits.get(flag));
    Gate query = Operators.gates(1, q -> marker.apply(0, q)).get(0);
    assertThat(Operators.gates(1, q -> amplify(standard(3), marker, 0, q)))
        .filteredOn(query::equals)
        .hasSize(7);
  }

  /** With θ = π/6, one round applies −U to every system state; here U = S·H. */
  @Test
  void obliviousAmplificationAppliesTheUnitaryToAnySystemState() {
    DeterministicStateOracle preparation = aux -> ry(PI / 3, aux.get(0));
    ObliviousOracle signal =
        (aux, system) -> h(system.get(0)).then(Ops.s(system.get(0))).controlled(aux);
    double half = Math.sqrt(0.5);
    Complex[][] minusU = {
      {new Complex(-half, 0), new Complex(-half, 0)}, {new Complex(0, -half), new Complex(0, half)}
    };
    // Every aux state turns by 3θ = π/2, and the signal acts once, last.
    Complex[][] expected = {
      {Complex.ZERO, Complex.ONE, Complex.ZERO, Complex.ZERO},
      {minusU[0][0], Complex.ZERO, minusU[0][1], Complex.ZERO},
      {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ONE},
      {minusU[1][0], Complex.ZERO, minusU[1][1], Complex.ZERO}
    };
    assertOperator(
        expected,
        2,
        q -> oblivious(standard(1), preparation, signal, 0, q.subList(0, 1), q.subList(1, 2)));
    ObliviousOracle whole = signal.after(preparation);
    assertOperator(
        expected,
        2,
        q ->
            oblivious(
                standard(1), aboutZeros(), aboutFlag(0), whole, q.subList(0, 1), q.subList(1, 2)));
  }

  @Test
  void choosesTheUsualNumberOfIterations() {
    assertThat(DoubleStream.of(1, 0.5, 0.25, 1.0 / 64, 1e-6).mapToInt(p -> optimalIterations(p)))
        .containsExactly(0, 1, 1, 6, 785);
    for (double bad : new double[] {0, 1.1, Double.NaN, 1e-30}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> optimalIterations(bad))
          .withMessageContaining("success probability");
    }
  }

  @Test
  void findsAMarkedValueWithoutKnowingHowManyThereAre() {
    try (Machine machine = Machine.local(SimulatorOptions.defaults().withSeed(3))) {
      Register qubits = machine.allocate(7);
      Set<Integer> queries = new HashSet<>();
      for (int run = 0; run < 20; run++) {
        queries.add(machine.run(untilSuccess(Grover.database(41), 6, qubits)));
        assertThat(machine.measure(qubits.littleEndian())).isEqualTo(64 + 41);
        machine.reset(qubits);
      }
      assertThat(queries).hasSizeGreaterThan(1).isSubsetOf(1, 3, 7, 15, 31, 63);
    }
  }

  @Test
  void givesUpAtTheCapWithTheQubitsReset() {
    try (Machine machine = Machine.local();
        Register qubits = machine.allocate(2)) {
      assertThatThrownBy(() -> machine.run(untilSuccess(Grover.database(), 1, qubits)))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("the flag stayed 0 with up to 999 queries");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> untilSuccess(TURN, 0, qubits, 0))
          .withMessageContaining("query cap must be at least 1");
    }
  }

  @Test
  void rejectsBadRegistersBeforeTouchingTheState() {
    try (Machine machine = Machine.local();
        Register q = machine.allocate(2)) {
      ObliviousOracle signal = (aux, system) -> h(aux.get(0));
      DeterministicStateOracle uniform = DeterministicStateOracle.uniform();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> amplify(standard(1), TURN, 2, q))
          .withMessageContaining("flag index 2");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> machine.apply(oblivious(standard(1), uniform, signal, 2, q, List.of())))
          .withMessageContaining("flag index 2");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> oblivious(standard(1), aboutZeros(), aboutFlag(0), signal, q, q))
          .withMessageContaining("appears twice");
    }
  }

  private static Complex[][] rotation(double angle) {
    Complex cosine = new Complex(Math.cos(angle), 0);
    Complex sine = new Complex(Math.sin(angle), 0);
    return new Complex[][] {{cosine, sine.times(-1)}, {sine, cosine}};
  }
}
