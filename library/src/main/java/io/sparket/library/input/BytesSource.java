package io.sparket.library.input;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Optional;

/** A file in memory. */
final class BytesSource implements Source {
  private static final long serialVersionUID = 1;

  private final String name;
  private final byte[] bytes;

  BytesSource(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes.clone();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Kind kind() {
    return Kind.FILE;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public Optional<Source> sibling(String other) {
    return Optional.empty();
  }

  @Override
  public String identity() {
    return "bytes:" + name;
  }
}
