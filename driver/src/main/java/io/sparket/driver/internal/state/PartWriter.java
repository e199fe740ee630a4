package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Slice;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32C;

/**
 * Has each shard write its part. Every attempt writes a file of its own, so retried and speculative
 * tasks do no harm: the manifest names only the files of the attempts that Spark accepted.
 */
record PartWriter(Location folder, ShardRanges ranges, long blockBytes)
    implements Query<List<Manifest.Part>> {
  /** Enough for as many partitions to verify only what they load; few enough for a manifest. */
  private static final int MOST_BLOCKS = 1 << 12;

  static PartWriter of(Location folder, ShardRanges ranges, Precision precision) {
    long partBytes = (long) precision.bytesPerAmplitude() << ranges.localBits();
    long share = partBytes * ranges.shards() / MOST_BLOCKS;
    long blockBytes = Math.min(partBytes, Math.max(RawAmplitudes.CHUNK_BYTES, share));
    return new PartWriter(folder, ranges, blockBytes);
  }

  @Override
  public List<Manifest.Part> ask(Shard shard) {
    long number = ranges.first(shard) >>> ranges.localBits();
    String name = String.format(Locale.ROOT, "part-%07d-%s.bin", number, Generation.tag());
    long bytes = RawAmplitudes.bytes(shard, shard.format().precision());
    long[] checksums = new long[Math.toIntExact(bytes / blockBytes)];
    Location file = folder.child(name);
    try {
      file.create(out -> write(shard, out, checksums));
    } catch (IOException e) {
      file.delete();
      throw new WriteFailedException(file, e);
    }
    return new ArrayList<>(List.of(new Manifest.Part(name, bytes, checksums)));
  }

  private void write(Shard shard, OutputStream out, long[] checksums) throws IOException {
    int size = (int) Math.min(blockBytes, RawAmplitudes.CHUNK_BYTES);
    int count = size / shard.format().precision().bytesPerAmplitude();
    ByteBuffer chunk = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    Slice whole = Slice.whole(shard.bits());
    long next = 0;
    for (int block = 0; block < checksums.length; block++) {
      CRC32C crc = new CRC32C();
      for (long done = 0; done < blockBytes; done += size, next += count) {
        shard.export(whole, next, count, chunk.clear());
        crc.update(chunk.array());
        out.write(chunk.array());
      }
      checksums[block] = crc.getValue();
    }
  }

  @Override
  public List<Manifest.Part> merge(List<Manifest.Part> first, List<Manifest.Part> second) {
    first.addAll(second);
    return first;
  }

  @Override
  public String purpose() {
    return "saving the state";
  }
}
