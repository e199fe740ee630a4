package io.sparket.kernels.internal.gates;

import io.sparket.kernels.Gate;
import io.sparket.kernels.internal.algebra.Op;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies runs of one-qubit gates, and runs on one pair of qubits where that saves work. Each
 * qubit holds back at most one block and, after it, one one-qubit op.
 */
public final class Fuser {
  private final @Nullable Op[] singles = new Op[Long.SIZE];
  private final @Nullable Block[] blocks = new Block[Long.SIZE];
  private final Consumer<Op> out;
  private long held;

  /** Creates a fuser that hands its ops on in an order that keeps the operator. */
  public Fuser(Consumer<Op> out) {
    this.out = out;
  }

  /** Takes the next gate. */
  public void accept(Gate gate) {
    long support = gate.support();
    List<Op> ops = GateOps.of(gate);
    switch (Long.bitCount(support)) {
      case 1 -> acceptSingle(ops.get(0), Long.numberOfTrailingZeros(support));
      case 2 -> acceptPair(ops.get(0), support);
      default -> {
        flush(support);
        ops.forEach(out);
      }
    }
  }

  /** Hands on everything that is held back on the given qubits. */
  public void flush(long qubits) {
    closeBlocks(qubits);
    for (long rest = qubits & held; rest != 0; rest &= rest - 1) {
      Op single = takeSingle(Long.numberOfTrailingZeros(rest));
      if (single != null) {
        out.accept(single);
      }
    }
    held &= ~qubits;
  }

  private void acceptSingle(Op op, int qubit) {
    Op plain = op.conditions().length == 0 ? op : op.withConditionsInTable(1);
    Op earlier = singles[qubit];
    singles[qubit] = earlier == null ? plain : earlier.then(plain);
    held |= 1L << qubit;
  }

  private void acceptPair(Op op, long support) {
    int first = Long.numberOfTrailingZeros(support);
    Block block = blocks[first];
    if (block == null || block.support() != support) {
      closeBlocks(support);
      block = new Block(support);
      blocks[first] = block;
      blocks[Long.numberOfTrailingZeros(Long.highestOneBit(support))] = block;
      held |= support;
    }
    absorbSingles(block);
    block.addEntangler(op);
  }

  private void closeBlocks(long qubits) {
    for (long rest = qubits & held; rest != 0; rest &= rest - 1) {
      Block block = blocks[Long.numberOfTrailingZeros(rest)];
      if (block != null) {
        close(block);
      }
    }
  }

  private void close(Block block) {
    for (long rest = block.support(); rest != 0; rest &= rest - 1) {
      blocks[Long.numberOfTrailingZeros(rest)] = null;
    }
    List<Op> ops = block.cheapest();
    if (ops.size() == 1 && Integer.bitCount(ops.get(0).usedMoves()) > 2) {
      // A dense op takes the gates after it for free.
      absorbSingles(block);
      ops = block.cheapest();
    }
    for (int i = 0; i < ops.size(); i++) {
      out.accept(ops.get(i));
    }
  }

  private void absorbSingles(Block block) {
    for (long rest = block.support(); rest != 0; rest &= rest - 1) {
      Op single = takeSingle(Long.numberOfTrailingZeros(rest));
      if (single != null) {
        block.add(single);
      }
    }
  }

  private @Nullable Op takeSingle(int qubit) {
    Op single = singles[qubit];
    singles[qubit] = null;
    return single;
  }
}
