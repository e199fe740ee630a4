package io.sparket.driver.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.driver.internal.checkpoint.Attempts;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Complex;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stored states whose checksums are right, and whose content is not. */
class UnsoundStateTest {
  private static final Path SAMPLE =
      Path.of("src/test/resources/io/sparket/driver/checkpoint-v1/checkpoint-000000001-32b80ff1");

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private void put(int number, PackedFolder files) throws IOException {
    Path place = folder.resolve("checkpoint-00000000" + number + "-00000000");
    files.writeTo(Files.createDirectory(place), files.files().keySet());
  }

  private long[] resume() {
    Location root = new FileLayer(Map.of()).location(folder.toString());
    return Attempts.run(
        Attempts.in(root, warnings::add),
        LocalSimulator::create,
        (simulator, log) -> Attempts.sampleProgram(simulator));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.414213562373095|1|squared norm is 0.5",
        "1.414213562373095|1e999|factor must be a finite number",
        "\"qubits\" : 3|\"qubits\" : 4|not the width",
        "\"double\"|\"half\"|neither double nor single",
        "\"origin\" : 1,|\"origin\" : 1, \"origin\" : 0,|appears twice",
        "\"calls\" : 7|\"calls\" : 0|impossible",
        "208724591|0, \"later\" : 1|checksum does not match",
        "\"version\" : 1|\"version\" : 4|format version 4, but this Sparket reads up to 3; use the release"
      })
  void anUnsoundManifestIsRefused(String was, String is, String cause) throws IOException {
    put(1, PackedFolder.read(SAMPLE).replacing("manifest.json", was, is).resealed());
    Location root = new FileLayer(Map.of()).location(folder.toString());
    try (Simulator simulator = LocalSimulator.create()) {
      assertThatThrownBy(() -> SavedState.open(root, 3).loadInto(ExtendedSimulator.of(simulator)))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining(cause);
      assertThat(simulator.allocated()).isZero();
      assertThat(simulator.amplitudes(0)).containsExactly(Complex.ONE);
    }
  }

  @Test
  void aCheckpointOfTheWrongNormGivesWayToTheOneBefore() throws IOException {
    PackedFolder good = PackedFolder.read(SAMPLE);
    put(1, good);
    put(
        2,
        good.replacing("manifest.json", "1.414213562373095", "1")
            .replacing("manifest.json", "\"qubits\" : 3", "\"qubits\" : 4")
            .replacing("manifest.json", "\"qubitMask\" : 7", "\"qubitMask\" : 15")
            .resealed());
    assertThat(resume()).hasSize(6).containsOnly(0b001, 0b111);
    assertThat(warnings).singleElement().asString().contains("squared norm", "resuming from");
  }

  /** The six shots follow their count, a word whose first byte is 6. */
  @ParameterizedTest
  @CsvSource({"5, 0", "7, 0", "255, 127", "255, 255"})
  void anAnswerOfTheWrongLengthIsRefused(int low, int high) throws IOException {
    String length = (char) low + String.valueOf((char) high).repeat(7);
    put(
        1,
        PackedFolder.read(SAMPLE).replacing("answers.bin", "\6\0\0\0\0\0\0\0", length).resealed());
    assertThatThrownBy(this::resume).isInstanceOf(RefusalException.class);
  }
}
