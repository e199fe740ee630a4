package io.sparket.driver.internal.state;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Shard;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Fills the full engine's shards from a stored state of the sector engine. */
record SectorExpansion(SectorFiles files, SectorSpace space, long qubits)
    implements AmplitudeSource {
  private static final int CHUNK_BITS = 12;

  /**
   * Returns a subspace that holds the sector. A conserved number fixes a parity, which halves it.
   * Columns vary fastest.
   */
  Embedding embedding() {

    long columnParity = columnParity();
    long rowParity =
        space.conserved() == SectorSpace.Conserved.EACH_HALF
            ? Long.lowestOneBit(space.rowQubits())
            : 0;
    LongStream.Builder directions = LongStream.builder();
    long origin = space.reference();
    for (long half : new long[] {space.columnQubits(), space.rowQubits()}) {
      long parity = half == space.rowQubits() && rowParity != 0 ? rowParity : columnParity;
      for (long bit : Bits.split(half & ~parity)) {
        directions.add(bit | parity);
        origin ^= (origin & bit) == 0 ? 0 : bit | parity;
      }
    }
    return new Embedding(qubits, origin, directions.build().toArray(), Complex.ONE);
  }

  /**
   * Returns the qubit that follows from the others. It is the lowest, so that the columns keep
   * their order.
   */
  private long columnParity() {
    return space.conserved() == SectorSpace.Conserved.NOTHING
        ? 0
        : Long.lowestOneBit(space.columnQubits());
  }

  /** A chunk lies within one row, so its states of the sector are neighbours in the files. */
  @Override
  public void fill(Shard shard, long first) {
    Embedding embedding = embedding();
    SectorOrder order = new SectorOrder(space);
    int bits =
        Math.min(
            Math.min(CHUNK_BITS, shard.bits()),
            Long.bitCount(space.columnQubits() & ~columnParity()));
    long[] offsets = Bits.combinations(embedding.directions(), bits);
    List<PlaneReader> readers = files.readers();
    // Taking the rows group by group reads each block of the files once.
    for (int group = 0; group <= order.group(-1); group++) {
      for (long at = 0; at < 1L << shard.bits(); at += offsets.length) {
        long label = embedding.basisState(first + at);
        if (order.group(label) == group) {
          shard.storage().write(at, offsets.length, chunk(order, readers, label, offsets));
        }
      }
    }
  }

  private double[] chunk(SectorOrder order, List<PlaneReader> readers, long label, long[] offsets) {
    int[] held =
        IntStream.range(0, offsets.length).filter(i -> order.holds(label ^ offsets[i])).toArray();
    double[] amplitudes = new double[2 * offsets.length];
    double[] numbers = new double[2 * held.length];
    for (int i = 0; i < readers.size() && held.length > 0; i++) {
      SectorManifest.Plane plane = files.planes().get(i);
      readers.get(i).read(order.position(label ^ offsets[held[0]]), held.length, numbers);
      for (int n = 0; n < held.length; n++) {
        // Adding 0 turns −0 into 0.
        amplitudes[2 * held[n] + (plane.imaginary() ? 1 : 0)] =
            plane.scale() * numbers[2 * n] + 0.0;
      }
    }
    return amplitudes;
  }
}
