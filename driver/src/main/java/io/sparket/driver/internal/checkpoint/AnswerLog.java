package io.sparket.driver.internal.checkpoint;

import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.state.DamagedStateException;
import io.sparket.driver.internal.state.Manifest;
import io.sparket.kernels.RefusalException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The answers that a job has been given, as little-endian 64-bit words: for each, the call's trace,
 * the length and the words. Samples can be many, so it lives in a scratch file that vanishes with
 * the process.
 */
final class AnswerLog implements AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 16;
  private static final int CHUNK_WORDS = CHUNK_BYTES / Long.BYTES;

  private final FileChannel file;

  private long size;
  private long replayed;

  AnswerLog() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("sparket-answers", ".bin"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static RefusalException failure(IOException cause) {
    return new RefusalException(
        "cannot keep the job's answers in %s: %s; free some space there, or set java.io.tmpdir"
            .formatted(System.getProperty("java.io.tmpdir"), Location.reason(cause)),
        cause);
  }

  /** Returns the bytes that have been logged, or in a replay those that have been read again. */
  long position() {
    return replayed;
  }

  /** Forgets the answers from a position on. */
  void cutAt(long position) {
    size = position;
    replayed = position;
  }

  long checksum() {
    CRC32C crc = new CRC32C();
    try {
      copyTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
    } catch (IOException e) {
      throw failure(e);
    }
    return crc.getValue();
  }

  /** Replaces the log by a checkpoint's, to be replayed from its start. */
  void restore(Location stored, Manifest.Position position) {
    cutAt(0);
    byte[] chunk = new byte[CHUNK_BYTES];
    try (InputStream in = stored.open()) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        append(ByteBuffer.wrap(chunk, 0, count));
      }
    } catch (IOException e) {
      throw new DamagedStateException(stored, e);
    }
    if (size != position.answerBytes() || checksum() != position.answerChecksum()) {
      throw new DamagedStateException(stored, "its checksum does not match");
    }
  }

  /** Logs an answer, with the trace of the call that it answers. */
  void add(long trace, long[] words) {
    append(new long[] {trace, words.length});
    append(words);
    replayed = size;
  }

  private void append(long[] words) {
    for (int done = 0, count; done < words.length; done += count) {
      count = Math.min(CHUNK_WORDS, words.length - done);
      ByteBuffer bytes = buffer(count);
      bytes.asLongBuffer().put(words, done, count);
      append(bytes);
    }
  }

  private void append(ByteBuffer bytes) {

    try {
      while (bytes.hasRemaining()) {
        size += file.write(bytes, size);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the next answer, unless it has another trace, or a length that does not fit. */
  Optional<long[]> replay(long trace, LongPredicate fits) {
    return nextWords(2)
        .filter(head -> head[0] == trace && fits.test(head[1]))
        .flatMap(head -> nextWords(head[1]));
  }

  private Optional<long[]> nextWords(long length) {
    if (length < 0 || length > (size - replayed) / Long.BYTES) {
      return Optional.empty();
    }
    long[] words = new long[Math.toIntExact(length)];
    for (int done = 0, count; done < words.length; done += count) {
      count = Math.min(CHUNK_WORDS, words.length - done);
      ByteBuffer bytes = buffer(count);
      read(bytes, replayed);
      replayed += bytes.capacity();
      bytes.flip().asLongBuffer().get(words, done, count);
    }
    return Optional.of(words);
  }

  void copyTo(OutputStream out) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
    for (long at = 0; at < size; at += CHUNK_BYTES) {
      read(chunk.clear().limit((int) Math.min(CHUNK_BYTES, size - at)), at);
      out.write(chunk.array(), 0, chunk.limit());
    }
  }

  private void read(ByteBuffer bytes, long at) {
    try {
      while (bytes.hasRemaining()) {
        if (file.read(bytes, at + bytes.position()) < 0) {
          throw new EOFException("the scratch file is cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static ByteBuffer buffer(int words) {
    return ByteBuffer.allocate(words * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
