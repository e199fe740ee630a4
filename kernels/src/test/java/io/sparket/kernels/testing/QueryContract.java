package io.sparket.kernels.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Result;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The part of {@link SimulatorContract} about questions that leave the state as it is. */
public abstract class QueryContract extends ContractFixture {
  @Test
  void amplitudesComeInTheOrderAsked() {
    try (Twin twin = entangled(10)) {
      long[] indices = {5, (1L << queryQubits()) - 1, 0, 5, 2};
      List<Complex> amplitudes = twin.simulator().amplitudes(indices);
      assertThat(amplitudes).hasSize(indices.length);
      for (int i = 0; i < indices.length; i++) {
        assertClose(amplitudes.get(i), twin.reference().amplitude(indices[i]));
      }
      assertThat(twin.simulator().amplitudes()).isEmpty();
    }
  }

  @Test
  void probabilitiesAreMarginalsInTheOrderAsked() {
    for (int seed = 20; seed < 20 + trials(); seed++) {
      try (Twin twin = varied(seed)) {
        for (int count : new int[] {0, 1, 3, queryQubits()}) {
          int[] qubits = twin.source().distinct(count).stream().mapToInt(q -> q).toArray();
          assertThat(twin.simulator().probabilities(qubits))
              .as("seed %d, qubits %s", seed, Arrays.toString(qubits))
              .containsExactly(twin.reference().probabilities(qubits), within(tolerance()));
        }
        twin.assertSame();
      }
    }
  }

  @Test
  void probabilityOfAnOutcomeNeitherCollapsesNorDraws() {
    for (int seed = 30; seed < 30 + trials(); seed++) {
      try (Twin twin = varied(seed);
          Twin untouched = twin(seed, 1)) {
        for (int length : new int[] {0, 1, 2, queryQubits()}) {
          PauliString observable = twin.source().string(length);
          Result outcome = Result.values()[twin.source().below(2)];
          assertThat(twin.simulator().probability(observable, outcome))
              .as("seed %d, %s", seed, observable)
              .isCloseTo(twin.reference().probability(observable, outcome), within(tolerance()));
        }
        twin.assertSame();
        assertThat(twin.simulator().random().nextLong())
            .isEqualTo(untouched.simulator().random().nextLong());
      }
    }
  }

  @Test
  void expectationsOfLongSumsMatchTheReference() {
    for (int seed = 40; seed < 40 + trials(); seed++) {
      try (Twin twin = varied(seed)) {
        List<PauliSum> sums = IntStream.of(1, 0, 150, 7).mapToObj(twin.source()::sum).toList();
        double[] expected = sums.stream().mapToDouble(twin.reference()::expectation).toArray();
        assertThat(twin.simulator().expectations(sums))
            .as("seed %d", seed)
            .containsExactly(expected, within(10 * tolerance()));
        assertThat(twin.simulator().expectation(sums.get(0)))
            .isCloseTo(expected[0], within(tolerance()));
        assertThat(twin.simulator().expectations(List.of())).isEmpty();
        twin.applyRandom(4);
        twin.assertSame();
      }
    }
  }

  @Test
  void topListsTheLikeliestStatesFirst() {
    for (int seed = 50; seed < 50 + trials(); seed++) {
      try (Twin twin = entangled(seed)) {
        double[] rising = distribution(twin);
        Arrays.sort(rising);
        for (int count : new int[] {1, 7, rising.length + 3}) {
          List<Amplitude> top = twin.simulator().top(count);
          assertThat(top).hasSize(Math.min(count, rising.length));
          assertThat(top.stream().map(Amplitude::index).distinct().count()).isEqualTo(top.size());
          for (int rank = 0; rank < top.size(); rank++) {
            Amplitude found = top.get(rank);
            assertClose(found.value(), twin.reference().amplitude(found.index()));
            assertThat(found.value().abs())
                .isCloseTo(Math.sqrt(rising[rising.length - 1 - rank]), within(tolerance()));
          }
        }
      }
    }
  }

  @Test
  void topOmitsExactZeros() {
    try (Twin twin = twin(60, queryQubits())) {
      twin.apply(Gates.ry(1, 0));
      IntStream.range(1, queryQubits()).forEach(qubit -> twin.apply(Gates.cx(qubit - 1, qubit)));
      assertThat(twin.simulator().top(5))
          .isSortedAccordingTo(Comparator.comparingDouble(Amplitude::probability).reversed())
          .extracting(Amplitude::index)
          .containsExactly(0L, (1L << queryQubits()) - 1);
      assertThat(twin.simulator().top(0)).isEmpty();
    }
  }

  @Test
  void samplesFollowTheDistributionInEveryPartOfTheArray() {
    int half = 20_000;
    for (int seed = 70; seed < 70 + trials(); seed++) {
      try (Twin twin = varied(seed)) {
        long[] samples = twin.simulator().sample(2 * half);
        assertThat(samples.length).isEqualTo(2 * half);
        // Sorted or grouped draws would pass as a whole, but not half by half.
        assertDrawnFrom(distribution(twin), Arrays.copyOfRange(samples, 0, half));
        assertDrawnFrom(distribution(twin), Arrays.copyOfRange(samples, half, 2 * half));
        assertThat(twin.simulator().sample(0)).isEmpty();
        twin.assertSame();
      }
    }
  }

  @Test
  void theSeedDecidesTheSamples() {
    try (Twin first = entangled(80);
        Twin second = entangled(80)) {
      long[] samples = first.simulator().sample(200);
      assertThat(second.simulator().sample(200)).isEqualTo(samples);
      assertThat(second.simulator().sample(200)).isNotEqualTo(samples);
    }
  }

  private void assertClose(Complex actual, Complex expected) {
    assertThat(actual.minus(expected).abs())
        .as("%s against %s", actual, expected)
        .isBetween(0.0, tolerance());
  }

  private static double[] distribution(Twin twin) {
    return twin.reference().probabilities(IntStream.range(0, twin.reference().qubits()).toArray());
  }

  /** Allows six standard deviations, on each basis state and on each qubit. */
  private static void assertDrawnFrom(double[] distribution, long[] samples) {
    long[] counts = new long[distribution.length];
    LongStream.of(samples).forEach(sample -> counts[Math.toIntExact(sample)]++);
    for (int index = 0; index < counts.length; index++) {
      assertCount(counts[index], samples.length * distribution[index], "state " + index);
    }
    for (int bit = 1; bit < counts.length; bit *= 2) {
      long count = 0;
      double mean = 0;
      for (int index = bit; index < counts.length; index = (index + 1) | bit) {
        count += counts[index];
        mean += samples.length * distribution[index];
      }
      assertCount(count, mean, "bit " + bit);
    }
  }

  private static void assertCount(long count, double mean, String what) {
    double slack = mean < 1e-9 ? 0.5 : 6 * Math.sqrt(mean) + 4;
    assertThat((double) count).as("draws of " + what).isCloseTo(mean, within(slack));
  }
}
