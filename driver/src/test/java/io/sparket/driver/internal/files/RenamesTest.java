package io.sparket.driver.internal.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FilterFileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenamesTest {
  @TempDir Path folder;

  /** Like an object store, it does not rename onto a file. Some of its renames fail. */
  private static final class Store extends FilterFileSystem {
    private final Set<Integer> failing;
    private int renames;

    Store(Integer... failing) throws IOException {
      super(new RawLocalFileSystem());
      this.failing = Set.of(failing);
      initialize(URI.create("file:///"), new Configuration(false));
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      if (failing.contains(++renames)) {
        throw new IOException("the store is away");
      }
      return !exists(to) && super.rename(from, to);
    }
  }

  @BeforeEach
  void writeBoth() throws IOException {
    Files.writeString(folder.resolve("draft"), "new");
    Files.writeString(folder.resolve("target"), "old");
  }

  private void replace(Store store, String target) throws IOException {
    org.apache.hadoop.fs.Path root = new org.apache.hadoop.fs.Path(folder.toString());
    Renames.replace(store, root.suffix("/draft"), root.suffix("/" + target));
  }

  @Test
  void aReplacedFileLeavesNothingBehind() throws IOException {
    replace(new Store(), "target");
    assertThat(folder.toFile().list()).containsExactly("target");
    assertThat(folder.resolve("target")).hasContent("new");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFailedRenameKeepsTheOldFile(int failing) {
    assertThatIOException().isThrownBy(() -> replace(new Store(failing), "target"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("draft", "target");
    assertThat(folder.resolve("target")).hasContent("old");
  }

  @Test
  void anOldFileThatCannotBePutBackIsNamed() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> replace(new Store(2, 3), "target"))
        .withMessageContaining("the former target is now .target.");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(file -> file.toString().endsWith(".old")))
          .singleElement()
          .satisfies(file -> assertThat(file).hasContent("old"));
    }
  }

  @Test
  void aFileNeitherReplacesNorEntersAFolder() throws IOException {
    Path inTheWay = Files.createDirectory(folder.resolve("results"));
    assertThatIOException()
        .isThrownBy(() -> replace(new Store(), "results"))
        .withMessage("results is a folder");
    assertThat(inTheWay).isEmptyDirectory();
  }
}
