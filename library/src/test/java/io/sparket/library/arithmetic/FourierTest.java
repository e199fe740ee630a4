package io.sparket.library.arithmetic;

import static io.sparket.library.testing.Operators.assertOperator;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.library.BigEndian;
import io.sparket.library.Lists;
import io.sparket.library.LittleEndian;
import io.sparket.library.Machine;
import io.sparket.library.testing.Operators;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void isTheDiscreteFourierTransformInEitherBitOrder(int n) {
    assertOperator(transform(n), n, q -> Fourier.qft(new LittleEndian(q)));
    assertOperator(transform(n), n, q -> Fourier.qft(new BigEndian(Lists.reversed(q))));
  }

  @Test
  void sendsOneToThePowersOfI() {
    Complex[] state = Operators.column(2, 1, q -> Fourier.qft(new LittleEndian(q)));
    assertThat(Arrays.stream(state).flatMapToDouble(z -> DoubleStream.of(z.re(), z.im())).toArray())
        .containsExactly(new double[] {0.5, 0, 0, 0.5, -0.5, 0, 0, -0.5}, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"3, 1.481902", "4, 0.485960", "5, 0.098135", "6, 0"})
  void droppingRotationsErrsWithinTheBound(int order, double expected) {
    double bound =
        IntStream.rangeClosed(order + 1, 6)
            .mapToDouble(k -> (7 - k) * 2 * Math.sin(PI / (1 << k)))
            .sum();
    assertThat(error(order, 6))
        .isCloseTo(expected, within(5e-7))
        .isLessThan(bound + 1e-10)
        .isLessThan(2 * PI * 6 / (1 << order));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theApproximationDropsTheFineTermsOfTheProduct(int order) {
    int n = 4;
    Complex[][] expected = new Complex[16][16];
    for (int entry = 0; entry < 256; entry++) {
      int x = entry % 16;
      int y = entry / 16;
      double turns = 0;
      for (int i = 0; i < n; i++) {
        for (int j = Math.max(0, n - Math.max(1, order) - i); i + j < n; j++) {
          turns += (x >> i & 1) * (y >> j & 1) * Math.scalb(1.0, i + j - n);
        }
      }
      expected[y][x] = Complex.phase(2 * PI * turns).times(0.25);
    }
    assertOperator(expected, n, q -> Fourier.approximateQft(order, new LittleEndian(q)));
  }

  @Test
  void choosesAnOrderForAnError() {
    assertThat(Fourier.orderFor(40, 0.01)).isEqualTo(15);
    assertThat(Fourier.orderFor(32, 0.25)).isEqualTo(10);
    assertThat(Fourier.orderFor(6, 1e-300)).isEqualTo(6);
    assertThat(Fourier.orderFor(6, 1e9)).isEqualTo(1);
    assertThat(error(Fourier.orderFor(6, 1.5), 6)).isPositive().isLessThan(1.5);
  }

  @Test
  void takesTheStatedNumberOfGates() {
    assertThat(Operators.gates(7, q -> Fourier.qft(new BigEndian(q)))).hasSize(7 + 21 + 3);
  }

  @Test
  void rejectsBadArguments() {
    try (Machine machine = Machine.local()) {
      BigEndian register = machine.allocate(3).bigEndian();
      for (int order : new int[] {-1, 4}) {
        assertThatIllegalArgumentException()
            .isThrownBy(() -> Fourier.approximateQft(order, register))
            .withMessageContaining("must be from 0 to 3, but is " + order);
      }
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fourier.qft(new BigEndian(List.of())))
        .withMessageContaining("at least 1 qubit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fourier.orderFor(3, 0))
        .withMessageContaining("error must be positive");
  }

  private static double error(int order, int n) {
    return Operators.distance(
        transform(n), Operators.matrix(n, q -> Fourier.approximateQft(order, new LittleEndian(q))));
  }

  private static Complex[][] transform(int n) {
    int size = 1 << n;
    Complex[][] matrix = new Complex[size][size];
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        matrix[y][x] = Complex.phase(2 * PI * x * y / size).times(1 / Math.sqrt(size));
      }
    }
    return matrix;
  }
}
