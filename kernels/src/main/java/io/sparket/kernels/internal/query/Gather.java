package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Slice;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a block of amplitudes, whose element n has the stored index {@code start} xor the
 * directions that the bits of n select. Each shard answers with only the elements that it holds.
 */
public record Gather(long start, long[] directions) implements Query<List<Gather.Share>> {
  /**
   * One shard's elements of the block.
   *
   * @param firstPlace where in the block the first lies
   * @param places what each bit of an element's number here adds to that, by xor
   * @param values the real and imaginary part of each
   */
  public record Share(long firstPlace, long[] places, double[] values) implements Serializable {}

  /** A move within the block, and the move of the stored index that goes with it. */
  private record Move(long place, long index) {
    Move then(Move next) {
      return new Move(place ^ next.place, index ^ next.index);
    }
  }

  @Override
  public String purpose() {
    return "amplitudes";
  }

  @Override
  public List<Share> ask(Shard shard) {
    long outside = ~Bits.low(shard.bits());
    List<Move> leaving = new ArrayList<>();
    List<Move> staying = new ArrayList<>();
    for (int bit = 0; bit < directions.length; bit++) {
      Move move = reduced(new Move(1L << bit, directions[bit]), leaving, outside);
      ((move.index & outside) == 0 ? staying : leaving).add(move);
    }
    Move first = reduced(new Move(0, start ^ shard.base()), leaving, outside);
    List<Share> shares = new ArrayList<>();
    if ((first.index & outside) == 0) {
      double[] values = new double[2 << staying.size()];
      Slice slice = new Slice(first.index, staying.stream().mapToLong(Move::index).toArray());
      shard.storage().read(slice, 0, values.length / 2, values);
      shares.add(new Share(first.place, staying.stream().mapToLong(Move::place).toArray(), values));
    }
    return shares;
  }

  /** Gaussian elimination: cancels as much as possible of what takes a move out of the shard. */
  private static Move reduced(Move move, List<Move> leaving, long outside) {
    Move rest = move;
    for (Move pivot : leaving) {
      if ((rest.index & Long.lowestOneBit(pivot.index & outside)) != 0) {
        rest = rest.then(pivot);
      }
    }
    return rest;
  }

  @Override
  public List<Share> merge(List<Share> first, List<Share> second) {
    first.addAll(second);
    return first;
  }
}
