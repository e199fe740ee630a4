package io.sparket.driver.internal.placement;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.sector.SectorEngine;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What fits on a cluster of a sector's vectors. As for a full state, the heaps must hold the
 * partitions that are being worked on, and the disks the rest.
 *
 * @param split the cluster and the partition count
 */
public record SectorBudget(Placement.InSector sector, Budget split) {
  /** The least room of a task for borrowed rows, in its shares of a real vector. */
  private static final int HALO_SHARES = 3;

  /**
   * Returns the partitions asked for, or else the fewest that suit, which borrow the fewest rows.
   */
  static SectorBudget best(Placement.InSector sector, Cluster cluster, OptionalInt asked) {
    if (asked.isPresent()) {
      return new SectorBudget(sector, new Budget(cluster, asked.getAsInt()));
    }
    int executors = Math.min(Math.max(2, cluster.executors()), Budget.MAX_PARTITIONS);
    SectorBudget fewest =
        new SectorBudget(
            sector,
            new Budget(
                cluster,
                Integer.bitCount(executors) == 1 ? executors : cluster.fewestPartitions()));
    return fewest
        .orMore()
        .filter(
            budget ->
                budget.split.partitions() <= 2 * cluster.defaultPartitions()
                    && budget.cachesInMemory())
        .findFirst()
        .or(() -> fewest.orMore().filter(SectorBudget::fitsHeap).findFirst())
        .orElse(fewest);
  }

  private Stream<SectorBudget> orMore() {
    return IntStream.iterate(
            split.partitions(), count -> count <= Budget.MAX_PARTITIONS, count -> 2 * count)
        .mapToObj(count -> new SectorBudget(sector, new Budget(cluster(), count)));
  }

  public SectorSpace space() {
    return sector.space();
  }

  private Cluster cluster() {
    return split.cluster();
  }

  private double tableBytes() {
    return SectorEngine.bytes(space(), 0, cluster().format().precision());
  }

  private double planeBytes() {
    return SectorEngine.bytes(space(), 1, cluster().format().precision()) - tableBytes();
  }

  private double vectorBytes() {
    return sector.bytes() - tableBytes();
  }

  private int tasksEach() {
    return Math.min(
        (cluster().slots() + cluster().executors() - 1) / cluster().executors(),
        split.partitions());
  }

  private double cachedBytes() {
    return vectorBytes() / Math.min(cluster().executors(), split.partitions());
  }

  /** Returns the heap that the running tasks of one executor fill. */
  double workingBytes() {
    return tasksEach()
        * ((vectorBytes() + HALO_SHARES * planeBytes()) / split.partitions() + tableBytes());
  }

  /** Tells whether the vectors can stay in memory while tasks work on copies. */
  public boolean cachesInMemory() {
    return cachedBytes() <= cluster().memoryFraction() * cluster().heapBytes()
        && cachedBytes() + workingBytes() <= split.workingRoom();
  }

  /**
   * Returns the disk that all hosts need: for borrowed rows, and for two copies of what is not
   * cached.
   */
  double diskBytes() {
    return (split.partitions() == 1 ? 0 : HALO_SHARES * planeBytes())
        + (cachesInMemory() ? 0 : 2 * vectorBytes());
  }

  /** Returns the room of one task for borrowed rows: the least, and half of what is to spare. */
  public double haloBytes() {
    double heap = split.workingRoom() - workingBytes() - (cachesInMemory() ? cachedBytes() : 0);
    double spare =
        Math.min(heap / tasksEach(), (cluster().diskBytes() - diskBytes()) / split.partitions());
    return HALO_SHARES * planeBytes() / split.partitions() + Math.max(0, spare / 2);
  }

  private boolean fitsHeap() {
    return workingBytes() <= split.workingRoom();
  }

  boolean fits() {
    return fitsHeap() && diskBytes() <= cluster().diskBytes();
  }

  /** Returns this budget, or refuses a sector that does not fit. */
  SectorBudget required() {
    if (fits()) {
      return this;
    }
    StringBuilder message = new StringBuilder(sector.describe() + ".\n");
    if (fitsHeap()) {
      message.append(
          "Spark needs %s of disk for it, and %s is free."
              .formatted(
                  HeapRoom.format(diskBytes()), HeapRoom.format((double) cluster().diskBytes())));
      message.append("\nWays out:\n  `conf` spark.local.dir=FOLDER uses a larger disk");
    } else {
      message.append(
          "In %d partitions the running tasks of one executor need %s of heap, but have %s."
              .formatted(
                  split.partitions(),
                  HeapRoom.format(workingBytes()),
                  HeapRoom.format(Math.max(0, split.workingRoom()))));
      message.append("\nWays out:");
      orMore()
          .filter(SectorBudget::fitsHeap)
          .findFirst()
          .ifPresent(
              more ->
                  message.append(
                      "\n  `partitions` " + more.split.partitions() + " makes them small enough"));
    }
    message.append("\n  more memory, or more executors; 'sparket plan' sizes a cluster");
    if (cluster().format().precision() == Precision.DOUBLE) {
      message.append("\n  `precision` single halves it");
    }
    throw new RefusalException(message.toString());
  }
}
