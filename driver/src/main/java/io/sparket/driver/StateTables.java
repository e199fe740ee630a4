package io.sparket.driver;

import io.sparket.driver.internal.spark.table.RowLoader;
import io.sparket.driver.internal.spark.table.StateRows;
import io.sparket.driver.internal.state.StateLoading;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * One moment of a {@link SparkSimulator}'s state, as DataFrames that the executors compute from
 * their own partitions. The column {@code index} is a basis state, in which bit q is qubit q. Rows
 * come in no fixed order.
 *
 * <p>The DataFrames can be used until this object is closed, even if the simulator goes on. If an
 * executor is lost, their actions fail: ask for the table again, which recovers the state.
 */
public final class StateTables implements AutoCloseable {
  private final StateRows rows;

  private StateTables(StateRows rows) {
    this.rows = rows;
  }

  /**
   * Runs the simulator's queued gates, and keeps the resulting state on the executors.
   *
   * @throws IllegalArgumentException if the simulator is not on Spark
   */
  public static StateTables of(SparkSession session, Simulator simulator) {
    return new StateTables(new StateRows(session, ExtendedSimulator.of(simulator)));
  }

  /**
   * Replaces a simulator's state by that in a DataFrame like {@link #amplitudes()}, and allocates
   * qubits 0 to {@code qubits - 1}. Missing indices have amplitude 0. The DataFrame is read again
   * if an executor is lost, and must then give the same rows.
   *
   * @throws RefusalException if a column is missing, an index is out of range or repeated, or the
   *     squared norm is not within 10⁻⁴ of 1; the simulator's former state may be gone then
   */
  public static void load(Simulator simulator, int qubits, Dataset<Row> amplitudes) {
    if (qubits < 0 || qubits > Simulator.MAX_QUBITS) {
      throw new IllegalArgumentException("a state cannot have " + qubits + " qubits");
    }
    ExtendedSimulator engine = ExtendedSimulator.of(simulator);
    RowLoader.load(engine, qubits, amplitudes);
    StateLoading.normalise(engine, "the table");
  }

  /** Returns {@code index}, {@code real} and {@code imaginary}, omitting exact zeros. */
  public Dataset<Row> amplitudes() {
    return rows.amplitudes();
  }

  /** Returns {@code index} and {@code probability}, omitting amplitudes that are exactly 0. */
  public Dataset<Row> probabilities() {
    return rows.probabilities();
  }

  /**
   * Draws shots from the simulator's random source, and returns {@code index} and {@code count} of
   * each basis state that came up. As with {@link Simulator#sample}, the partitions do not matter.
   */
  public Dataset<Row> samples(long shots) {
    if (shots < 1) {
      throw new IllegalArgumentException("the number of shots must be at least 1: " + shots);
    }
    return rows.samples(shots);
  }

  /** Gives back the state's memory and disk, unless the simulator still uses them. */
  @Override
  public void close() {
    rows.close();
  }
}
