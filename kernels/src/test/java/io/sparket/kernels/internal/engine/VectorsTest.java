package io.sparket.kernels.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.query.Lookup;
import io.sparket.kernels.testing.NaiveOperator;
import io.sparket.kernels.testing.RandomGates;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
  private static final int QUBITS = 8;
  private static final long[] ALL = Bits.split(Bits.low(QUBITS));

  private static Complex inner(Complex[] a, Complex[] b) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.plus(a[i].conjugate().times(b[i]));
    }
    return sum;
  }

  private static Complex[] combined(Complex x, Complex[] a, Complex y, Complex[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> x.times(a[i]).plus(y.times(b[i])))
        .toArray(Complex[]::new);
  }

  /** Fills the vectors by products and mixtures, and does the same to plain arrays. */
  private static Complex[][] fill(Vectors vectors, int count) {
    vectors.rewrite(
        0,
        1,
        (state, own, unused, at) -> {
          own[at] = Math.cos(state) / 16;
          own[at + 1] = Math.sin(3.0 * state) / 16;
        });
    Complex[][] plain = new Complex[count][];
    plain[0] =
        IntStream.range(0, 1 << QUBITS)
            .mapToObj(i -> new Complex(Math.cos(i) / 16, Math.sin(3.0 * i) / 16))
            .toArray(Complex[]::new);
    RandomGates random = new RandomGates(count, QUBITS);
    for (int to = 1; to < count; to++) {
      PauliSum sum = random.sum(3);
      int from = to / 3;
      vectors.product(sum, from, to).add();
      Complex[] product = NaiveOperator.times(sum, plain[from]);
      Complex x = Complex.phase(to).times(0.6);
      Complex y = Complex.phase(2.0 * to).times(0.3);
      vectors.mix(to - 1, to, x, y, y, x.conjugate());
      plain[to] = combined(y, plain[to - 1], x.conjugate(), product);
      plain[to - 1] = combined(x, plain[to - 1], y, product);
    }
    return plain;
  }

  private static void assertInnerProducts(Vectors vectors, Complex[][] plain) {
    for (int a = 0; a < plain.length; a++) {
      for (int b = 0; b < plain.length; b++) {
        Complex expected = inner(plain[a], plain[b]);
        assertThat(vectors.inner(a, b).minus(expected).abs()).isLessThan(1e-11);
        assertThat(vectors.dot(a, b)).isCloseTo(expected.re(), within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 2", "5, 0", "8, 3", "11, 0", "11, 2"})
  void anyNumberOfVectorsFollowsPlainArrays(int count, int partitionBits) {
    try (ExtendedSimulator simulator = Engines.create(Precision.DOUBLE, partitionBits, QUBITS)) {
      simulator.withVectors(
          ALL, count, vectors -> assertInnerProducts(vectors, fill(vectors, count)));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 3", "2, 0", "3, 9"})
  void savedVectorsGoOnInOtherPartitions(int before, int after) {
    try (ExtendedSimulator first = Engines.create(Precision.DOUBLE, before, QUBITS);
        ExtendedSimulator second = Engines.create(Precision.DOUBLE, after, 0)) {
      ShardVectors vectors = first.access().lendVectors(ALL, 5);
      Complex[][] plain = fill(vectors, 5);
      SettledState saved = vectors.settle();
      long[] indices =
          LongStream.range(0, 1L << saved.embedding().bits())
              .map(at -> Bits.combine(Bits.split(saved.ranges().stored()), at))
              .toArray();
      double[] parts = first.access().backend().ask(new Lookup(indices));

      second.load(
          saved.embedding(),
          (shard, at) ->
              shard
                  .storage()
                  .write(
                      0, 1 << shard.bits(), Arrays.copyOfRange(parts, 2 * (int) at, parts.length)));
      ShardVectors resumed = second.access().resumeVectors(vectors.basis(), 5);

      assertInnerProducts(resumed, plain);
      second.access().takeBack(resumed);
      assertThat(second.allocated()).isEqualTo(Bits.low(QUBITS));
      assertThat(second.amplitudes(77).get(0).minus(plain[0][77]).abs()).isLessThan(1e-12);
    }
  }
}
