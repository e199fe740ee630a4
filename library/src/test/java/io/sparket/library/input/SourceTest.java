package io.sparket.library.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.library.circuit.Circuit;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
  private static final String INCLUDING = "OPENQASM 2.0; include \"more.inc\"; qreg a[1];";

  @TempDir Path folder;

  private static Circuit read(Source source) {
    return Circuit.read(source, Map.of(), ReadLimits.defaults());
  }

  @Test
  void aPathTravelsWithItsSiblings() throws IOException, ClassNotFoundException {
    Files.writeString(folder.resolve("more.inc"), "qreg b[2];");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Source.of(Files.writeString(folder.resolve("c.qasm"), INCLUDING)));
    }

    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertThat(read((Source) in.readObject()).qubits()).isEqualTo(3);
    }
  }

  @Test
  void bytesAreReadUnderTheirNameAndLimits() {
    Source operator = Source.of("given", "0.5 [Z3]".getBytes(UTF_8));
    ReadOptions tight =
        ReadOptions.defaults().withLimits(ReadLimits.defaults().with(Limit.FILE_SIZE, 7));

    assertThat(Hamiltonian.read(operator, ReadOptions.defaults()).qubits()).isEqualTo(4);
    assertThatThrownBy(() -> Hamiltonian.read(operator, tight))
        .hasMessageStartingWith("given: the file has more than 7 bytes");
    assertThatThrownBy(() -> read(Source.of("given", INCLUDING.getBytes(UTF_8))))
        .hasMessageStartingWith("given:1:")
        .hasMessageContaining("cannot include");
  }
}
