package io.sparket.driver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.driver.StateFiles;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SectorFormTest {
  private static final Path SAMPLE =
      Path.of("src/test/resources/io/sparket/driver/sector-v3/state");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(SectorSpace.Conserved.class)
  void positionsAreThoseOfTheDocumentedSort(SectorSpace.Conserved conserved) {
    long rows = 0b10101010;
    long columns = 0b101000101;
    SectorSpace space = new SectorSpace(0b001011010, rows, columns, conserved);
    List<Long> counted =
        switch (conserved) {
          case NOTHING -> List.of();
          case TOTAL -> List.of(rows | columns);
          case EACH_HALF -> List.of(rows, columns);
        };
    List<Long> sorted =
        LongStream.range(0, 512)
            .boxed()
            .filter(n -> ((n ^ space.reference()) & ~space.qubits()) == 0)
            .filter(
                n ->
                    counted.stream()
                        .allMatch(
                            mask ->
                                Long.bitCount(n & mask) == Long.bitCount(space.reference() & mask)))
            .sorted(
                Comparator.<Long>comparingInt(n -> counted.isEmpty() ? 0 : Long.bitCount(n & rows))
                    .thenComparingLong(n -> n & rows)
                    .thenComparingLong(n -> n & columns))
            .toList();
    SectorOrder order = new SectorOrder(space);
    assertThat(sorted.stream().map(order::position))
        .containsExactlyElementsOf(LongStream.range(0, order.size()).boxed().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "each-half|total|do not add up",
        "each-half|some|conserved is not",
        "\"imaginary\"|\"real\"|not those of its vectors",
        "\"vector\" : 0|\"vector\" : 1|not those of its vectors",
        "\"reference\" : 289|\"reference\" : 99289|not one of its qubits",
        "\"file\" : \"|\"file\" : \"../|do not add up",
        "\"scale\" : 1.0|\"scale\" : 9.0|squared norm"
      })
  void anUnsoundManifestIsRefused(String was, String is, String cause) throws IOException {
    PackedFolder files =
        PackedFolder.read(SAMPLE.toFile().listFiles()[0].toPath())
            .replacing("manifest.json", was, is)
            .resealed();
    files.writeTo(folder, files.files().keySet());
    try (Simulator simulator = LocalSimulator.create()) {
      assertThatThrownBy(() -> StateFiles.load(simulator, folder.toString()))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining(cause);
    }
  }
}
