package io.sparket.kernels.internal.loop;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import java.util.Arrays;

/** Works out, for one loop and one shard, which vectors to visit and the table to read there. */
public final class WalkBuilder {
  private final TileLoop loop;
  private final int laneBits;
  private final int tileBits;
  private final int localBits;
  private final long base;

  /** Linear equations that corner 0 of every visited group satisfies. */
  private final Span equations = new Span();

  private final Op op;
  private final long[] directions;
  private final Kernel kernel;

  private WalkBuilder(TileLoop loop, Tiling tiling, int laneBits, long base) {
    this.loop = loop;
    this.laneBits = laneBits;
    this.base = base | Bits.ONE;
    tileBits = tiling.tileBits();
    localBits = tiling.directions().length;
    op = loop.op().conditions().length == 0 ? loop.op() : separateConditions(loop.op());
    directions =
        loop instanceof TileLoop.Shears shears
            ? new long[] {shears.first().direction(), shears.second().direction()}
            : op.directions();
    kernel = chooseKernel();
    pinCornerZero();
  }

  /** Prepares a loop for the shard whose global bits are {@code base}. */
  public static TileWalk build(TileLoop loop, Tiling tiling, int laneBits, long base) {
    return new WalkBuilder(loop, tiling, laneBits, base).build();
  }

  /** Conditions on whole vectors become equations; those that differ by lane go in the table. */
  private Op separateConditions(Op conditional) {
    Span conditions = new Span();
    for (long condition : conditional.conditions()) {
      conditions.add(withBase(condition));
    }
    long[] byLane = new long[laneBits];
    int count = 0;
    for (int i = 0; i < conditions.size(); i++) {
      if (conditions.pivot(i) >>> laneBits == 0) {
        byLane[count++] = conditions.row(i);
      } else {
        equations.add(conditions.row(i));
      }
    }
    return conditional.where(Arrays.copyOf(byLane, count)).withConditionsInTable(count);
  }

  /** Replaces a selector's global bits by the constant that they read in this shard. */
  private long withBase(long selector) {
    return (selector & Bits.low(localBits)) | (long) Bits.parity(selector, base) << 63;
  }

  private Kernel chooseKernel() {
    if (loop instanceof TileLoop.Shears) {
      return Kernel.SHEARS;
    }
    if (loop instanceof TileLoop.Observation) {
      return Kernel.OBSERVE;
    }
    return switch (directions.length) {
      case 0 -> Kernel.DIAGONAL;
      case 1 -> lanePart(directions[0]) == 0 ? Kernel.PAIR : Kernel.CROSSING;
      default -> Kernel.DENSE;
    };
  }

  /** Adds one equation for each direction, so that every group is visited from one corner. */
  private void pinCornerZero() {
    if (loop instanceof TileLoop.Shears shears) {
      equations.add(withBase(vectorPart(shears.first().selector())));
      equations.add(withBase(vectorPart(shears.second().selector())));
      return;
    }
    long first = directions.length > 0 ? vectorPart(directions[0]) : 0;
    long second = directions.length > 1 ? directions[1] : 0;
    long pivot = Long.highestOneBit(first);
    equations.add(pivot);
    equations.add(Long.highestOneBit((second & pivot) == 0 ? second : second ^ first));
  }

  private TileWalk build() {
    long inTile = Bits.low(tileBits);
    long[] free = Bits.split(vectorPart(Bits.low(localBits)) & ~(equations.pivots() & inTile));
    int inner = free.length - (localBits - tileBits);
    int entrySize = (2 * kernel.written * kernel.read) << laneBits;
    int stride = kernel == Kernel.DENSE ? 2 * entrySize : entrySize;
    Span entries = new Span();
    long[] generators = new long[free.length];
    for (int i = 0; i < free.length; i++) {
      long index = equations.solve(free[i], inTile);
      int entry = Bits.read(op.selectors(), index);
      entries.add(entry);
      generators[i] = (index & inTile) << 1 | (entries.coordinates(entry) * stride) << 32;
    }
    long start = equations.solve(Bits.ONE, inTile) & inTile;
    double[] table = table(entries, Bits.read(op.selectors(), start | base), entrySize);
    return new TileWalk(
        kernel,
        1 << inner,
        Bits.steps(generators, 0, inner),
        directions.length > 0 ? (int) vectorPart(directions[0]) << 1 : 0,
        directions.length > 1 ? (int) directions[1] << 1 : 0,
        directions.length > 0 ? (int) lanePart(directions[0]) : 0,
        start << 1,
        Arrays.copyOfRange(generators, inner, generators.length),
        tileConditions(),
        kernel == Kernel.DENSE ? inGaussForm(table) : table,
        slopes());
  }

