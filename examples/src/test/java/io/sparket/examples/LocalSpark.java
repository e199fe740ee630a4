package io.sparket.examples;

import io.sparket.driver.SparkSimulator;
import io.sparket.driver.internal.spark.Sessions;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.library.Machine;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A Spark session on loopback, with two cores, that the test classes of a JVM share. */
final class LocalSpark implements BeforeAllCallback {
  private SparkSession session;

  @Override
  public void beforeAll(ExtensionContext unused) {
    // This finds the session of an earlier class, if there is one.
    session = Sessions.open(Optional.of("local[2]"), OptionalInt.empty(), Map.of());
  }

  SparkSession session() {
    return session;
  }

  /** Returns a machine whose state has four partitions. */
  Machine machine(SimulatorOptions options) {
    return Machine.on(SparkSimulator.create(session, options, 4));
  }
}
