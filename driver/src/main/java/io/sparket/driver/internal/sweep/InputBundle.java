package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.files.FileNames;
import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.Optional;

/** The {@link InputFiles} of a sweep as its points read them, on any machine. */
public final class InputBundle implements Serializable {
  private static final long serialVersionUID = 1;

  /** By name in the spec: that file and then those that it includes, each by its whole name. */
  private final Map<String, Map<String, byte[]>> files;

  InputBundle(Map<String, Map<String, byte[]>> files) {
    this.files = files;
  }

  /** Returns the file that the spec calls {@code name}, or refuses a missing one. */
  public Source source(String name) {
    Map<String, byte[]> group = files.get(name);
    if (group == null) {
      throw new RefusalException(name + ": no such file; names count from the spec's folder");
    }
    return new Copy(name, group.keySet().iterator().next(), group);
  }

  /** A file of a group, whose identity is the whole name of its original. */
  private record Copy(String name, String identity, Map<String, byte[]> group) implements Source {
    private byte[] bytes() throws NoSuchFileException {
      byte[] bytes = group.get(identity);
      if (bytes == null) {
        throw new NoSuchFileException(name);
      }
      return bytes;
    }

    @Override
    public Kind kind() {
      return group.containsKey(identity) ? Kind.FILE : Kind.ABSENT;
    }

    @Override
    public long size() throws IOException {
      return bytes().length;
    }

    @Override
    public InputStream open() throws IOException {
      return new ByteArrayInputStream(bytes());
    }

    @Override
    public Optional<Source> sibling(String other) {
      String place = FileNames.whole(FileNames.beside(identity, other));
      return Optional.of(new Copy(FileNames.beside(name, other), place, group));
    }
  }
}
