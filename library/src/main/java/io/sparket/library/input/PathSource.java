package io.sparket.library.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

/** A file that {@link Files} can read. */
record PathSource(Path path) implements Source {
  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public Kind kind() {
    if (Files.isRegularFile(path)) {
      return Kind.FILE;
    }
    if (Files.isDirectory(path)) {
      return Kind.FOLDER;
    }
    return Files.exists(path) ? Kind.STREAM : Kind.ABSENT;
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public Optional<Source> sibling(String name) {
    return Optional.of(new PathSource(path.resolveSibling(name)));
  }

  @Override
  public String identity() throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key == null ? path.toRealPath().toUri().toString() : key.toString();
  }

  /** A path is not serialisable, so its name travels. */
  private Object writeReplace() throws ObjectStreamException {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new NotSerializableException(path.toUri().toString());
    }
    return new Named(name());
  }

  private record Named(String name) implements Serializable {
    private Object readResolve() {
      return new PathSource(Path.of(name));
    }
  }
}
