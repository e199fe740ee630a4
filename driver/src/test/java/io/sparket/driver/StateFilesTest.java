package io.sparket.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import io.sparket.kernels.testing.ReferenceState;
import io.sparket.kernels.testing.StateAssertions;
import io.sparket.library.Machine;
import io.sparket.library.Register;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateFilesTest {
  private static final Path SAMPLES = Path.of("src/test/resources/io/sparket/driver");

  @TempDir Path folder;

  private static Simulator simulator(Precision precision) {
    return LocalSimulator.create(SimulatorOptions.defaults().withPrecision(precision));
  }

  /** The samples hold (|001⟩ + i|111⟩)/√2. NumPy wrote the .npy files. */
  @ParameterizedTest
  @ValueSource(strings = {"state-v1", "complex128.npy", "complex64-big-endian.npy"})
  void theCommittedSamplesLoad(String name) {
    ReferenceState expected =
        ReferenceState.after(3, List.of(Gates.x(0), Gates.h(1), Gates.s(1), Gates.cx(1, 2)));
    try (Simulator simulator = simulator(Precision.DOUBLE)) {
      StateFiles.load(simulator, SAMPLES.resolve(name).toString());
      assertThat(simulator.allocated()).isEqualTo(0b111);
      StateAssertions.assertSameState(simulator, expected, 1e-7, name);
    }
  }

  @Test
  void aMachineLoadsIntoARegister() {
    try (Machine machine = Machine.local()) {
      Register loaded = StateFiles.load(machine, SAMPLES.resolve("state-v1").toString());
      assertThat(machine.counts(loaded.littleEndian(), 100)).containsOnlyKeys(1L, 7L);
    }
  }

  @Test
  void aLaterFormatVersionIsRefusedByItsNumber() throws IOException {
    FileUtils.copyDirectory(SAMPLES.resolve("state-v1").toFile(), folder.toFile());
    Path manifest = folder.resolve(folder.toFile().list()[0]).resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"version\" : 1", "\"version\" : 4"));
    try (Simulator simulator = simulator(Precision.DOUBLE)) {
      assertThatThrownBy(() -> StateFiles.load(simulator, folder.toString()))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining("format version 4");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a, DOUBLE, DOUBLE",
    "a, DOUBLE, SINGLE",
    "a, SINGLE, DOUBLE",
    "a.npy, DOUBLE, DOUBLE",
    "a.npy, SINGLE, SINGLE"
  })
  void aLoadedStateGoesOnAsTheSavedOneWould(String name, Precision from, Precision to) {
    String uri = folder.resolve(name).toString();
    double tolerance = Math.max(StateAssertions.tolerance(from), StateAssertions.tolerance(to));
    for (CircuitFamily family : CircuitFamily.values()) {
      RandomGates source = new RandomGates(family.name().hashCode(), 6);
      List<Gate> before = family.circuit(source, 8);
      ReferenceState expected = ReferenceState.after(6, before);
      try (Simulator saved = simulator(from);
          Simulator loaded = simulator(to)) {
        saved.allocate(6);
        before.forEach(saved::apply);
        expected.collapse(PauliString.parse("Z1 Z4"), saved.measure(PauliString.parse("Z1 Z4")));
        StateFiles.save(saved, uri);
        StateFiles.load(loaded, uri);
        for (Gate gate : family.circuit(source, 30)) {
          loaded.apply(gate);
          expected.apply(gate);
        }
        StateAssertions.assertSameState(loaded, expected, tolerance, family.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<c16|<f16|astype(complex)",
        "(8,), |(2,4),|shape (2,4)",
        "(8,)|(6,)|length 2^n",
        "(8,)|(4,)|bytes instead of",
        "<c16|>c16|squared norm"
      },
      ignoreLeadingAndTrailingWhitespace = false)
  void aNumpyFileThatIsNoStateIsRefused(String was, String is, String cause) throws IOException {
    String text = Files.readString(SAMPLES.resolve("complex128.npy"), StandardCharsets.ISO_8859_1);
    Path file = folder.resolve("bad.npy");
    Files.writeString(file, text.replace(was, is), StandardCharsets.ISO_8859_1);
    try (Simulator simulator = simulator(Precision.DOUBLE)) {
      assertThatThrownBy(() -> StateFiles.load(simulator, file.toString()))
          .isInstanceOf(RefusalException.class)
          .hasMessageContaining(cause);
      assertThat(simulator.amplitudes(0)).containsExactly(Complex.ONE);
    }
  }
}
