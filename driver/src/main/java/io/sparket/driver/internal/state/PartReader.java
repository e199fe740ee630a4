package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Shard;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.zip.CRC32C;

/** Fills shards from the parts of a stored state, and verifies every block that it touches. */
record PartReader(Location folder, Precision precision, long blockBytes, List<Manifest.Part> parts)
    implements AmplitudeSource {
  static PartReader of(Location folder, Manifest manifest) {
    return new PartReader(folder, manifest.precision(), manifest.blockBytes(), manifest.parts());
  }

  /** All sizes are powers of two, so a shard covers whole blocks or lies within one. */
  @Override
  public void fill(Shard shard, long first) {
    long partBytes = parts.get(0).bytes();
    long from = first * precision.bytesPerAmplitude();
    long start = from - from % blockBytes;
    long length = Math.max(blockBytes, RawAmplitudes.bytes(shard, precision));
    for (long at = start; at < start + length; at += partBytes) {
      Manifest.Part part = parts.get((int) (at / partBytes));
      Location file = folder.child(part.file());
      try (DataInputStream in = file.open(at % partBytes)) {
        for (long done = 0; done < Math.min(length, partBytes); done += blockBytes) {
          int block = (int) ((at % partBytes + done) / blockBytes);
          if (readBlock(in, shard, at + done - from) != part.checksums()[block]) {
            throw new DamagedStateException(
                file, "the checksum of block " + block + " does not match");
          }
        }
      } catch (IOException e) {
        throw new DamagedStateException(file, e);
      }
    }
  }

  /** Loads a block that begins this many bytes into the shard, and returns its checksum. */
  private long readBlock(DataInputStream in, Shard shard, long offset) throws IOException {
    long shardBytes = RawAmplitudes.bytes(shard, precision);
    int size = (int) Math.min(Math.min(blockBytes, shardBytes), RawAmplitudes.CHUNK_BYTES);
    ByteBuffer chunk = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    CRC32C crc = new CRC32C();
    for (long at = offset; at < offset + blockBytes; at += size) {
      in.readFully(chunk.array());
      crc.update(chunk.array());
      if (at >= 0 && at < shardBytes) {
        RawAmplitudes.decode(chunk, precision, shard, at / precision.bytesPerAmplitude());
      }
    }
    return crc.getValue();
  }
}
