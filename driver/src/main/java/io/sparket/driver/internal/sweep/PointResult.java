package io.sparket.driver.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.report.Row;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What a point found, or why it failed. Its bytes are part of the folder's format. */
record PointResult(int point, List<Row> rows, Optional<String> failure) {
  private static final int FAILED = -1;

  static PointResult failed(int point, String reason) {
    return new PointResult(point, List.of(), Optional.of(reason));
  }

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(point);
    out.writeInt(failure.isPresent() ? FAILED : rows.size());
    if (failure.isPresent()) {
      write(out, failure.get());
    }
    for (Row row : rows) {
      write(out, row.quantity());
      write(out, row.key());
      write(out, row.time());
      out.writeDouble(row.value());
      write(out, row.imaginary());
      write(out, row.standardError());
    }
    return bytes.toByteArray();
  }

  static PointResult decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int point = in.getInt();
    int count = in.getInt();
    if (count == FAILED) {
      return failed(point, text(in));
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.add(new Row(text(in), text(in), number(in), in.getDouble(), number(in), number(in)));
    }
    return new PointResult(point, rows, Optional.empty());
  }

  private static void write(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static void write(DataOutputStream out, OptionalDouble number) throws IOException {
    out.writeBoolean(number.isPresent());
    if (number.isPresent()) {
      out.writeDouble(number.getAsDouble());
    }
  }

  private static String text(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, UTF_8);
  }

  private static OptionalDouble number(ByteBuffer in) {
    return in.get() == 0 ? OptionalDouble.empty() : OptionalDouble.of(in.getDouble());
  }
}
