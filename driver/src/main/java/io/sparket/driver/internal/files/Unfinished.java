package io.sparket.driver.internal.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** The local drafts that go if the process is interrupted. The JDK's own list takes no folders. */
final class Unfinished {
  private static final Set<Path> DRAFTS = new HashSet<>();
  private static boolean hooked;
  private static boolean ending;

  /** Makes a file or a folder. */
  interface Creation {
    void run() throws IOException;
  }

  private Unfinished() {}

  /** Other threads run on during the exit, and must not bring back what it has deleted. */
  static synchronized void unlessEnding(Creation creation) throws IOException {
    if (ending) {
      throw ending();
    }
    creation.run();
  }

  static synchronized void add(Path draft) throws IOException {
    if (!hooked) {
      hooked = true;
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(Unfinished::deleteAll, "sparket-drafts"));
      } catch (IllegalStateException alreadyEnding) {
        // The caller may be a hook that saves its state, which the exit waits for.
      }
    }
    unlessEnding(() -> DRAFTS.add(draft));
  }

  static synchronized boolean remove(Path draft) {
    return DRAFTS.remove(draft);
  }

  static InterruptedIOException ending() {
    return new InterruptedIOException("the process is ending");
  }

  private static synchronized void deleteAll() {
    // With nothing under way, a hook of the user's is still free to save a state.
    ending = !DRAFTS.isEmpty();
    DRAFTS.forEach(Unfinished::delete);
    DRAFTS.clear();
  }

  /** Deletes a file, or a folder with all that is in it, and tells whether that worked. */
  static boolean delete(Path path) {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (String entry : Objects.requireNonNullElse(path.toFile().list(), new String[0])) {
        delete(path.resolve(entry));
      }
    }
    return path.toFile().delete();
  }
}
