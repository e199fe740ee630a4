package io.sparket.library.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({"12;, 2", "1., 2", ".5x, 2", "., 0", "1e, 1", "1e+, 1", "1.5E-3), 6", "e5, 0"})
  void numbersEndWhereTheirFormDoes(String text, int end) {
    assertThat(Decimals.end(text.toCharArray(), 0)).isEqualTo(end);
  }

  @Test
  void valuesAreThoseOfTheJdkToTheLastBit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100_000; trial++) {
      String digits = "0".repeat(random.nextInt(8)) + (random.nextLong() >>> random.nextInt(1, 16));
      int point = random.nextInt(digits.length() + 1);
      assertSameAsJdk(digits.substring(0, point) + "." + digits.substring(point));
    }
    for (String tie : new String[] {"9007199254740993", "4503599627370497.5", "1e-320", "0"}) {
      assertSameAsJdk(tie);
    }
  }

  private static void assertSameAsJdk(String text) {
    assertThat(Decimals.value(text.toCharArray(), 0, text.length()))
        .as(text)
        .isEqualTo(Double.parseDouble(text));
  }
}
