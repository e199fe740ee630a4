package io.sparket.driver.internal.spark.shuffle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.state.Format;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ChunkCodecTest {
  private static final int PARTITION = 3;
  private static final ShardFactory FACTORY =
      new ShardFactory(new Format(Precision.DOUBLE, 0, 4, 4), 1);

  /** Returns two amplitudes whose four numbers count up from twice the offset. */
  private static Chunk chunk(int partition, long offset) {
    ByteBuffer data = ByteBuffer.allocate(32).order(ChunkCodec.ORDER);
    for (int i = 0; i < 4; i++) {
      data.putDouble(2 * offset + i);
    }
    return new Chunk.Incoming(partition, offset, data.flip(), () -> {});
  }

  private static byte[] stream(Chunk... chunks) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ChunkCodec codec = new ChunkCodec();
    for (Chunk chunk : chunks) {
      codec.write(chunk, out);
    }
    return out.toByteArray();
  }

  private static byte[] streamAt(long... offsets) throws IOException {
    return stream(
        Arrays.stream(offsets).mapToObj(at -> chunk(PARTITION, at)).toArray(Chunk[]::new));
  }

  /** Reads all records before loading any, as a sorter would. */
  private static double[] assemble(byte[] bytes) throws IOException {
    InputStream in = new ByteArrayInputStream(bytes);
    ChunkCodec codec = new ChunkCodec();
    List<Chunk.Incoming> held = new ArrayList<>();
    for (Optional<Chunk.Incoming> next = codec.read(in); next.isPresent(); next = codec.read(in)) {
      held.add(next.get());
    }
    ShardAssembler assembler = new ShardAssembler(FACTORY.zeros(2, PARTITION));
    held.forEach(assembler::add);
    return assembler.finish().readAll();
  }

  private static void assertNoticed(ThrowingCallable reading) {
    assertThatExceptionOfType(LostStateException.class).isThrownBy(reading);
  }

  @Test
  void recordsMayArriveInAnyOrder() throws IOException {
    assertThat(assemble(streamAt(2, 0))).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void everyFlippedBitIsNoticed() throws IOException {
    byte[] good = streamAt(0, 2);
    for (int bit = 0; bit < 8 * good.length; bit++) {
      byte[] damaged = good.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      assertNoticed(() -> assemble(damaged));
    }
  }

  @Test
  void everyTruncationIsNoticed() throws IOException {
    byte[] good = streamAt(0, 2);
    for (int length = 0; length < good.length; length++) {
      byte[] cut = Arrays.copyOf(good, length);
      assertNoticed(() -> assemble(cut));
    }
  }

  @Test
  void duplicatedAndMisplacedRecordsAreNoticed() {
    assertNoticed(() -> assemble(streamAt(0, 0)));
    assertNoticed(() -> assemble(streamAt(0, 2, 2)));
    assertNoticed(() -> assemble(streamAt(0, 1)));
    assertNoticed(() -> assemble(streamAt(0, 4)));
    assertNoticed(() -> assemble(streamAt(-2, 0)));
    assertNoticed(() -> assemble(stream(chunk(PARTITION, 0), chunk(PARTITION - 1, 2))));
  }
}