  private long[] tileConditions() {
    long[] conditions = new long[Long.bitCount(equations.pivots() & ~Bits.low(tileBits))];
    for (int i = 0, count = 0; count < conditions.length; i++) {
      if (equations.pivot(i) >>> tileBits != 0) {
        long row = equations.row(i);
        conditions[count++] = (row & ~Bits.ONE) >> tileBits | (row & Bits.ONE);
      }
    }
    return conditions;
  }

  private double[] table(Span entries, int firstEntry, int entrySize) {
    int[] pattern = pattern();
    long[] reached = Bits.combinations(entries.basis(), entries.size());
    boolean halved = kernel == Kernel.OBSERVE && vectorPart(Bits.union(directions)) != 0;
    double[] table = new double[reached.length * entrySize];
    for (int i = 0; i < reached.length; i++) {
      int position = op.position((int) reached[i] ^ firstEntry, 0);
      expand(op.table(), position, pattern, halved ? 2 : 1, table, i * entrySize);
    }
    return table;
  }

  private void expand(double[] from, int at, int[] pattern, double scale, double[] to, int start) {
    for (int i = 0; i < pattern.length; i++) {
      to[start + i] = scale * from[at ^ pattern[i]];
    }
  }

  /** Returns, for each number of an entry, what to xor into corner 0's position in the op. */
  private int[] pattern() {
    int lanes = 1 << laneBits;
    int[] byLane = new int[lanes];
    for (int lane = 0; lane < lanes; lane++) {
      byLane[lane] = op.position(Bits.read(op.selectors(), lane), 0);
    }
    int[] pattern = new int[2 * kernel.written * kernel.read * lanes];
    for (int term = 0; term < kernel.written * kernel.read; term++) {
      int written = term / kernel.read;
      int move = kernel.read == 1 ? 0 : written ^ (term % kernel.read);
      long source = vectorPart(Bits.combine(directions, written)) ^ Bits.combine(directions, move);
      int position =
          kernel == Kernel.OBSERVE
              ? op.position(0, op.moves() - 1)
              : op.position(Bits.read(op.selectors(), source), move);
      for (int lane = 0; lane < lanes; lane++) {
        pattern[2 * term * lanes + lane] = position ^ byLane[lane];
        pattern[(2 * term + 1) * lanes + lane] = position ^ byLane[lane] ^ 1;
      }
    }
    return pattern;
  }

  /**
   * Replaces each c + i·s by c, −(c + s) and s − c, with which a complex product takes three
   * multiplications. Entries are padded to a power of two, so that xor still addresses them.
   */
  private double[] inGaussForm(double[] table) {
    int lanes = 1 << laneBits;
    double[] result = new double[2 * table.length];
    for (int term = 0; term < table.length / (2 * lanes); term++) {
      int to = (term / 16 * 64 + term % 16 * 3) * lanes;
      for (int lane = 0; lane < lanes; lane++) {
        double re = table[2 * term * lanes + lane];
        double im = table[(2 * term + 1) * lanes + lane];
        result[to + lane] = re;
        result[to + lanes + lane] = -(re + im);
        result[to + 2 * lanes + lane] = im - re;
      }
    }
    return result;
  }

  private double[] slopes() {
    if (!(loop instanceof TileLoop.Shears shears)) {
      return new double[0];
    }
    int lanes = 1 << laneBits;
    double[] slopes = new double[4 * lanes];
    for (int i = 0; i < slopes.length; i++) {
      TileLoop.Shear shear = i < 2 * lanes ? shears.first() : shears.second();
      boolean negative = (Bits.parity(shear.selector(), i % lanes) ^ ((i >> laneBits) & 1)) != 0;
      slopes[i] = negative ? -shear.slope() : shear.slope();
    }
    return slopes;
  }

  private long lanePart(long mask) {
    return mask & Bits.low(laneBits);
  }

  private long vectorPart(long mask) {
    return mask & ~Bits.low(laneBits);
  }
}
