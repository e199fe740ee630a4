package io.sparket.library;

import static io.sparket.library.Textbook.assertRejected;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class HelpersTest {
  private static final List<Integer> ITEMS = List.of(5, 6, 7);

  @Test
  void listHelpersReturnNewLists() {
    assertThat(Lists.reversed(ITEMS)).containsExactly(7, 6, 5);
    assertThat(Lists.subarray(List.of(2, 0), ITEMS)).containsExactly(7, 5);
    assertThat(Lists.most(ITEMS)).containsExactly(5, 6);
    assertThat(Lists.most(List.of())).isEmpty();
    assertThat(Lists.tail(ITEMS)).isEqualTo(7);
    assertThat(Lists.concat(ITEMS, List.of(1))).containsExactly(5, 6, 7, 1);
    assertThat(Lists.zip(ITEMS, List.of("x", "y"), Map::entry))
        .containsExactly(Map.entry(5, "x"), Map.entry(6, "y"));
    assertRejected("empty list has no last item", () -> Lists.tail(List.of()));
    assertThatThrownBy(() -> Lists.subarray(List.of(3), ITEMS))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining("Index 3");
  }

  @Test
  void theGuidesJdkEquivalentsGiveTheValuesOfQSharp() {
    assertThat(Long.bitCount(7) & 1).isEqualTo(1);
    assertThat(Long.bitCount(-1) & 1).isZero();
    Function<Integer, Integer> lookup = ITEMS::get;
    assertThat(lookup.apply(1)).isEqualTo(6);
  }

  @Test
  void acoshInvertsCoshOverItsWholeRange() {
    assertThat(Numbers.acosh(2)).isCloseTo(1.316958, within(5e-7));
    assertThat(Numbers.acosh(1)).isZero();
    assertThat(Numbers.acosh(Math.cosh(700))).isCloseTo(700, within(1e-10));
    assertThat(Numbers.acosh(1 + 0x1p-51)).isCloseTo(0x1p-25, within(1e-22));
    assertRejected("at least 1, but is 0.5", () -> Numbers.acosh(0.5));
    assertRejected("must be finite", () -> Numbers.acosh(Double.NaN));
  }

  @Test
  void wrappedAnglesIncludeMinusPiButNotPi() {
    assertThat(Numbers.wrap(3 * PI / 2)).isCloseTo(-PI / 2, within(1e-10));
    assertThat(Numbers.wrap(-20 * PI + 1)).isCloseTo(1, within(1e-10));
    assertThat(Numbers.wrap(PI)).isEqualTo(-PI);
    assertThat(Numbers.wrap(-PI)).isEqualTo(-PI);
    assertRejected("must be finite", () -> Numbers.wrap(Double.NEGATIVE_INFINITY));
  }

  @Test
  void convergentsRunFromTheFloorToTheRatio() {
    assertThat(convergents(710, 226)).containsExactly("3/1", "22/7", "355/113");
    assertThat(convergents(341, 2048)).containsExactly("0/1", "1/6", "170/1021", "341/2048");
    assertThat(convergents(-7, 3)).containsExactly("-3/1", "-2/1", "-7/3");
    assertThat(convergents(0, 8)).containsExactly("0/1");
    assertThat(convergents(Long.MIN_VALUE, 3)).endsWith(Long.MIN_VALUE + "/3");
    assertRejected("denominator must be positive", () -> Numbers.convergents(1, 0));
  }

  private static List<String> convergents(long numerator, long denominator) {
    return Numbers.convergents(numerator, denominator).stream()
        .map(fraction -> fraction.numerator() + "/" + fraction.denominator())
        .toList();
  }
}
