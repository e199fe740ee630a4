package io.sparket.driver.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.sparket.driver.SparkSimulator;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.LocalSimulator;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.testing.CircuitFamily;
import io.sparket.kernels.testing.RandomGates;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Takes minutes, so its name keeps it out of the build: {@code -Dtest=ManyMeasurementsRun}. */
class ManyMeasurementsRun {
  @RegisterExtension static final TestSpark SPARK = TestSpark.own("local[2]", Map.of());

  private static final int QUBITS = 14;
  private static final int MEASUREMENTS = 2000;
  private static final int SPAN = 250;

  @Test
  void driverMemoryAndDiskStayFlat() throws InterruptedException {
    SimulatorOptions options = SimulatorOptions.defaults().withSeed(1);
    List<Long> heaps = new ArrayList<>();
    long disk = 0;
    long lineage = 0;
    try (Simulator spark = SparkSimulator.create(SPARK.session(), options, 2);
        Simulator local = LocalSimulator.create(options)) {
      List<Simulator> both = List.of(spark, local);
      both.forEach(simulator -> simulator.allocate(QUBITS));
      RandomGates source = new RandomGates(1, QUBITS);
      for (int done = 1; done <= MEASUREMENTS; done++) {
        int qubit = done % QUBITS;
        List<Gate> gates =
            done % 4 == 1
                ? CircuitFamily.entangler(source)
                : List.of(Gates.h(qubit), source.dense(List.of(qubit, (qubit + 1) % QUBITS)));
        both.forEach(simulator -> gates.forEach(simulator::apply));
        assertThat(spark.measure(qubit)).isEqualTo(local.measure(qubit));
        disk = Math.max(disk, SPARK.files(".*").stream().mapToLong(File::length).sum());
        lineage = Math.max(lineage, lineage());
        if (done % SPAN == 0) {
          heaps.add(liveHeap());
          System.out.printf(
              "%4d measurements: live heap %.1f MiB, most disk %d bytes, longest lineage %d, %d exchanges%n",
              done,
              heaps.get(heaps.size() - 1) / 1048576.0,
              disk,
              lineage,
              spark.statistics().exchanges());
        }
      }
    }
    assertThat(Collections.max(heaps) - heaps.get(1)).isLessThan(2 << 20);
    assertThat(disk).isLessThan(3L * Precision.DOUBLE.bytesPerAmplitude() << QUBITS);
    assertThat(lineage).isLessThan(6);
  }

  private static long lineage() {
    return SPARK.context().getPersistentRDDs().values().stream()
        .mapToLong(rdd -> rdd.toDebugString().lines().count())
        .sum();
  }

  /** Spark's cleaner frees what one collection finds, and the next collection removes that. */
  private static long liveHeap() throws InterruptedException {
    System.gc();
    Thread.sleep(1500);
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
