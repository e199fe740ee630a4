package io.sparket.kernels.internal.plan;

import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.state.Format;

/**
 * Every number that steers planning. Costs are processor cycles for one vector of amplitudes, as
 * the kernel benchmarks measure them; only their ratios matter.
 */
public final class CostModel {
  /** A diagonal, which nearly always rides in another op's table. */
  public static final double DIAGONAL = 0.25;

  /** A one-qubit gate: half of a loop of two shears. */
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

  /** Only the last few doublings of the state are worth delaying. */
  static final int DELAYED_DOUBLINGS = 5;

  /** From 2^this amplitudes on, a pass costs more than searching for its best tile. */
  static final int SEARCH_BITS = 21;

  /** A tile is read in at most 2^this contiguous runs, so that prefetching works. */
  static final int SCATTER_BITS = 9;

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

  /** Returns log2 of a tile's amplitudes. A middling shard gets smaller tiles, for more threads. */
  static int tileBits(Format format, int shardBits) {
    int smallest = Math.max(format.tileBits() - 2, format.laneBits() + 4);
    return Math.min(shardBits, Math.min(format.tileBits(), Math.max(smallest, shardBits - 3)));
  }

  /** Returns log2 of the amplitudes up to which a shard's ops are swept one by one, in order. */
  static int inOrderBits(Format format) {
    return Math.min(format.laneBits() + 8, format.tileBits() - 1);
  }

  /** Returns among how many ops a pass looks for loops to combine; a short loop earns few. */
  static int loopWindow(int shardBits) {
    return Math.max(12, Math.min(8 * (shardBits - 10), 96));
  }

  /** Returns the most selectors of a table that is quick to build beside a loop of the shard. */
  public static int tableBits(int shardBits) {
    return Math.max(SMALL_TABLE_BITS, Math.min(shardBits - 10, 9));
  }
}
