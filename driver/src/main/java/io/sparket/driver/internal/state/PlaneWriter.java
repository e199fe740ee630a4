package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.sector.PlaneRows;
import io.sparket.kernels.internal.sector.RowRange;
import io.sparket.kernels.internal.sector.RowTask;
import io.sparket.kernels.internal.sector.SectorBasis;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * Has each part of the rows write a file for each plane. As with {@link PartWriter}, every attempt
 * writes files of its own.
 */
record PlaneWriter(Location folder, Precision precision) implements RowTask<List<Manifest.Part>> {
  /** Returns a file for each plane, or none if the part has no rows. */
  @Override
  public List<Manifest.Part> run(RowTask.Part part) {
    RowRange rows = part.basis().held();
    List<Manifest.Part> files = new ArrayList<>();
    for (int i = 0; i < part.planes().size() && rows.first() < rows.end(); i++) {
      PlaneRows plane = part.planes().get(i);
      String name = String.format(Locale.ROOT, "part-%07d-%s.bin", part.number(), Generation.tag());
      Location file = folder.child(name);
      Blocks blocks = new Blocks();
      try {
        file.create(out -> write(part.basis(), plane, blocks, out));
      } catch (IOException e) {
        file.delete();
        throw new WriteFailedException(file, e);
      }
      files.add(new Manifest.Part(name, blocks.bytes, blocks.checksums.build().toArray()));
    }
    return files;
  }

  private void write(SectorBasis basis, PlaneRows plane, Blocks blocks, OutputStream out)
      throws IOException {
    double[] numbers = new double[2 * basis.widest()];
    for (int number = basis.held().first(); number < basis.held().end(); number++) {
      SectorBasis.Address at = basis.row(number);
      plane.read(at.block(), at.row(), 1, numbers, 0);
      basis.reorder(at.block(), at.row(), numbers);
      for (int column = 0; column < at.block().columns().count(); column++) {
        if (!blocks.buffer.hasRemaining()) {
          blocks.flush(out);
        }
        if (precision == Precision.DOUBLE) {
          blocks.buffer.putDouble(numbers[2 * column]);
        } else {
          blocks.buffer.putFloat((float) numbers[2 * column]);
        }
      }
    }
    blocks.flush(out);
  }

  /** The block that is being filled, and what is known of those before it. */
  private static final class Blocks {
    final ByteBuffer buffer =
        ByteBuffer.allocate(SectorManifest.BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    final LongStream.Builder checksums = LongStream.builder();
    long bytes;

    void flush(OutputStream out) throws IOException {
      CRC32C crc = new CRC32C();
      crc.update(buffer.array(), 0, buffer.position());
      checksums.add(crc.getValue());
      out.write(buffer.array(), 0, buffer.position());
      bytes += buffer.position();
      buffer.clear();
    }
  }
}
