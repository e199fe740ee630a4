package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Op;

/**
 * Every number that steers planning. Costs are processor cycles for one vector of amplitudes, as
 * the kernel benchmarks measure them; only their ratios matter.
 */
public final class CostModel {
  /** A diagonal, which nearly always rides in another op's table. */
  public static final double DIAGONAL = 0.25;

  /** A one-qubit gate: half of a sweep of two shears. */
  public static final double ONE_QUBIT = 2.5;

  /** A general op on pairs of amplitudes. */
  public static final double PAIR = 5;

  /** The same where the pairs lie in different lanes of their vectors. */
  public static final double CROSSING = 7;

  /** A dense op on two qubits. */
  public static final double DENSE = 10;

  /** Carrying a tile from memory to cache and back. */
  public static final double PASS = 30;

  /** Ops that the scheduler looks ahead. */
  public static final int WINDOW = 4096;

  /** A shard of up to 2^this amplitudes is done before a plan for it would be. */
  public static final int UNPLANNED_BITS = 7;

  /** A table of up to 2^this entries costs nothing worth counting. */
  public static final int SMALL_TABLE_BITS = 4;

  /** The most selectors of a run of ops that share a direction and become one. */
  static final int MERGED_PAIR_BITS = 6;

  /** The most ops in one pass, which bounds its tables. */
  static final int PASS_OPS = 1024;

  /** A search for runnable ops gives up after this many in a row that are not. */
  static final int PATIENCE = 512;

  /** Ops among which a pass looks for sweeps to combine. */
  static final int SWEEP_WINDOW = 96;

  /** Only the last few doublings of the state are worth delaying. */
  static final int DELAYED_DOUBLINGS = 5;

  /** From 2^this amplitudes on, a pass costs more than searching for its best tile. */
  static final int SEARCH_BITS = 21;

  /** Memory is read in runs of at least this many bytes, so that prefetching works. */
  static final int RUN_BYTES = Integer.getInteger("sparket.runBytes", 512);

  private CostModel() {}

  /** Returns the cost of an op on the user's qubits, where a CNOT is free. */
  public static double ofGate(Op op) {
    int moves = op.usedMoves();
    if (Integer.bitCount(moves) == 1) {
      return DIAGONAL;
    }
    return op.moves() == 4 && (moves & 1) != 0 && Integer.bitCount(moves) == 2 ? PAIR : of(op);
  }

  /** Returns the cost of an op inside a pass. */
  static double of(Op op) {
    if (op.isDiagonal()) {
      return DIAGONAL;
    }
    if (op.conditions().length > 0) {
      return (op.moves() == 2 ? PAIR : DENSE) / 2;
    }
    return op.moves() == 4 ? DENSE : op.selectors().length == 1 ? ONE_QUBIT : PAIR;
  }

  /** Returns the most selectors of a table that is quick to build beside a sweep of the shard. */
  public static int tableBits(int shardBits) {
    return Math.max(SMALL_TABLE_BITS, Math.min(shardBits - 10, 9));
  }
}
