package io.sparket.library.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sparket.kernels.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncludeTest {
  @TempDir Path folder;

  @Test
  void filesAreFoundBesideTheFileThatNamesThem() throws IOException {
    write("lib/inner.inc", "gate flip a { x a; }");
    write("lib/outer.inc", "include \"inner.inc\"; gate both a,b { flip a; flip b; }");
    Path main = write("main.qasm", "include \"lib/outer.inc\"; qreg q[2]; both q[0],q[1];");
    assertThat(Runs.counts(Circuit.read(main), 1)).containsOnlyKeys("11");
  }

  @Test
  void aFaultInAnIncludedCircuitShowsThatFile() throws IOException {
    write("gates.inc", "gate g a {\n nope a; }");
    assertRefused("include \"gates.inc\";", "gates.inc:2:2: gate 'nope' is not defined");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"private", "x = private", "gate private is open", "if private", "/* private"})
  void aFileThatIsNoCircuitIsNeverQuoted(String content) throws IOException {
    write("notes.txt", content);
    Path main = write("main.qasm", "include \"notes.txt\";");
    assertThatThrownBy(() -> Circuit.read(main))
        .hasMessageContaining("does not start with a valid OpenQASM 2 statement")
        .hasNoCause()
        .message()
        .doesNotContain(content);
  }

  @Test
  void missingFilesAndCyclesAreRefused() throws IOException {
    assertRefused("include \"absent.inc\";", "there is no file");
    write("a.inc", "include \"./main.qasm\";");
    assertRefused("include \"a.inc\";", "cycle");
  }

  @Test
  void longAndBranchingChainsAreRefused() throws IOException {
    for (int i = 0; i < 20; i++) {
      write(i + ".inc", ("include \"" + (i + 1) + ".inc\";").repeat(2));
    }
    write("20.inc", "");
    assertRefused("include \"0.inc\";", "limit");
    assertRefused("include \"8.inc\";", "limit");
  }

  private void assertRefused(String text, String cause) throws IOException {
    Path main = write("main.qasm", text);
    assertThatThrownBy(() -> Circuit.read(main))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(cause);
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
