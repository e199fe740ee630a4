package io.sparket.driver.internal.spark.table;

import io.sparket.driver.internal.spark.SparkBackend;
import io.sparket.driver.internal.spark.shuffle.ShardFactory;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import scala.Tuple2;

/** Loads a state from a DataFrame of amplitudes, which one shuffle takes to their partitions. */
public final class RowLoader {
  /** The rows that a task sorts by partition at a time. */
  private static final int BATCH = 1 << 16;

  private static final int ROW_BYTES = Long.BYTES + 2 * Double.BYTES;
  private static final List<DataType> WHOLE =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private RowLoader() {}

  /** Replaces the engine's state. The caller checks its norm. */
  public static void load(ExtendedSimulator engine, int qubits, Dataset<Row> amplitudes) {
    SparkBackend backend = StateRows.backendOf(engine);
    requireColumn(amplitudes, "index", false);
    requireColumn(amplitudes, "real", true);
    requireColumn(amplitudes, "imaginary", true);
    JavaRDD<Row> rows =
        amplitudes
            .select(
                amplitudes.col("index").cast(DataTypes.LongType),
                amplitudes.col("real").cast(DataTypes.DoubleType),
                amplitudes.col("imaginary").cast(DataTypes.DoubleType))
            .javaRDD();
    engine
        .access()
        .load(
            Embedding.plain(qubits),
            ranges -> backend.load(factory -> shards(rows, qubits, ranges, factory)));
  }

  private static void requireColumn(Dataset<Row> table, String name, boolean fractional) {
    for (StructField field : table.schema().fields()) {
      DataType type = field.dataType();

      if (field.name().equals(name)
          && (fractional ? type instanceof NumericType : WHOLE.contains(type))) {
        return;
      }
    }
    throw new RefusalException(
        "the table needs a column '%s' of type %s, but is %s; rename or cast its columns"
            .formatted(name, fractional ? "double" : "long", table.schema().simpleString()));
  }

  private static JavaRDD<Shard> shards(
      JavaRDD<Row> rows, int qubits, ShardRanges ranges, ShardFactory factory) {
    return rows.mapPartitions(
            input ->
                Stream.iterate(input, Iterator::hasNext, rest -> rest)
                    .map(rest -> pack(rest, qubits, ranges.localBits()))
                    .iterator())
        .flatMapToPair(List::iterator)
        .partitionBy(new HashPartitioner(ranges.shards()))
        .values()
        .mapPartitionsWithIndex(
            (partition, packs) ->
                List.of(unpack(packs, factory.zeros(ranges.localBits(), partition))).iterator(),
            false);
  }

  /** Takes a batch of rows, and returns their bytes by partition. */
  private static List<Tuple2<Integer, byte[]>> pack(Iterator<Row> rows, int qubits, int localBits) {
    Map<Integer, ByteArrayOutputStream> packs = new HashMap<>();
    ByteBuffer bytes = ByteBuffer.allocate(ROW_BYTES);
    for (int taken = 0; taken < BATCH && rows.hasNext(); taken++) {
      Row row = rows.next();
      if (row.anyNull() || row.getLong(0) >>> qubits != 0) {
        throw new RefusalException(
            "the table has the row %s; each needs an index from 0 to %d and two numbers"
                .formatted(row, Bits.low(qubits)));
      }
      bytes.clear().putLong(row.getLong(0)).putDouble(row.getDouble(1)).putDouble(row.getDouble(2));
      packs
          .computeIfAbsent((int) (row.getLong(0) >>> localBits), key -> new ByteArrayOutputStream())
          .writeBytes(bytes.array());
    }
    List<Tuple2<Integer, byte[]>> records = new ArrayList<>();
    packs.forEach((partition, pack) -> records.add(new Tuple2<>(partition, seal(pack))));
    return records;
  }

  /** Appends a CRC32C, since Spark does not verify shuffles that are not compressed. */
  private static byte[] seal(ByteArrayOutputStream pack) {
    byte[] sealed = Arrays.copyOf(pack.toByteArray(), pack.size() + Integer.BYTES);
    ByteBuffer.wrap(sealed).putInt(pack.size(), checksum(sealed));
    return sealed;
  }

  private static int checksum(byte[] sealed) {
    CRC32C crc = new CRC32C();
    crc.update(sealed, 0, sealed.length - Integer.BYTES);
    return (int) crc.getValue();
  }

  private static Shard unpack(Iterator<byte[]> packs, Shard shard) {
    long[] seen = new long[Math.toIntExact(((1L << shard.bits()) + Long.SIZE - 1) / Long.SIZE)];
    double[] amplitude = new double[2];
    while (packs.hasNext()) {
      ByteBuffer pack = ByteBuffer.wrap(packs.next());
      if (pack.getInt(pack.limit() - Integer.BYTES) != checksum(pack.array())) {
        throw new IllegalStateException("a shuffle damaged rows of the table; load it again");
      }
      while (pack.remaining() >= ROW_BYTES) {
        long index = pack.getLong();
        long offset = index & Bits.low(shard.bits());
        int word = (int) (offset / Long.SIZE);
        long bit = 1L << (offset % Long.SIZE);
        if ((seen[word] & bit) != 0) {
          throw new RefusalException(
              "the table has index " + index + " twice; sum or drop the duplicates");
        }
        seen[word] |= bit;
        amplitude[0] = pack.getDouble();
        amplitude[1] = pack.getDouble();
        shard.storage().write(offset, 1, amplitude);
      }
    }
    return shard;
  }
}
