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
 * The least that an exchange through files could cost: each partition is read into native memory
 * and written to a new file, with no checksum, no reordering and no scheduler.
 */
final class PlainFiles implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("sparket-plain");
  private final int partitions;
  private final ByteBuffer[] memories;
  private int generation;

  PlainFiles(int partitions, int bytesEach, int threads) throws IOException {
    this.partitions = partitions;
    memories = new ByteBuffer[threads];
    Arrays.setAll(memories, unused -> ByteBuffer.allocateDirect(bytesEach));
    for (int partition = 0; partition < partitions; partition++) {
      write(memories[0], file(0, partition));
    }
  }

  /** Reads every file, writes its successor, and then deletes the old ones. */
  void rewrite() {
    Workers.run(memories.length, partitions, (worker, job) -> copy(memories[worker], job));
    deleteGeneration();
    generation++;
  }

  private void copy(ByteBuffer memory, int partition) {
    try (FileChannel in = FileChannel.open(file(generation, partition))) {
      memory.clear();
      while (memory.hasRemaining()) {
        if (in.read(memory) < 0) {
          throw new IOException("a file in " + folder + " is cut short");
        }
      }
      write(memory, file(generation + 1, partition));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(ByteBuffer memory, Path file) throws IOException {
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      memory.clear();
      while (memory.hasRemaining()) {
        out.write(memory);
      }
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
