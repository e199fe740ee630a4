package io.sparket.driver.internal.spark.table;

import io.sparket.driver.internal.spark.Causes;
import io.sparket.driver.internal.spark.SparkJobException;
import io.sparket.driver.internal.spark.shuffle.LostStateException;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import java.io.IOException;
import java.util.Map;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Has the executors write and read a state's amplitudes as Parquet. */
public final class ParquetTables {
  private static final int MOST_ATTEMPTS = 4;

  /** By default a name is a pattern, and Parquet's page checksums go unread. */
  private static final Map<String, String> READ_OPTIONS =
      Map.of(
          "__globPaths__", "false",
          "parquet.page.verify-checksum.enabled", "true",
          "ignoreCorruptFiles", "false",
          "ignoreMissingFiles", "false");

  private ParquetTables() {}

  /** Writes the table into a folder, and again if an executor is lost meanwhile. */
  public static void save(ExtendedSimulator engine, String uri) throws IOException {
    try (StateRows rows = new StateRows(session(), engine)) {
      for (int attempt = 1; ; attempt++) {
        try {
          write(rows, uri);
          return;
        } catch (SparkException failure) {
          if (attempt == MOST_ATTEMPTS || !LostStateException.explains(failure)) {
            throw new IOException(firstCause(failure), failure);
          }
        }
      }
    }
  }

  /** Declares the checked exception that Scala throws unannounced. */
  private static void write(StateRows rows, String uri) throws SparkException {
    rows.amplitudes().write().mode("overwrite").parquet(uri);
  }

  /** Replaces the engine's state by a table that messages call by this name. */
  public static void load(ExtendedSimulator engine, int qubits, String uri, String name) {
    try {
      read(engine, qubits, uri);
    } catch (RefusalException refusal) {
      throw new RefusalException(name + ": " + refusal.getMessage(), refusal);
    } catch (SparkException | AnalysisException | SparkJobException failure) {
      throw new RefusalException(
          "cannot read " + name + " as Parquet: " + firstCause(failure) + "; check the files",
          failure);
    }
  }

  private static void read(ExtendedSimulator engine, int qubits, String uri)
      throws SparkException, AnalysisException {
    RowLoader.load(engine, qubits, read(session(), uri));
  }

  /** Returns the table at a URI, which is no pattern. */
  public static Dataset<Row> read(SparkSession session, String uri) {
    return session.read().options(READ_OPTIONS).parquet(uri);
  }

  /** A JVM has one Spark context, so this is a session on the engine's. */
  private static SparkSession session() {
    return SparkSession.builder().getOrCreate();
  }

  private static String firstCause(Throwable failure) {
    return String.valueOf(Causes.root(failure).getMessage()).lines().findFirst().orElse("");
  }
}
