package io.sparket.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 8, 9, 128 * 128})
  void theSizeMustSuitOneToSixQubits(int count) {
    Complex[] entries = Collections.nCopies(count, Complex.ONE).toArray(Complex[]::new);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.of(entries))
        .withMessageContaining("got " + count);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, Double.NaN, Double.POSITIVE_INFINITY})
  void aMatrixMustBeUnitary(double stray) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.of(Complex.ONE, new Complex(0, stray), Complex.ZERO, Complex.ONE))
        .withMessageContaining("not unitary");
  }

  @Test
  void entriesAreCopiedRowByRow() {
    Complex[] entries = {Complex.ZERO, Complex.I, Complex.ONE, Complex.ZERO};
    Matrix matrix = Matrix.of(entries);
    entries[1] = Complex.ZERO;
    assertThat(matrix.at(0, 1)).isEqualTo(Complex.I);
    assertThat(matrix.adjoint().at(1, 0)).isEqualTo(new Complex(0, -1));
    assertThat(matrix.adjoint().adjoint()).isEqualTo(matrix).hasSameHashCodeAs(matrix);
  }
}
