package io.sparket.kernels.internal.query;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.Slice;

/** Reads amplitudes by stored index, as real and imaginary part in turn; 0 where none is stored. */
public record Lookup(long[] indices) implements Query<double[]> {
  @Override
  public String purpose() {
    return "amplitudes";
  }

  @Override
  public double[] ask(Shard shard) {
    double[] values = new double[2 * indices.length];
    double[] one = new double[2];
    long local = Bits.low(shard.bits());
    for (int i = 0; i < indices.length; i++) {
      if ((indices[i] & ~local) == shard.base()) {
        shard.storage().read(new Slice(indices[i] & local, Bits.NONE), 0, 1, one);
        System.arraycopy(one, 0, values, 2 * i, 2);
      }
    }
    return values;
  }

  @Override
  public double[] merge(double[] first, double[] second) {
    return Scan.addInto(first, second);
  }
}
