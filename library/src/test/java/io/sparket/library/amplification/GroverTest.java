package io.sparket.library.amplification;

import static io.sparket.library.testing.Operators.assertPermutation;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.library.LittleEndian;
import io.sparket.library.Operation;
import io.sparket.library.testing.Operators;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroverTest {
  @ParameterizedTest
  @CsvSource({
    "2, 1, 1, 1",
    "3, 5, 0, 0.125",
    "3, 5, 2, 0.945313",
    "6, 63, 3, 0.591380",
    "6, 11, 6, 0.996586",
    "8, 0 39 101 234, 3, 0.591380"
  })
  void setsTheFlagWithTheStatedProbabilityAndOnlyOnMarkedValues(
      int n, String values, int iterations, double expected) {
    long[] marked = Arrays.stream(values.split(" ")).mapToLong(Long::parseLong).toArray();
    Complex[] state =
        Operators.column(
            n + 1,
            0,
            q -> {
              LittleEndian register = new LittleEndian(q.subList(0, n));
              Operation marking = Grover.mark(register, q.get(n), marked);
              return Grover.search(marking, iterations, register, q.get(n));
            });
    double flagged = Arrays.stream(state).skip(1 << n).mapToDouble(Complex::absSquared).sum();
    double found =
        LongStream.of(marked).mapToDouble(v -> state[(int) v + (1 << n)].absSquared()).sum();
    assertThat(flagged).isCloseTo(expected, within(5.1e-7)).isCloseTo(found, within(1e-10));
  }

  @Test
  void marksEachValueOnceHoweverOftenItIsListed() {
    assertPermutation(
        i -> i % 8 == 0 || i % 8 == 6 ? i ^ 8 : i,
        i -> true,
        4,
        q -> Grover.mark(new LittleEndian(q.subList(0, 3)), q.get(3), 6, 0, 6));
  }

  @Test
  void theDatabaseOracleTakesItsFlagAnywhere() {
    Complex[] state = Operators.column(3, 0, q -> Grover.database(2).apply(1, q));
    assertThat(Arrays.stream(state).mapToDouble(Complex::re).toArray())
        .containsExactly(new double[] {0.5, 0.5, 0, 0, 0, 0.5, 0.5, 0}, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 8})
  void rejectsAValueOutsideTheRegister(long value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Operators.gates(4, q -> Grover.database(value).apply(0, q)))
        .withMessage("the marked value " + value + " does not fit a register of 3 qubits");
  }
}
