package io.sparket.library.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A file as the readers of circuits and Hamiltonians see it, wherever it lies. Implement this to
 * read from a store that has no {@link Path}.
 */
public interface Source extends Serializable {
  /** What a name leads to. */
  enum Kind {
    /** A file that has a size, and can be read again. */
    FILE,
    /** A pipe or the like, which can be read once. */
    STREAM,
    /** A folder. */
    FOLDER,
    /** Nothing that can be reached; {@link Source#open} tells why. */
    ABSENT
  }

  /** Returns the file at a path. It can be serialised if that is on the default file system. */
  static Source of(Path path) {
    return new PathSource(path);
  }

  /** Returns a copy of some bytes as a file that has no siblings. */
  static Source of(String name, byte[] bytes) {
    return new BytesSource(name, bytes);
  }

  /** Returns what messages call the file. */
  String name();

  /** Looks up what the name leads to now. */
  Kind kind();

  /** Returns the bytes of a {@link Kind#FILE} as it is stored. */
  long size() throws IOException;

  /**
   * Opens the bytes as they are stored.
   *
   * @throws java.nio.file.NoSuchFileException if there is no such file
   */
  InputStream open() throws IOException;

  /**
   * Returns what a name in this file refers to, as in an OpenQASM include, whether or not that
   * exists. A source that lies in no folder returns nothing.
   */
  Optional<Source> sibling(String name);

  /** Returns a text that all names of one existing file share, and no other file has. */
  String identity() throws IOException;
}
