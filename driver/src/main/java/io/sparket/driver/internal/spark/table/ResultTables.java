package io.sparket.driver.internal.spark.table;

import io.sparket.driver.internal.report.Rows;
import io.sparket.library.job.Report;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Turns a report into a DataFrame. */
public final class ResultTables {
  private ResultTables() {}

  /** Returns a row for each number, in the columns of a sweep's table. */
  public static Dataset<Row> of(SparkSession session, Report report) {
    StructType schema =
        new StructType()
            .add("quantity", DataTypes.StringType, false)
            .add("key", DataTypes.StringType)
            .add("t", DataTypes.DoubleType)
            .add("value", DataTypes.DoubleType, false)
            .add("imaginary", DataTypes.DoubleType)
            .add("standard_error", DataTypes.DoubleType);
    List<Row> rows =
        Rows.of(report)
            .map(
                row ->
                    RowFactory.create(
                        row.quantity(),
                        row.key().isEmpty() ? null : row.key(),
                        cell(row.time()),
                        row.value(),
                        cell(row.imaginary()),
                        cell(row.standardError())))
            .toList();
    return session.createDataFrame(rows, schema);
  }

  private static @Nullable Double cell(OptionalDouble number) {
    return number.isPresent() ? number.getAsDouble() : null;
  }
}
