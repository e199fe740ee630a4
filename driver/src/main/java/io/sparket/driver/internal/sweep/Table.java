package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.settings.Key.Kind;
import io.sparket.driver.internal.settings.Settings;
import io.sparket.library.internal.method.Seeds;
import io.sparket.library.internal.text.NumberText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A sweep's results, with a row for each number. Rows are streamed, and never all held. */
public final class Table {
  private static final int FAILURES_SHOWN = 3;
  private static final Field POINT = new Field("point", Kind.WHOLE);
  private static final List<Field> RESULTS =
      List.of(
          new Field("seed", Kind.WHOLE),
          new Field("quantity", Kind.TEXT),
          new Field("key", Kind.TEXT),
          new Field(PlotSpec.TIME, Kind.REAL),
          new Field("value", Kind.REAL),
          new Field("imaginary", Kind.REAL),
          new Field("standard_error", Kind.REAL),
          new Field("failure", Kind.TEXT));

  /** The last column, in a table whose points several versions of Sparket have made. */
  private static final Field RELEASE = new Field("sparket_version", Kind.TEXT);

  /** The names that a swept key's column cannot have. */
  static final List<String> RESERVED =
      Stream.concat(Stream.of(POINT, RELEASE), RESULTS.stream()).map(Field::name).toList();

  record Field(String name, Kind kind) {}

  /** Takes each row's cells from left to right. */
  interface Sink {
    void absent() throws IOException;

    void truth(boolean value) throws IOException;

    void whole(long value) throws IOException;

    void real(double value) throws IOException;

    void text(String value) throws IOException;

    void endRow() throws IOException;
  }

  final Spec spec;
  final Journals journals;
  private final SweepManifest manifest;
  private final List<String> firstFailures = new ArrayList<>();
  private int points;
  private int failed;
  private long rows;

  Table(Spec spec, SweepManifest manifest, Journals journals) throws IOException {
    this.spec = spec;
    this.manifest = manifest;
    this.journals = journals;
    journals.forEach(this::count);
    if (points != spec.size()) {
      throw new IOException(
          (spec.size() - points) + " points have no record in the folder; run the sweep again");
    }
  }

  private void count(PointResult result) {
    points++;
    rows += result.failure().isPresent() ? 1 : result.rows().size();
    if (result.failure().isPresent() && ++failed <= FAILURES_SHOWN) {
      firstFailures.add("point " + result.point() + " failed: " + result.failure().get());
    }
  }

  /** Returns the number of rows. */
  public long rows() {
    return rows;
  }

  /** Returns the number of points that failed. */
  public int failed() {
    return failed;
  }

  /** Returns a message for each of the first few points that failed. */
  public List<String> firstFailures() {
    return List.copyOf(firstFailures);
  }

  /** Writes the table as CSV, leaving the stream open. */
  public void writeCsv(OutputStream out) throws IOException {
    CsvTable.write(this, out);
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(POINT));
    spec.columns.forEach(column -> fields.add(new Field(column.name(), column.kind())));
    fields.addAll(RESULTS);
    if (manifest.releases().size() > 1) {
      fields.add(RELEASE);
    }
    return fields;
  }

  void pour(Sink sink) throws IOException {
    journals.forEachWithRound(
        (result, round) -> {
          Settings settings = spec.grid.settings(result.point());
          if (result.failure().isPresent()) {
            startRow(sink, result.point(), settings);
            sink.text("failure");
            for (int i = 0; i < 5; i++) {
              sink.absent();
            }
            sink.text(result.failure().get());
            endRow(sink, round);
          }
          for (Row row : result.rows()) {
            startRow(sink, result.point(), settings);
            sink.text(row.quantity());
            cell(sink, Kind.TEXT, Optional.of(row.key()).filter(key -> !key.isEmpty()));
            cell(sink, row.time());
            sink.real(row.value());
            cell(sink, row.imaginary());
            cell(sink, row.standardError());
            sink.absent();
            endRow(sink, round);
          }
        });
  }

  private void startRow(Sink sink, int point, Settings settings) throws IOException {
    sink.whole(point);
    for (Column column : spec.columns) {
      cell(sink, column.kind(), settings.text(column.key()));
    }
    sink.whole(Seeds.of(manifest.seed(), point));
  }

  private void endRow(Sink sink, int round) throws IOException {
    if (manifest.releases().size() > 1) {
      sink.text(manifest.releaseOf(round));
    }
    sink.endRow();
  }

  private static void cell(Sink sink, Kind kind, Optional<String> text) throws IOException {
    if (text.isEmpty()) {
      sink.absent();
      return;
    }
    switch (kind) {
      case SWITCH -> sink.truth(Boolean.parseBoolean(text.get()));
      case WHOLE -> sink.whole(Long.parseLong(text.get()));
      case REAL -> sink.real(NumberText.real(text.get()).orElseThrow());
      case TEXT, PARAMETER -> sink.text(text.get());
    }
  }

  private static void cell(Sink sink, OptionalDouble number) throws IOException {
    if (number.isPresent()) {
      sink.real(number.getAsDouble());
    } else {
      sink.absent();
    }
  }
}
