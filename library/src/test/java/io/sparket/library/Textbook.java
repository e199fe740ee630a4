package io.sparket.library;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Matrices written out by hand, and naive algebra on them. */
final class Textbook {
  static final double ROOT_HALF = Math.sqrt(0.5);
  static final Complex[][] PAULI_X = real(0, 1, 1, 0);
  static final Complex[][] PAULI_Y = scaled(Complex.I, real(0, -1, 1, 0));
  static final Complex[][] PAULI_Z = real(1, 0, 0, -1);

  private Textbook() {}

  static Complex[][] pauli(Pauli pauli) {
    return List.of(real(1, 0, 0, 1), PAULI_X, PAULI_Y, PAULI_Z).get("IXYZ".indexOf(pauli.name()));
  }

  static List<Pauli> paulis(String letters) {
    return letters.chars().mapToObj(letter -> Pauli.valueOf(Character.toString(letter))).toList();
  }

  /** Returns the tensor product, with letter j on bit j. */
  static Complex[][] tensor(String letters) {
    List<Complex[][]> factors = paulis(letters).stream().map(Textbook::pauli).toList();
    return build(
        1 << factors.size(),
        (row, column) ->
            IntStream.range(0, factors.size())
                .mapToObj(j -> factors.get(j)[row >> j & 1][column >> j & 1])
                .reduce(Complex.ONE, Complex::times));
  }

  /** Returns cos(angle)·I + i·sin(angle)·P. */
  static Complex[][] exponential(String letters, double angle) {
    Complex[][] string = scaled(new Complex(0, Math.sin(angle)), tensor(letters));
    return build(
        string.length,
        (row, column) ->
            string[row][column].plus(new Complex(row.equals(column) ? Math.cos(angle) : 0, 0)));
  }

  static Complex[][] real(double... entries) {
    int size = (int) Math.sqrt(entries.length);
    return build(size, (row, column) -> new Complex(entries[row * size + column], 0));
  }

  static Complex[][] phases(double... angles) {
    return build(
        angles.length,
        (row, column) -> row.equals(column) ? Complex.phase(angles[row]) : Complex.ZERO);
  }

  static Complex[][] permutation(int... images) {
    return build(
        images.length, (row, column) -> images[column] == row ? Complex.ONE : Complex.ZERO);
  }

  static Complex[][] scaled(Complex factor, Complex[][] matrix) {
    return build(matrix.length, (row, column) -> factor.times(matrix[row][column]));
  }

  static Complex[][] build(int size, BiFunction<Integer, Integer, Complex> entry) {
    Complex[][] matrix = new Complex[size][size];
    for (int i = 0; i < size * size; i++) {
      matrix[i / size][i % size] = entry.apply(i / size, i % size);
    }
    return matrix;
  }

  static Matrix dense(Complex[][] rows) {
    return Matrix.of(Arrays.stream(rows).flatMap(Arrays::stream).toArray(Complex[]::new));
  }

  static void assertRejected(String message, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
