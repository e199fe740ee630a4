package io.sparket.library.arithmetic;

import static io.sparket.library.arithmetic.Integers.evaluate;
import static io.sparket.library.arithmetic.Integers.slice;
import static io.sparket.library.testing.Operators.assertOperator;
import static io.sparket.library.testing.Operators.assertPermutation;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Complex;
import io.sparket.library.LittleEndian;
import io.sparket.library.Machine;
import io.sparket.library.Register;
import io.sparket.library.testing.Operators;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticTest {
  @Test
  void computesWorkedExamples() {
    assertThat(evaluate(3, 6, b -> Arithmetic.add(3, b))).isEqualTo(1);
    assertThat(evaluate(3, 1, b -> Arithmetic.add(-3, b))).isEqualTo(6);
    assertThat(evaluate(3, 5, 6, Arithmetic::add)).containsExactly(5L, 3L);
    assertThat(evaluate(4, 5, 2, (x, b) -> Arithmetic.multiplyAdd(3, x, b)))
        .containsExactly(5L, 1L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void addsEveryConstant(int n) {
    for (long c : constants(n)) {
      assertPermutation(
          b -> (b + c) & mask(n), b -> true, n, q -> Arithmetic.add(c, new LittleEndian(q)));
    }
  }

  @Test
  void additionInTheFourierBasisIsAPhaseRamp() {
    Complex[][] expected = new Complex[8][8];
    for (int y = 0; y < 8; y++) {
      Arrays.fill(expected[y], Complex.ZERO);
      expected[y][y] = Complex.phase(2 * PI * -3 * y / 8);
    }
    assertOperator(expected, 3, q -> Arithmetic.addPhase(-3, new LittleEndian(q)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void addsEveryPairOfRegisters(int n) {
    assertPermutation(
        index -> multiplyAdd(1, index, n, n),
        index -> true,
        2 * n,
        q -> Arithmetic.add(slice(q, 0, n), slice(q, n, 2 * n)));
  }

  @Test
  void drapersAdderTakesATriangleOfPhasesBetweenTwoTransforms() {
    int transform = Operators.gates(6, q -> Fourier.qft(new LittleEndian(q))).size();
    assertThat(Operators.gates(12, q -> Arithmetic.add(slice(q, 0, 6), slice(q, 6, 12))))
        .hasSize(2 * transform + 21);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 3", "4, 4", "2, 4", "4, 2"})
  void multipliesAndAddsEveryConstant(int m, int n) {
    for (long c : constants(n)) {
      assertPermutation(
          index -> multiplyAdd(c, index, m, n),
          index -> true,
          m + n,
          q -> Arithmetic.multiplyAdd(c, slice(q, 0, m), slice(q, m, m + n)));
    }
  }

  @Test
  void rejectsUnequalAndOverlappingRegisters() {
    try (Machine machine = Machine.local()) {
      Register q = machine.allocate(5);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Arithmetic.add(slice(q, 0, 2), slice(q, 2, 5)))
          .withMessageContaining("same width, but have 2 and 3 qubits");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Arithmetic.add(slice(q, 0, 3), slice(q, 2, 5)))
          .withMessageContaining("appears twice");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Arithmetic.add(1, q.littleEndian()).controlled(q.get(4)))
          .withMessageContaining("cannot control");
    }
  }

  private static long[] constants(int n) {
    return LongStream.concat(
            LongStream.rangeClosed(0, 1 << n),
            LongStream.of(-1, -5, (1L << 60) + 3, Long.MAX_VALUE, Long.MIN_VALUE))
        .toArray();
  }

  private static long multiplyAdd(long c, long index, int m, int n) {
    long x = index & mask(m);
    return x | (((index >> m) + c * x) & mask(n)) << m;
  }

  private static long mask(int n) {
    return (1L << n) - 1;
  }
}
