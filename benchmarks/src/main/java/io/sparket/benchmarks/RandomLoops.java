package io.sparket.benchmarks;

import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.loop.Kernel;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.state.Format;
import java.util.Arrays;
import java.util.Random;

/** Seeded loops that keep the norm, on random bits of a tile and with small tables. */
final class RandomLoops {
  private static final int SELECTORS = 3;

  private final Format format;
  private final Random random = new Random(2);

  RandomLoops(Format format) {
    this.format = format;
  }

  /** Scalar formats have no lanes to cross, so their crossing loops run as pairs. */
  TileLoop next(Kernel family) {
    long[] bits =
        random
            .ints(format.laneBits(), format.tileBits())
            .distinct()
            .limit(2 + SELECTORS)
            .mapToLong(bit -> 1L << bit)
            .toArray();
    long[] selectors = Arrays.copyOfRange(bits, 2, bits.length);
    return switch (family) {
      case DIAGONAL -> new TileLoop.General(diagonal(selectors, 1));
      case SHEARS -> shears(bits[0], bits[1], selectors);
      case PAIR -> new TileLoop.General(rotations(bits[0], selectors));
      case CROSSING -> new TileLoop.General(rotations(bits[0] | someLanes(), selectors));
      case DENSE -> new TileLoop.General(dense(bits[0], bits[1]));
      case OBSERVE -> new TileLoop.Observation(weights(bits[0] | someLanes(), selectors), 0);
    };
  }

  private long someLanes() {
    return format.lanes() == 1 ? 0 : random.nextInt(1, format.lanes());
  }

  private Op diagonal(long[] selectors, double scale) {
    Complex[] table = new Complex[1 << selectors.length];
    Arrays.setAll(table, entry -> phase().times(scale));
    return Op.of(new long[0], selectors, table);
  }

  private TileLoop shears(long first, long second, long[] selectors) {
    double firstSlope = random.nextDouble(-1, 1);
    double secondSlope = random.nextDouble(-1, 1);
    return new TileLoop.Shears(
        diagonal(selectors, 1 / (Math.hypot(1, firstSlope) * Math.hypot(1, secondSlope))),
        new TileLoop.Shear(first, first, firstSlope),
        new TileLoop.Shear(second, second, secondSlope));
  }

  /** An X rotation whose angle the selectors choose. */
  private Op rotations(long direction, long[] selectors) {
    Complex[] table = new Complex[2 << selectors.length];
    for (int at = 0; at < table.length; at += 2) {
      Complex turn = phase();
      Complex common = phase();
      table[at] = common.times(turn.re());
      table[at + 1] = common.times(new Complex(0, -turn.im()));
    }
    return Op.of(new long[] {direction}, selectors, table);
  }

  /** Random phases and then two Hadamard gates: a unitary with no zero. */
  private Op dense(long first, long second) {
    Complex[] table = new Complex[16];
    for (int column = 0; column < 4; column++) {
      Complex phase = phase();
      for (int move = 0; move < 4; move++) {
        boolean negative = Integer.bitCount(column & (column ^ move)) % 2 == 1;
        table[4 * column + move] = phase.times(negative ? -0.5 : 0.5);
      }
    }
    long[] bits = {first, second};
    return Op.of(bits, bits, table);
  }

  /** A real sum of the Pauli strings with X along the direction and any Z on the selectors. */
  private Op weights(long direction, long[] selectors) {
    Complex[] table = new Complex[2 << selectors.length];
    Arrays.setAll(table, at -> at % 2 == 0 ? Complex.ZERO : new Complex(random.nextGaussian(), 0));
    return Op.of(new long[] {direction}, selectors, table);
  }

  private Complex phase() {
    return Complex.phase(random.nextDouble(2 * Math.PI));
  }
}
