package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.files.NewFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Records points as they finish, in rising order, in files that nobody else writes. Each record is
 * a length, a CRC32C and a {@link PointResult}, so a reader knows where a killed writer stopped.
 */
final class JournalWriter implements Closeable {
  /** An object store shows a file only once it is closed, so there files are kept short. */
  private static final long FILE_NANOS = Duration.ofSeconds(5).toNanos();

  private final Location folder;
  private final int round;
  private @Nullable NewFile file;
  private long closedNanos = System.nanoTime();

  /** Writes for one round: a run of the command, numbered from 1. */
  JournalWriter(Location folder, int round) {
    this.folder = folder;
    this.round = round;
  }

  void add(PointResult result) throws IOException {
    byte[] bytes = result.encode();
    try {
      if (file == null) {
        file = folder.child(round + "-" + result.point() + "-" + UUID.randomUUID()).start();
      }
      file.write(
          ByteBuffer.allocate(2 * Integer.BYTES + bytes.length)
              .putInt(bytes.length)
              .putInt(Journals.checksum(bytes))
              .put(bytes)
              .array());
      if (!file.publish() && System.nanoTime() - closedNanos > FILE_NANOS) {
        close();
      }
    } catch (IOException e) {
      throw new IOException("cannot write in " + folder + ": " + Location.reason(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    NewFile open = file;
    file = null;
    closedNanos = System.nanoTime();
    if (open != null) {
      open.close();
    }
  }
}
