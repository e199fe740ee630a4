package io.sparket.benchmarks;

import io.sparket.kernels.internal.state.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * The least that an exchange through files could cost: each partition's file is copied through a
 * native buffer that stays in L2, with no checksum, no reordering and no scheduler.
 */
final class PlainFiles implements AutoCloseable {
  private static final int BUFFER_BYTES = 256 << 10;

  private final Path folder = Files.createTempDirectory("sparket-plain");
  private final int partitions;
  private final ByteBuffer[] buffers;
  private int generation;

  PlainFiles(int partitions, int bytesEach, int threads) throws IOException {
    this.partitions = partitions;
    buffers = new ByteBuffer[threads];
    Arrays.setAll(buffers, unused -> ByteBuffer.allocateDirect(BUFFER_BYTES));
    for (int partition = 0; partition < partitions; partition++) {
      Files.write(file(0, partition), new byte[bytesEach]);
    }
  }

  /** Reads every file, writes its successor, and then deletes the old ones. */
  void rewrite() {
    Workers.run(buffers.length, partitions, (worker, job) -> copy(buffers[worker], job));
    deleteGeneration();
    generation++;
  }

  private void copy(ByteBuffer buffer, int partition) {
    Path successor = file(generation + 1, partition);
    try (FileChannel in = FileChannel.open(file(generation, partition));
        FileChannel out =
            FileChannel.open(successor, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      while (in.read(buffer.clear()) >= 0) {
        buffer.flip();
        while (buffer.hasRemaining()) {
          out.write(buffer);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void deleteGeneration() {
    try {
      for (int partition = 0; partition < partitions; partition++) {
        Files.delete(file(generation, partition));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Path file(int ofGeneration, int partition) {
    return folder.resolve(ofGeneration + "-" + partition);
  }

  @Override
  public void close() throws IOException {
    deleteGeneration();
    Files.delete(folder);
  }
}
