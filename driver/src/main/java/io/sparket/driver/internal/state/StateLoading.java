package io.sparket.driver.internal.state;

import io.sparket.driver.internal.files.FileLayer;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.spark.SparkBackend;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.LocalBackend;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.state.AmplitudeSource;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** What saving and loading need of a simulator, wherever its amplitudes are. */
public final class StateLoading {
  /** Wide enough for amplitudes that were computed in single precision. */
  private static final double NORM_TOLERANCE = 1e-4;

  /** A long run in single precision drifts further, and its own files must still load. */
  private static final double DRIFT_TOLERANCE = 0.25;

  private StateLoading() {}

  /** Returns the files as the engine's Spark session sees them, or else as a new one would. */
  public static FileLayer files(ExtendedSimulator engine) {
    Optional<SparkBackend> spark = spark(engine);
    return spark.isPresent()
        ? FileLayer.of(spark.get().hadoopConfiguration())
        : new FileLayer(Map.of());
  }

  /** Asks about the in-process backend first, so that a job without Spark loads none of it. */
  private static Optional<SparkBackend> spark(ExtendedSimulator engine) {
    return !(engine.access().backend() instanceof LocalBackend)
            && engine.access().backend() instanceof SparkBackend spark
        ? Optional.of(spark)
        : Optional.empty();
  }

  /** Returns the number of qubits up to the highest allocated one. */
  public static int width(ExtendedSimulator engine) {
    return Long.SIZE - Long.numberOfLeadingZeros(engine.allocated());
  }

  static boolean isOnSpark(ExtendedSimulator engine) {
    return spark(engine).isPresent();
  }

  /** Corrects the rounding in a loaded state's norm. Any larger error is refused, leaving |0…0⟩. */
  public static void normalise(ExtendedSimulator engine, String name) {
    double squared = squaredNorm(engine);
    if (Math.abs(squared - 1) <= NORM_TOLERANCE) {
      engine.access().rescale(1 / Math.sqrt(squared));
      return;
    }
    clear(engine);
    throw new RefusalException(
        name
            + ": the squared norm is "
            + squared
            + ", not 1; "
            + (Double.isFinite(squared)
                ? "divide the amplitudes by their norm"
                : "every amplitude must be a finite number"));
  }

  /**
   * Loads a folder's amplitudes to the last bit, if they are a state. If not, the engine is left in
   * |0…0⟩ with the qubits that it had, so that an earlier checkpoint can take their place.
   */
  static void loadExactly(
      ExtendedSimulator engine, Embedding embedding, AmplitudeSource parts, Location folder) {
    long added = embedding.qubits() & ~engine.allocated();
    engine.load(embedding, parts);
    double squared = squaredNorm(engine);
    if (isState(squared)) {
      return;
    }
    clear(engine);
    engine.release(
        Arrays.stream(Bits.split(added)).mapToInt(Long::numberOfTrailingZeros).toArray());
    throw noState(folder, squared);
  }

  /** Refuses a folder whose amplitudes, which the engine now has, are no state. */
  static void requireState(ExtendedSimulator engine, Location folder) {
    double squared = squaredNorm(engine);
    if (!isState(squared)) {
      throw noState(folder, squared);
    }
  }

  private static boolean isState(double squaredNorm) {
    return Math.abs(squaredNorm - 1) <= DRIFT_TOLERANCE;
  }

  private static DamagedStateException noState(Location folder, double squaredNorm) {
    return new DamagedStateException(folder, "its squared norm is " + squaredNorm + ", not 1");
  }

  private static double squaredNorm(ExtendedSimulator engine) {
    return engine.expectation(PauliSum.of(PauliString.IDENTITY));
  }

  private static void clear(ExtendedSimulator engine) {
    engine.load(
        Embedding.plain(0), (shard, first) -> shard.storage().write(0, 1, new double[] {1, 0}));
  }
}
