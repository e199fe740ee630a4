package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32C;

/**
 * Reads one plane from its files, and verifies every block that it touches. It is fastest in
 * ascending order.
 */
final class PlaneReader {

  private final Location folder;
  private final int width;
  private final NavigableMap<Long, Manifest.Part> partsByFirstByte = new TreeMap<>();
  private ByteBuffer block = ByteBuffer.allocate(0);
  private String blockFile = "";
  private int blockNumber;

  PlaneReader(Location folder, Precision precision, List<Manifest.Part> parts) {
    this.folder = folder;
    width = SectorManifest.numberBytes(precision);
    long first = 0;
    for (Manifest.Part part : parts) {
      partsByFirstByte.put(first, part);
      first += part.bytes();
    }
  }

  /** Copies numbers, without the plane's scale, to every second place of an array. */
  void read(long first, int count, double[] to) {
    for (int done = 0; done < count; ) {
      long wanted = (first + done) * width;
      Map.Entry<Long, Manifest.Part> part =
          Objects.requireNonNull(partsByFirstByte.floorEntry(wanted));
      long at = wanted - part.getKey();
      fetch(part.getValue(), (int) (at / SectorManifest.BLOCK_BYTES));
      block.position((int) (at % SectorManifest.BLOCK_BYTES));
      int end = done + Math.min(count - done, block.remaining() / width);
      for (; done < end; done++) {
        to[2 * done] = width == Double.BYTES ? block.getDouble() : block.getFloat();
      }
    }
  }

  private void fetch(Manifest.Part part, int number) {
    if (number == blockNumber && part.file().equals(blockFile)) {
      return;
    }
    long offset = (long) number * SectorManifest.BLOCK_BYTES;
    int size = (int) Math.min(SectorManifest.BLOCK_BYTES, part.bytes() - offset);
    if (block.capacity() != size) {
      block = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
    Location file = folder.child(part.file());
    try (DataInputStream in = file.open(offset)) {
      in.readFully(block.array());
    } catch (IOException e) {
      throw new DamagedStateException(file, e);
    }
    CRC32C crc = new CRC32C();
    crc.update(block.array());
    if (crc.getValue() != part.checksums()[number]) {
      throw new DamagedStateException(file, "the checksum of block " + number + " does not match");
    }
    blockFile = part.file();
    blockNumber = number;
  }
}
