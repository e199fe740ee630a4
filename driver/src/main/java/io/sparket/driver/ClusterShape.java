package io.sparket.driver;

import io.sparket.driver.internal.placement.Budget;
import io.sparket.driver.internal.placement.Placement;
import io.sparket.driver.internal.placement.PlannedExecutors;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.library.internal.method.Refuse;
import java.io.Serializable;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The executors that a {@link Plan} is for. What is left open is sized to the job. Immutable. */
public final class ClusterShape implements Serializable {
  private static final long serialVersionUID = 1;

  private final int executors;
  private final int cores;
  private final long memoryBytes;

  private ClusterShape(int executors, int cores, long memoryBytes) {
    this.executors = executors;
    this.cores = cores;
    this.memoryBytes = memoryBytes;
  }

  /** Returns the shape that leaves everything open. */
  public static ClusterShape any() {
    return new ClusterShape(0, 0, 0);
  }

  /** Sets the number of executors; by default there are enough to hold the state in memory. */
  public ClusterShape withExecutors(int count) {
    Refuse.outside("executors", count, 1, Budget.MAX_PARTITIONS);
    return new ClusterShape(count, cores, memoryBytes);
  }

  /** Sets the cores of each executor (default 16). */
  public ClusterShape withExecutorCores(int count) {
    Refuse.outside("executor-cores", count, 1, PlannedExecutors.MOST_CORES);
    return new ClusterShape(executors, count, memoryBytes);
  }

  /** Sets the heap of each executor (default 64 GiB, or what it takes). */
  public ClusterShape withExecutorMemory(long bytes) {
    Refuse.when(
        bytes < Placement.LEAST_SPARK_HEAP || bytes > PlannedExecutors.MOST_MEMORY,
        "executor-memory",
        "`executor-memory` must be from %s to %s, but is %s"
            .formatted(
                HeapRoom.format(Placement.LEAST_SPARK_HEAP),
                HeapRoom.format(PlannedExecutors.MOST_MEMORY),
                HeapRoom.format((double) bytes)));
    return new ClusterShape(executors, cores, bytes);
  }

  /** Returns the number of executors, if it is set. */
  public OptionalInt executors() {
    return executors == 0 ? OptionalInt.empty() : OptionalInt.of(executors);
  }

  /** Returns the cores of each, if they are set. */
  public OptionalInt executorCores() {
    return cores == 0 ? OptionalInt.empty() : OptionalInt.of(cores);
  }

  /** Returns the heap of each, if it is set. */
  public OptionalLong executorMemory() {
    return memoryBytes == 0 ? OptionalLong.empty() : OptionalLong.of(memoryBytes);
  }
}
