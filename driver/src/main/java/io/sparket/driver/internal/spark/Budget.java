package io.sparket.driver.internal.spark;

import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.engine.Capacity;
import io.sparket.kernels.internal.state.Exchange;

/**
 * What fits on a cluster at one partition count. The heaps must hold the partitions that are being
 * worked on, and the disks the rest. Sizes are doubles, because 2^63 amplitudes overflow a long.
 */
record Budget(Cluster cluster, int partitions) {
  private static final double USABLE_HEAP = 0.85;

  /** The cost of a shuffle in passes over its amplitudes, and of a job in amplitudes passed. */
  private static final double SHUFFLE_PASSES = 32;

  private static final double JOB_AMPLITUDES = 1 << 27;

  double stateBytes(int bits) {
    return Capacity.stateBytes(bits, cluster.format().precision());
  }

  /** Tells whether a state fits beside others of this total size. */
  boolean fits(int bits, double otherBytes) {
    return fitsHeap(bits) && fitsStorage(bits, otherBytes);
  }

  /** Refuses a state that does not fit beside others of this total size. */
  void require(int bits, double otherBytes) {
    if (!fitsStorage(bits, otherBytes)) {
      throw refusal(
          bits,
          "Spark needs "
              + Capacity.format(diskBytes(bits, otherBytes))
              + " of disk to exchange it, but the executors have "
              + Capacity.format((double) cluster.diskBytes()),
          "add executors, point spark.local.dir at larger disks");
    }
    if (!fitsHeap(bits)) {
      throw refusal(
          bits,
          "in "
              + partitions
              + " partitions the running tasks of one executor need "
              + Capacity.format(workingBytes(bits))
              + " of heap, but have "
              + Capacity.format(workingRoom()),
          morePartitions(bits) + "give the executors more memory");
    }
  }

  /** Tells whether all open states can stay in memory while tasks work on copies of this one. */
  boolean cachesInMemory(int bits, double totalBytes) {
    double cached = totalBytes / Math.min(cluster.executors(), partitions);
    return cached <= cluster.memoryFraction() * cluster.heapBytes()
        && cached + workingBytes(bits) <= USABLE_HEAP * cluster.heapBytes();
  }

  /** Tells whether every task redoing the first steps costs less than shuffling their result. */
  boolean repeatsCheaply(int steps, Exchange first) {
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

  /** A stage reads one copy and writes another, and its running tasks write their output twice. */
  private double diskBytes(int bits, double otherBytes) {
    double inFlight = Math.min(1, (double) cluster.slots() / partitions);
    return otherBytes + (2 + inFlight) * stateBytes(bits);
  }

  private double workingBytes(int bits) {
    int slotsEach = (cluster.slots() + cluster.executors() - 1) / cluster.executors();
    return stateBytes(bits) / partitions * Math.min(slotsEach, partitions);
  }

  private double workingRoom() {
    // Above the threshold Spark sorts the records of a shuffle, in all of its share of the heap.
    boolean sorts = partitions > cluster.bypassThreshold();
    return USABLE_HEAP * cluster.heapBytes() * (sorts ? 1 - cluster.memoryFraction() : 1);
  }

  private String morePartitions(int bits) {
    for (int more = 2 * partitions; more <= SparkBackend.MAX_PARTITIONS; more *= 2) {
      if (new Budget(cluster, more).fitsHeap(bits)) {
        return "use " + more + " partitions (--partitions " + more + "), ";
      }
    }
    return "";
  }

  private RefusalException refusal(int bits, String shortage, String waysOut) {
    boolean halves = cluster.format().precision() == Precision.DOUBLE;
    return new RefusalException(
        "a state of "
            + bits
            + " entangled qubits takes "
            + Capacity.format(stateBytes(bits))
            + "; "
            + shortage
            + ". Ways out: "
            + waysOut
            + (halves ? ", halve the state with --precision single" : "")
            + ", or use fewer qubits.");
  }
}
