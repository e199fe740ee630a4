package io.sparket.library.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinomialTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.5, 0.8, 1})
  void drawsFollowTheClosedForm(double p) {
    int draws = 50_000;
    int[] seen = new int[5];
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < draws; i++) {
      seen[(int) Binomial.draw(random, 4, p)]++;
    }
    int[] ways = {1, 4, 6, 4, 1};
    for (int k = 0; k <= 4; k++) {
      double mean = draws * ways[k] * Math.pow(p, k) * Math.pow(1 - p, 4 - k);
      assertThat((double) seen[k]).isCloseTo(mean, within(5 * Math.sqrt(mean)));
    }
  }
}
