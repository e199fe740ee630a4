package io.sparket.driver.internal.state;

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
import java.util.zip.CRC32C;

/**
 * The answers that a job has been given, as little-endian 64-bit words: for each, the call's trace,
 * the length and the words. Samples can be many, so it lives in a scratch file that vanishes with
 * the process.
 */
final class AnswerLog implements AutoCloseable {
  private static final int CHUNK_BYTES = 1 << 16;

  private final FileChannel file;
  private final CRC32C crc = new CRC32C();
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

  long size() {
    return size;
  }

  long checksum() {
    return crc.getValue();
  }

  /** Replaces the log by a checkpoint's, to be replayed from its start. */
  void restore(Location stored, Manifest.Position position) {
    clear();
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

  private void clear() {
    size = 0;
    replayed = 0;
    crc.reset();
  }

  /** Logs an answer, with the trace of the call that it answers. */
  void add(long trace, long[] words) {
    ByteBuffer bytes = buffer(2 + words.length);
    bytes.asLongBuffer().put(trace).put(words.length).put(words);
    append(bytes);
  }

  private void append(ByteBuffer bytes) {
    crc.update(bytes.duplicate());
    try {
      while (bytes.hasRemaining()) {
        size += file.write(bytes, size);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Returns the next answer, unless it was given to a call with another trace. */
  Optional<long[]> replay(long trace) {
    if (replayed == size) {
      return Optional.empty();
    }
    long[] head = nextWords(2);
    return head[0] == trace ? Optional.of(nextWords(Math.toIntExact(head[1]))) : Optional.empty();
  }

  private long[] nextWords(int count) {
    ByteBuffer bytes = buffer(count);
    read(bytes, replayed);
    replayed += bytes.capacity();
    long[] words = new long[count];
    bytes.flip().asLongBuffer().get(words);
    return words;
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
    return ByteBuffer.allocate(Math.multiplyExact(words, Long.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN);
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
