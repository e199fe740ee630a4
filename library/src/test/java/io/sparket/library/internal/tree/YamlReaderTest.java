package io.sparket.library.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.text.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlReaderTest {
  private static Node.Mapping read(String text) {
    return YamlReader.read(SourceText.of("s.yaml", text)).mapping("the file");
  }

  private static Node.Scalar value(String text) {
    return read(text).require("a").scalar("a");
  }

  private static void assertRefused(Runnable reading, String... parts) {
    assertThatExceptionOfType(RefusalException.class)
        .isThrownBy(reading::run)
        .withMessageContainingAll(parts);
  }

  @Test
  void scalarsKeepTheirTextUntilATypeIsAskedFor() {
    assertThat(value("a: 0011").text()).isEqualTo("0011");
    assertThat(value("a: 0011").whole("a")).isEqualTo(11);
    assertThat(value("a: no").truth("a")).isFalse();
    assertThat(value("a:\u00a0\u22121.5D-3\t# note").real("a")).isEqualTo(-0.0015);
    assertThat(value("a: 1\u20132").text()).isEqualTo("1\u20132");
    assertThat(value("a:").isNull()).isTrue();
    assertThat(value("a: 'null'").isNull()).isFalse();
    assertRefused(() -> value("a: 1.5").whole("steps"), "s.yaml:1:4", "steps must be a whole");
  }

  @Test
  void placesStayRightAfterCharactersOfTwoUnits() {
    for (int padding = 1015; padding < 1030; padding++) {
      String text = "#" + "x".repeat(padding) + "\uD83D\uDE00".repeat(3) + "\na: here";
      assertThat(value(text).offset()).isEqualTo(text.indexOf("here"));
    }
  }

  @Test
  void aMergeGivesWayToTheKeysOfItsMap() {
    Node.Mapping merged = read("b: &b {x: 1, y: 2}\na: {<<: *b, x: 3}").require("a").mapping("a");
    assertThat(merged.entries())
        .extracting(entry -> entry.key().text() + entry.value().scalar("value").text())
        .containsExactly("x3", "y2");
  }

  @Test
  void aMistypedKeyGetsItsLineAndTheNearestOne() {
    assertRefused(
        () -> read("time: 1\nhamltonain: x").allowOnly(List.of("time", "hamiltonian")),
        "s.yaml:2:1",
        "Did you mean 'hamiltonian'?");
  }

  @ParameterizedTest
  @CsvSource({
    "a: 1|a: 2, s.yaml:2:1, appears twice",
    "a:|\tb: 1, s.yaml:2:1, indented with a tab",
    "a: 1|b 2|c: 3, s.yaml:2:1, not valid YAML",
    "a: \"open|b: 1, s.yaml:1:4, not valid YAML",
    "a: !!java.io.File x, s.yaml:1:4, tag",
    "a: &x [*x], s.yaml:1:8, no complete anchor",
    "a: 1|---|a: 2, s.yaml:2:1, second YAML document",
    "a: \"\\UFFFFFFFF\", s.yaml:1:, not valid YAML",
    "# nothing, s.yaml, empty"
  })
  void refusesWithPlaceAndCause(String text, String place, String cause) {
    assertRefused(() -> read(text.replace('|', '\n')), place, cause);
  }

  @Test
  void aliasesCountAsAllThatTheyStandFor() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    StringBuilder deepening = new StringBuilder("a0: &a0 [x]\n");
    for (int i = 1; i < 300; i++) {
      doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
      deepening.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
    }
    assertRefused(() -> read(doubling.toString()), "`limit` values=");
    assertRefused(() -> read(deepening.toString()), "s.yaml:256:", "`limit` nesting=");
  }

  @ParameterizedTest
  @CsvSource({"yaml-aliases, 1001", "nesting, 1024"})
  void aLimitCanBeRaised(String limit, int size) {
    String text =
        limit.equals("nesting")
            ? "[".repeat(size) + "]".repeat(size)
            : "[&a x" + ", *a".repeat(size) + "]";
    assertRefused(() -> YamlReader.read(SourceText.of("s", text)), "`limit` " + limit + "=");
    ReadLimits raised = ReadLimits.defaults().with(limit + "=" + size);
    assertThat(YamlReader.read(SourceText.of("s", text, raised))).isInstanceOf(Node.Sequence.class);
  }
}
