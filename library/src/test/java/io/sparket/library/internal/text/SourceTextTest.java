package io.sparket.library.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.ReadLimits;
import io.sparket.library.internal.text.SourceText.Line;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
  private static final String CLEAN = "first\n\nétat\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyWayOfSavingGivesTheCleanText(String charset, boolean marked) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String saved = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", lineEnd);
      byte[] bytes = saved.getBytes(Charset.forName(charset));
      assertThat(SourceText.of("file", bytes).text()).isEqualTo(CLEAN);
      assertThat(SourceText.of("file", gzip(bytes)).text()).isEqualTo(CLEAN);
    }
  }

  @Test
  void typographyBecomesAsciiInPlace() {
    SourceText source = SourceText.of("file", "\u22121\u00a0\u2013\uFF12\u200B\u2028b\u001A");
    assertThat(source.text()).isEqualTo("-1 -2\nb");
    assertThat(source.verbatim()).isEqualTo("\u22121\u00a0\u2013\uFF12\nb");
  }

  @Test
  void aCodeFenceIsDroppedAndLinesKeepTheirNumbers() {
    assertThat(SourceText.of("file", "```yaml\na: 1\n```\n").text()).isEqualTo("\na: 1\n");
  }

  @Test
  void aLegacyByteLeavesTheOtherLinesUtf8() {
    byte[] bytes = "#?\n\u22121".getBytes(UTF_8);
    bytes[1] = (byte) 0xE9;
    assertThat(SourceText.of("file", bytes).text()).isEqualTo("#é\n-1");
  }

  @Test
  void sizesAreLimitedBeforeAndAfterUnpacking() throws IOException {
    byte[] bytes = "a".repeat(1025).getBytes(UTF_8);
    byte[] packed = gzip(bytes);
    ReadLimits limits = ReadLimits.defaults().with("file-size=1k").with("decompressed-size=1k");
    assertRefused(() -> SourceText.of("file", bytes, limits), "`limit` file-size=");
    assertRefused(() -> SourceText.of("file", packed, limits), "`limit` decompressed-size=");
    assertThat(SourceText.of("file", packed, limits.with("decompressed-size=1025")).text())
        .hasSize(1025);
  }

  @Test
  void textBeyondAsciiCountsThreeTimes() throws IOException {
    byte[] bytes = ("π" + "a".repeat(340)).getBytes(UTF_8);
    byte[] packed = gzip(bytes);
    ReadLimits limits = ReadLimits.defaults().with("file-size=1k").with("decompressed-size=1k");
    assertRefused(() -> SourceText.of("file", bytes, limits), "`limit` file-size=");
    assertRefused(() -> SourceText.of("file", packed, limits), "`limit` decompressed-size=");
    assertThat(SourceText.of("file", bytes, limits.with("file-size=1026")).text()).hasSize(341);
  }

  @Test
  void aRefusalOfAGarbledLineNamesTheEncoding() {
    SourceText source = SourceText.of("file", "one\n表".getBytes(Charset.forName("Shift_JIS")));
    assertThat(source.refusal(4, "odd", "Drop it.")).hasMessageEndingWith("save it as UTF-8.");
    assertThat(source.refusal(0, "odd", "Drop it.")).hasMessageEndingWith("Drop it.");
  }

  @Test
  void linesKnowTheirOffsets() {
    assertThat(SourceText.of("file", CLEAN).lines())
        .containsExactly(new Line(0, "first"), new Line(6, ""), new Line(7, "état"));
  }

  @Test
  void aRefusalPointsAtThePlace() {
    assertThat(SourceText.of("file", "one\n\ttwo three\n").refusal(9, "odd word", "Drop it."))
        .hasMessage("file:2:6: odd word\n     two three\n         ^\n  Drop it.");
  }

  @Test
  void aLongLineIsCutAroundThePlace() {
    String line = "a".repeat(5000) + "!" + "b".repeat(5000);
    String[] message = SourceText.of("f", line).refusal(5000, "x", "y").getMessage().split("\n");
    assertThat(message[1]).hasSizeLessThan(120);
    assertThat(message[1].indexOf('!')).isEqualTo(message[2].indexOf('^'));
  }

  @Test
  void whatIsNotATextFileIsRefused(@TempDir Path folder) throws IOException {
    byte[] cut = Arrays.copyOf(gzip(CLEAN.getBytes(UTF_8)), 15);
    assertRefused(() -> SourceText.read(folder), "folder");
    assertRefused(() -> SourceText.read(folder.resolve("absent")), "no such file");
    assertRefused(() -> SourceText.of("file", new byte[] {'P', 'K', 3, 4, 0, 0}), "binary");
    assertRefused(() -> SourceText.of("file", cut), "gzip");
  }

  private static void assertRefused(Runnable reading, String cause) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
