package io.sparket.driver.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/**
 * Writes a table as one Parquet file, with the writer that Spark ships. Spark SQL would take
 * seconds to start, which is more than many sweeps need.
 */
final class ParquetTable implements Table.Sink {
  private static final long ROW_GROUP_BYTES = 32L << 20;

  private final MessageType schema;
  private final ParquetWriter<Group> writer;
  private Group row;
  private int column;

  private ParquetTable(MessageType schema, ParquetWriter<Group> writer) {
    this.schema = schema;
    this.writer = writer;
    this.row = new SimpleGroup(schema);
  }

  static void write(Table table, OutputStream out) throws IOException {
    List<Type> types = table.fields().stream().map(ParquetTable::type).toList();
    MessageType schema = new MessageType("sweep", types);
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new OpenStream(out))
            .withConf(new Configuration(false))
            .withType(schema)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build()) {
      table.pour(new ParquetTable(schema, writer));
    }
  }

  private static Type type(Table.Field field) {
    Types.PrimitiveBuilder<? extends Type> builder =
        switch (field.kind()) {
          case SWITCH -> Types.optional(PrimitiveTypeName.BOOLEAN);
          case WHOLE -> Types.optional(PrimitiveTypeName.INT64);
          case REAL -> Types.optional(PrimitiveTypeName.DOUBLE);
          case TEXT, PARAMETER ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
        };
    return builder.named(field.name());
  }

  @Override
  public void absent() {
    column++;
  }

  @Override
  public void truth(boolean value) {
    row.add(column++, value);
  }

  @Override
  public void whole(long value) {
    row.add(column++, value);
  }

  @Override
  public void real(double value) {
    row.add(column++, value);
  }

  @Override
  public void text(String value) {
    row.add(column++, value);
  }

  @Override
  public void endRow() throws IOException {
    writer.write(row);
    row = new SimpleGroup(schema);
    column = 0;
  }

  /** Shows Parquet a stream as a new file, and keeps it from closing the stream. */
  private static final class OpenStream extends PositionOutputStream implements OutputFile {
    private final OutputStream out;
    private long position;

    OpenStream(OutputStream out) {
      this.out = out;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
