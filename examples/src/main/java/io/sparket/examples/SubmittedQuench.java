package io.sparket.examples;

import io.sparket.driver.RunOptions;
import io.sparket.driver.Sparket;
import io.sparket.driver.SweepReport;
import io.sparket.kernels.Pauli;
import io.sparket.library.hamiltonian.Hamiltonian;
import io.sparket.library.hamiltonian.Model;
import io.sparket.library.job.EvolveJob;
import io.sparket.library.job.GroundJob;
import io.sparket.library.job.Method;
import io.sparket.library.job.Observable;
import io.sparket.library.job.Report;
import io.sparket.library.job.Sweep;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A program for {@code spark-submit}: finds the ground state of an Ising ring, quenches it with
 * checkpoints, sweeps the field, and writes the results as Parquet into the folder that its one
 * argument names. If it is run again, it resumes.
 */
public final class SubmittedQuench {
  private static final Model RING = Model.parse("ising:sites=10,boundary=periodic");

  private SubmittedQuench() {}

  private static Hamiltonian ring(double field) {
    return RING.with("h", Double.toString(field)).hamiltonian();
  }

  /** Takes a folder that every executor can see. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 1) {
      throw new IllegalArgumentException("give one argument: a folder for the results");
    }
    String folder = arguments[0];
    try (SparkSession spark = SparkSession.builder().appName("quench").getOrCreate()) {
      Sparket sparket = Sparket.on(spark);
      RunOptions options = RunOptions.defaults().withPartitions(2);

      // A state this small is found faster on the driver.
      Report ground =
          Sparket.local()
              .run(GroundJob.of(ring(1)), RunOptions.defaults().withSaveState(folder + "/ground"));
      System.out.println("ground energy " + ground.energy().orElseThrow());

      EvolveJob quench =
          EvolveJob.of(ring(2), 0.1)
              .withMethod(Method.trotter(4).withSteps(2))
              .withEvery(1)
              .observing(Observable.magnetisation(Pauli.X), Observable.energy());
      Report evolved =
          sparket.run(
              quench,
              options.withLoadState(folder + "/ground").withCheckpoint(folder + "/checkpoints"));
      System.out.println("quench energy " + evolved.energy().orElseThrow());
      sparket.toDataFrame(evolved).write().mode("overwrite").parquet(folder + "/quench.parquet");

      Sweep fields =
          Sweep.of(point -> GroundJob.of(ring(point.real("h"))))
              .over("h", List.of(0.5, 1.0, 1.5, 2.0));
      SweepReport swept = sparket.sweep(fields, folder + "/fields", RunOptions.defaults());
      for (Row row :
          sparket
              .toDataFrame(swept)
              .where("quantity = 'energy'")
              .select("h", "value")
              .collectAsList()) {
        System.out.println("field " + row.getDouble(0) + " " + row.getDouble(1));
      }
      System.out.println(
          "rows read back " + spark.read().parquet(folder + "/quench.parquet").count());
    }
  }
}
