package io.sparket.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.testing.NaiveOperator;
import io.sparket.kernels.testing.RandomGates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PauliSumTest {
  private static final int QUBITS = 4;

  @Test
  void readsTheUsualSpellings() {
    assertThat(PauliSum.parse(" -Z0 Z1+2.5e-1*X3 − .5Y2\n+ 2 - 3 I").terms())
        .containsExactly(
            new PauliTerm(-1, new PauliString(0, 3)),
            new PauliTerm(0.25, new PauliString(8, 0)),
            new PauliTerm(-0.5, new PauliString(4, 4)),
            new PauliTerm(2, PauliString.IDENTITY),
            new PauliTerm(-3, PauliString.IDENTITY));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "X0 +",
        "X0 + - Z1",
        "2 *",
        "* X0",
        "X0 2",
        "X0 Z0",
        "2i X0",
        "NaN X0",
        "1e999 X0",
        "X63",
        "XX"
      })
  void refusesMalformedText(String text) {
    assertThatThrownBy(() -> PauliSum.parse(text)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void printsWhatItReadsBackExactly() {
    assertThat(PauliSum.parse("-.5 Z1 Z0 + X2 - 2")).hasToString("-0.5 Z0 Z1 + 1.0 X2 - 2.0 I");
    for (PauliSum sum :
        List.of(
            new PauliSum(List.of()),
            PauliSum.parse("0 I"),
            PauliSum.parse("-0 X62 + 1e-300 Y1 - 1e300"),
            random(1))) {
      assertThat(PauliSum.parse(sum.toString())).isEqualTo(sum);
    }
  }

  @Test
  void addsAndScalesTermByTerm() {
    PauliSum a = PauliSum.parse("X0 + 2 Z1");
    assertThat(a.plus(a.times(3)).minus(PauliSum.parse("Y2")))
        .isEqualTo(PauliSum.parse("X0 + 2 Z1 + 3 X0 + 6 Z1 - Y2"));
    assertThatThrownBy(() -> a.times(Double.NaN)).hasMessageContaining("factor");
  }

  @Test
  void powersActAsRepeatedProducts() {
    for (int seed = 0; seed < 20; seed++) {
      PauliSum sum = random(seed);
      PauliSum power = sum;
      Complex[] start = new Complex[1 << QUBITS];
      Arrays.setAll(start, i -> Complex.phase(i * i));
      Complex[] expected = NaiveOperator.times(sum, start);
      for (int exponent = 2; exponent <= 4; exponent++) {
        power = power.times(sum);
        expected = NaiveOperator.times(sum, expected);
        Complex[] actual = NaiveOperator.times(power, start);
        for (int i = 0; i < start.length; i++) {
          assertThat(actual[i].minus(expected[i]).abs()).isLessThan(1e-10);
        }
      }
    }
  }

  @Test
  void productsMergeAndKeepTheirSigns() {
    assertThat(PauliSum.parse("X0 X1").times(PauliSum.parse("Z0 Z1"))).hasToString("-1.0 Y0 Y1");
    assertThat(PauliSum.parse("Z0 + Z1").times(PauliSum.parse("Z0 - Z1")).terms()).isEmpty();
    // No two of these terms commute, but the sums do.
    assertThat(PauliSum.parse("X0 X1 + Y0 Y1").times(PauliSum.parse("Z0 + Z1")).terms()).isEmpty();
  }

  @Test
  void refusesAProductThatIsNotHermitian() {
    assertThatThrownBy(() -> PauliSum.parse("X0").times(PauliSum.parse("Y0")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("do not commute")
        .hasMessageEndingWith("1.0i Z0");
    assertThatThrownBy(() -> PauliSum.parse("1e9 Z1 + 1e-9 X0").times(PauliSum.parse("Y0")))
        .hasMessageContaining("do not commute");
  }

  private static PauliSum random(int seed) {
    RandomGates random = new RandomGates(seed, QUBITS);
    return new PauliSum(
        IntStream.range(0, 12)
            .mapToObj(i -> new PauliTerm(Math.sin(seed + i), random.string()))
            .toList());
  }
}
