package io.sparket.kernels.internal.state;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import io.sparket.kernels.internal.loop.TinyShard;
import java.util.List;

/** The steps that a plan is made of. */
public final class Steps {
  private static final long SMALL = 64;

  private Steps() {}

  /**
   * Adds local bits, with amplitude 0 wherever one of them is set.
   *
   * @param bits the local bits after this step
   * @param expectedBits the local bits that later steps will reach
   */
  public record Grow(int bits, int expectedBits) implements Step {
    @Override
    public void applyTo(Shard shard) {
      shard.storage().grow(bits, expectedBits);
    }

    @Override
    public long weight() {
      return SMALL;
    }
  }

  /** Brings each tile into cache once and runs all the loops on it. */
  public record Pass(Tiling tiling, List<TileLoop> loops) implements Step {
    @Override
    public void applyTo(Shard shard) {
      shard.storage().run(tiling, loops, shard.base());
    }

    @Override
    public long weight() {
      long weight = SMALL;
      for (TileLoop loop : loops) {
        weight += loop.op().weight();
      }
      return weight;
    }
  }

  /** Applies ops on stored indices to a shard too small to plan for. */
  public record Unplanned(List<Op> ops) implements Step {
    @Override
    public void applyTo(Shard shard) {
      double[] from = shard.readAll();
      double[] to = new double[from.length];
      for (Op op : ops) {
        TinyShard.apply(op, shard.base(), from, to);
        double[] spent = from;
        from = to;
        to = spent;
      }
      shard.storage().write(0, from.length / 2, from);
    }

    @Override
    public long weight() {
      long weight = SMALL;
      for (Op op : ops) {
        weight += op.weight();
      }
      return weight;
    }
  }

  /**
   * Keeps the amplitudes where a condition reads 0, and deletes one bit from their indices.
   *
   * @param condition a selector on stored indices
   * @param bit the condition's highest local bit, or a global one if it has none
   */
  public record Collapse(long condition, long bit) implements Step {
    @Override
    public void applyTo(Shard shard) {
      int constant = Bits.parity(condition, shard.base() | Bits.ONE);
      if (bit >= 1L << Shard.GLOBAL_SHIFT) {
        if (constant == 0) {
          shard.dropGlobal(bit);
        } else {
          shard.clear();
        }
        return;
      }
      long[] directions = Bits.split(Bits.low(shard.bits()) ^ bit);
      for (int i = 0; i < directions.length; i++) {
        directions[i] |= (condition & directions[i]) == 0 ? 0 : bit;
      }
      shard.storage().keep(new Slice(constant * bit, directions));
    }

    @Override
    public long weight() {
      return SMALL;
    }
  }
}
