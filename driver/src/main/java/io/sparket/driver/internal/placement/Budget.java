package io.sparket.driver.internal.placement;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.state.Exchange;
import java.util.Optional;

/**
 * What fits on a cluster at one partition count. The heaps must hold the partitions that are being
 * worked on, and the disks the rest. Sizes are doubles, because 2^63 amplitudes overflow a long.
 */
public record Budget(Cluster cluster, int partitions) {
  /** The most partitions that a state can have. */
  public static final int MAX_PARTITIONS = 1 << 20;

  /** Below this, fetching a block of a shuffle costs more than reading it. */
  private static final double SMALL_BLOCK_BYTES = 1 << 20;

  private static final double USABLE_HEAP = 0.85;

  /** The cost of a shuffle in passes over its amplitudes, and of a job in amplitudes passed. */
  private static final double SHUFFLE_PASSES = 32;

  private static final double JOB_AMPLITUDES = 1 << 27;

  /**
   * Returns the partitions that suit 2^bits amplitudes: the usual count, or more if the heaps need
   * that, or fewer if exchanges would send small blocks. The state may still not fit.
   */
  public static Budget best(Cluster cluster, int bits) {
    Budget budget = new Budget(cluster, cluster.defaultPartitions());
    while (budget.partitions > cluster.fewestPartitions() && budget.hasSmallBlocks(bits)) {
      Budget fewer = new Budget(cluster, budget.partitions / 2);
      double bytes = budget.stateBytes(bits);
      if (!fewer.fitsHeap(bits)
          || fewer.cachesInMemory(bits, bytes) != budget.cachesInMemory(bits, bytes)) {
        break;
      }
      budget = fewer;
    }
    return budget.orMoreFor(bits).orElse(budget);
  }

  /** Returns the fewest partitions, from this count up, with which the heaps are large enough. */
  private Optional<Budget> orMoreFor(int bits) {
    for (int count = partitions; count <= MAX_PARTITIONS; count *= 2) {
      Budget budget = new Budget(cluster, count);
      if (budget.fitsHeap(bits)) {
        return Optional.of(budget);
      }
    }
    return Optional.empty();
  }

  /** Tells whether an exchange, in which each partition sends to each, makes small blocks. */
  public boolean hasSmallBlocks(int bits) {
    return stateBytes(bits) / partitions / partitions < SMALL_BLOCK_BYTES;
  }

  /** Returns the threads of a task: its own cores, and its share of those that no task takes. */
  public int threads() {
    int tasksEach = (partitions + cluster.executors() - 1) / cluster.executors();
    long coresEach = cluster.cores() / cluster.executors();
    return (int) Math.max(cluster.coresPerTask(), coresEach / tasksEach);
  }

  /** Returns a line for a job's log. */
  String describe() {
    return "executors: %d, each with %s for amplitudes; cores: %d; partitions: %d; threads a task: %d"
        .formatted(
            cluster.executors(),
            HeapRoom.format((double) cluster.heapBytes()),
            cluster.cores(),
            partitions,
            threads());
  }

  /** Returns the size of 2^bits amplitudes. */
  public double stateBytes(int bits) {
    return HeapRoom.stateBytes(bits, cluster.format().precision());
  }

  /** Tells whether a state fits beside others of this total size. */
  public boolean fits(int bits, double otherBytes) {
    return fitsHeap(bits) && fitsStorage(bits, otherBytes);
  }

  /** Refuses a state that does not fit beside others of this total size. */
  public void require(int bits, double otherBytes) {
    if (!fitsStorage(bits, otherBytes)) {
      throw refusal(
          bits,
          "Spark needs "
              + HeapRoom.format(diskBytes(bits, otherBytes))
              + " of disk to exchange it, but the executors have "
              + HeapRoom.format((double) cluster.diskBytes()),
          "add executors, point spark.local.dir at larger disks");
    }
    if (!fitsHeap(bits)) {
      throw refusal(
          bits,
          "in "
              + partitions
              + " partitions the running tasks of one executor need "
              + HeapRoom.format(workingBytes(bits))
              + " of heap, but have "
              + HeapRoom.format(workingRoom()),
          morePartitions(bits) + "give the executors more memory");
    }
  }

  /** Tells whether all open states can stay in memory while tasks work on copies of this one. */
  public boolean cachesInMemory(int bits, double totalBytes) {
    double cached = totalBytes / Math.min(cluster.executors(), partitions);
    return cached <= cluster.memoryFraction() * cluster.heapBytes()
        && cached + workingBytes(bits) <= USABLE_HEAP * cluster.heapBytes();
  }

  /** Tells whether every task redoing the first steps costs less than shuffling their result. */
  public boolean repeatsCheaply(int steps, Exchange first) {
    double amplitudes = Math.scalb(1.0, Long.bitCount(first.stored()));
    int extraWaves = (first.destinations() - 1) / cluster.slots();
    return amplitudes * extraWaves * steps <= SHUFFLE_PASSES * amplitudes + JOB_AMPLITUDES;
  }

  private boolean fitsHeap(int bits) {
    return workingBytes(bits) <= workingRoom();
  }

  private boolean fitsStorage(int bits, double otherBytes) {
    return diskBytes(bits, otherBytes) <= cluster.diskBytes()
        || (partitions == 1 && cachesInMemory(bits, otherBytes + stateBytes(bits)));
  }

  /** Returns the disk that all hosts need together: a stage reads one copy and writes another. */
  public double diskBytes(int bits, double otherBytes) {
    return otherBytes + 2 * stateBytes(bits);
  }

  /** Returns the heap that the running tasks of one executor fill. */
  public double workingBytes(int bits) {
    int slotsEach = (cluster.slots() + cluster.executors() - 1) / cluster.executors();
    return stateBytes(bits) / partitions * Math.min(slotsEach, partitions);
  }

  double workingRoom() {
    return USABLE_HEAP * cluster.heapBytes();
  }

  private String morePartitions(int bits) {
    return orMoreFor(bits)
        .map(more -> "use %d partitions (`partitions` %<d), ".formatted(more.partitions))
        .orElse("");
  }

  private RefusalException refusal(int bits, String shortage, String waysOut) {
    boolean halves = cluster.format().precision() == Precision.DOUBLE;
    return new RefusalException(
        "a state of "
            + bits
            + " entangled qubits takes "
            + HeapRoom.format(stateBytes(bits))
            + "; "
            + shortage
            + ". Ways out: "
            + waysOut
            + (halves ? ", halve the state with `precision` single" : "")
            + ", or use fewer qubits.");
  }
}
