package io.sparket.driver.internal.spark.shuffle;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.zip.CRC32C;

/**
 * Writes and reads chunks as self-contained records, for one thread. A record is little-endian:
 * size of the amplitudes (4 bytes), partition (4), offset (8), the amplitudes, and the CRC32C of
 * all that (4). Records never outlive their Spark application, so they carry no version.
 */
final class ChunkCodec {
  static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;
  private static final int HEADER = 16;
  private static final int TRAILER = 4;
  private static final byte[] NONE = {};

  private byte[] spare = NONE;

  void write(Chunk chunk, OutputStream out) throws IOException {
    byte[] bytes = borrow(chunk.bytes());
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ORDER);
    record.putInt(chunk.bytes()).putInt(chunk.partition()).putLong(chunk.offset());
    chunk.writeTo(record);
    record.putInt(checksum(bytes, record.position()));
    out.write(bytes, 0, record.position());
    spare = bytes;
  }

  /**
   * Returns the next chunk, or nothing at the end of the stream.
   *
   * @throws LostStateException if the record is cut short or damaged
   */
  Optional<Chunk.Incoming> read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    if (header.length == 0) {
      return Optional.empty();
    }
    int size = header.length < HEADER ? 0 : ByteBuffer.wrap(header).order(ORDER).getInt();
    if (size <= 0 || size > Chunk.MAX_BYTES) {
      throw new LostStateException("a record of amplitudes has a damaged header");
    }
    byte[] bytes = borrow(size);
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ORDER).put(header);
    if (in.readNBytes(bytes, HEADER, size + TRAILER) < size + TRAILER) {
      throw new LostStateException("a record of amplitudes is cut short");
    }
    if (record.getInt(HEADER + size) != checksum(bytes, HEADER + size)) {
      throw new LostStateException("a record of amplitudes does not match its checksum");
    }
    ByteBuffer data = record.slice(HEADER, size).order(ORDER);
    return Optional.of(
        new Chunk.Incoming(record.getInt(4), record.getLong(8), data, () -> spare = bytes));
  }

  private byte[] borrow(int size) {
    int length = HEADER + size + TRAILER;
    byte[] bytes = spare.length >= length ? spare : new byte[length];
    spare = NONE;
    return bytes;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
