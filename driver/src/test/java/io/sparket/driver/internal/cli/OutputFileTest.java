package io.sparket.driver.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.sparket.driver.internal.files.Destination;
import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Destination.Content broken =
        out -> {
          out.write('x');
          throw new IOException("disk full");
        };
    assertThatIOException()
        .isThrownBy(
            () ->
                OutputFile.checked(
                        "output", new FileLayer(Map.of()).output(file.toString()), List.of())
                    .write(broken))
        .withMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    OutputFile.checked("output", new FileLayer(Map.of()).output(link.toString()), List.of())
        .write(out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void theExtensionChoosesTheFormat() throws IOException {
    Invocation done = Invocation.on(folder, "evolve", "[X0]", "--time 1 --steps 1 --output @a.csv");
    assertThat(done.out()).isEmpty();
    assertThat(folder.resolve("a.csv")).content().startsWith("quantity,key,");
  }
}
