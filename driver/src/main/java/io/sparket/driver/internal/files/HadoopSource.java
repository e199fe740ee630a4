package io.sparket.driver.internal.files;

import io.sparket.library.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/**
 * An input on a Hadoop file system.
 *
 * @param name as the user gave it
 */
record HadoopSource(String name, Location location) implements Source {
  @Override
  public Kind kind() {
    try {
      return location.status().map(HadoopSource::kindOf).orElse(Kind.ABSENT);
    } catch (IOException toldByOpen) {
      return Kind.ABSENT;
    }
  }

  /** Over HTTP a file has no length. */
  private static Kind kindOf(Location.Status status) {
    if (status.isFolder()) {
      return Kind.FOLDER;
    }
    return status.bytes() < 0 ? Kind.STREAM : Kind.FILE;
  }

  @Override
  public long size() throws IOException {
    return location.status().orElseThrow(() -> new NoSuchFileException(name)).bytes();
  }

  @Override
  public InputStream open() throws IOException {
    return location.open();
  }

  @Override
  public Optional<Source> sibling(String other) {
    return Optional.of(new HadoopSource(FileNames.beside(name, other), location.sibling(other)));
  }

  /** Hadoop has no links, and has filled in the default host. */
  @Override
  public String identity() {
    return location.uri();
  }
}
