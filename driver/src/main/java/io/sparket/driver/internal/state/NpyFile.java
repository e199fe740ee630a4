package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.Location;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Shard;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.zip.CRC32C;

/**
 * A state as a one-dimensional complex NumPy array, whose element n is basis state n.
 *
 * @param start where in the file the amplitudes begin
 * @param modified the file's time, since a recovery on Spark reads it again
 */
record NpyFile(
    Location file, int qubits, Precision precision, boolean bigEndian, long start, long modified)
    implements SavedState, AmplitudeSource {
  /** The driver alone writes the file, which takes minutes beyond this. */
  private static final int MOST_WRITTEN_QUBITS = 28;

  private static final int BATCH = 1 << 18;
  private static final int MOST_HEADER_BYTES = 1 << 12;
  private static final String MAGIC = "\223NUMPY";
  private static final Pattern TYPE = Pattern.compile("'descr'\\s*:\\s*'([^']*)'");
  private static final Pattern SHAPE = Pattern.compile("'shape'\\s*:\\s*(\\([^)]*\\))");

  static boolean isNamedBy(Location location) {
    return location.name().toLowerCase(Locale.ROOT).endsWith(".npy");
  }

  static NpyFile open(Location file, Location.Status status) throws IOException {
    long size = status.bytes();
    byte[] head = head(file);
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (head.length < 12 || !text.startsWith(MAGIC) || head[6] < 1 || head[6] > 3) {
      throw new RefusalException(
          file + " is not a state; name a NumPy .npy file, or a folder that `save-state` wrote");
    }
    ByteBuffer lengths = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    long start =
        head[6] == 1
            ? 10L + Short.toUnsignedInt(lengths.getShort(8))
            : 12 + Integer.toUnsignedLong(lengths.getInt(8));
    String header = text.substring(0, (int) Math.min(start, head.length));
    String type = find(TYPE, header);
    if (!type.matches("[<>]c(8|16)")) {
      throw new RefusalException(
          file
              + " has the type "
              + type
              + ", not complex64 or complex128; convert it with astype(complex)");
    }
    String shape = find(SHAPE, header);
    String length = shape.replaceAll("^\\(\\s*|\\s*,\\s*\\)$", "");
    if (!length.matches("\\d{1,15}") || Long.bitCount(Long.parseLong(length)) != 1) {
      throw new RefusalException(
          file + " has the shape " + shape + "; a state of n qubits is a flat array of length 2^n");
    }
    int qubits = Long.numberOfTrailingZeros(Long.parseLong(length));
    Precision precision = type.endsWith("c8") ? Precision.SINGLE : Precision.DOUBLE;
    long expected = start + ((long) precision.bytesPerAmplitude() << qubits);
    if (size != expected) {
      throw new DamagedStateException(file, "it has " + size + " bytes instead of " + expected);
    }
    return new NpyFile(file, qubits, precision, type.startsWith(">"), start, status.modified());
  }

  private static byte[] head(Location file) throws IOException {
    try (InputStream in = file.open()) {
      return in.readNBytes(MOST_HEADER_BYTES);
    }
  }

  private static String find(Pattern pattern, String header) {
    Matcher matcher = pattern.matcher(header);
    return matcher.find() ? matcher.group(1) : "(unknown)";
  }

  @Override
  public Embedding embedding() {
    return Embedding.plain(qubits);
  }

  @Override
  public String identity() {
    CRC32C crc = new CRC32C();
    byte[] chunk = new byte[RawAmplitudes.CHUNK_BYTES];
    try (InputStream in = file.open()) {
      for (int size = in.read(chunk); size >= 0; size = in.read(chunk)) {
        crc.update(chunk, 0, size);
      }
    } catch (IOException e) {
      throw new DamagedStateException(file, e);
    }
    return Long.toHexString(crc.getValue());
  }

  @Override
  public void loadInto(ExtendedSimulator engine) {
    engine.load(embedding(), this);
    StateLoading.normalise(engine, file.toString());
  }

  @Override
  public void fill(Shard shard, long first) {
    long bytes = RawAmplitudes.bytes(shard, precision);
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(bytes, RawAmplitudes.CHUNK_BYTES));
    chunk.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    try (DataInputStream in = file.open(start + first * precision.bytesPerAmplitude())) {
      for (long done = 0; done < bytes; done += chunk.capacity()) {
        in.readFully(chunk.array());
        RawAmplitudes.decode(chunk, precision, shard, done / precision.bytesPerAmplitude());
      }
      if (file.status().filter(now -> now.modified() == modified).isEmpty()) {
        throw new RefusalException(
            file + " has changed since the job loaded it; keep it as it is while the job runs");
      }
    } catch (IOException e) {
      throw new DamagedStateException(file, e);
    }
  }

  static void requireWritable(Location file, int qubits) {
    if (qubits > MOST_WRITTEN_QUBITS) {
      throw new RefusalException(
          "%s: a .npy file is for up to %d qubits, not %d; without that ending it becomes a folder"
              .formatted(file, MOST_WRITTEN_QUBITS, qubits));
    }

    try {
      Optional<Location.Status> status = file.status();
      if (status.isPresent() && (status.get().isFolder() || !isOurs(head(file)))) {
        throw new RefusalException(
            file + " exists and was not saved by Sparket; delete it, or choose another name");
      }
      file.probe();
    } catch (IOException e) {
      throw file.unwritable(e);
    }
  }

  /** NumPy puts the keys in alphabetical order, so ours show who wrote a file. */
  private static boolean isOurs(byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1)
        .matches("(?s)" + MAGIC + ".{4}\\{'shape': \\(\\d+,\\), 'descr': '<c.*");
  }

  private static byte[] header(int qubits, Precision precision) {
    String fields =
        "{'shape': ("
            + (1L << qubits)
            + ",), 'descr': '<c"
            + precision.bytesPerAmplitude()
            + "', 'fortran_order': False}";
    // Version 1.0, then 118 bytes of text, so that the amplitudes start at a multiple of 64.
    return (MAGIC + "\1\0" + (char) 118 + "\0" + "%-117s".formatted(fields) + "\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  static void write(ExtendedSimulator engine, int qubits, Location file) {
    Precision precision = engine.access().backend().format().precision();
    int count = (int) Math.min(BATCH, 1L << qubits);
    try {
      file.commit(
          out -> {
            out.write(header(qubits, precision));
            for (long first = 0; first < 1L << qubits; first += count) {
              out.write(encode(engine, first, count, precision));
            }
          });
    } catch (IOException e) {
      throw new WriteFailedException(file, e);
    }
  }

  private static byte[] encode(
      ExtendedSimulator engine, long first, int count, Precision precision) {
    long unallocated = ~engine.allocated();
    long[] indices =
        LongStream.range(first, first + count).filter(i -> (i & unallocated) == 0).toArray();
    List<Complex> values = engine.amplitudes(indices);
    int width = precision.bytesPerAmplitude();
    ByteBuffer bytes = ByteBuffer.allocate(count * width).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < indices.length; i++) {
      Complex value = values.get(i);
      bytes.position((int) (indices[i] - first) * width);
      if (precision == Precision.DOUBLE) {
        bytes.putDouble(value.re()).putDouble(value.im());
      } else {
        bytes.putFloat((float) value.re()).putFloat((float) value.im());
      }
    }
    return bytes.array();
  }
}
