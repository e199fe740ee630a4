package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.plan.VectorScheduler;
import io.sparket.kernels.internal.state.Rewrite;
import io.sparket.kernels.internal.state.Spread;
import io.sparket.kernels.internal.sweep.Sweep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Two or four vectors over the same basis states, for algorithms that are not circuits.
 *
 * <p>The vector's number is one or two more bits of the state's index. Adding a multiple of one
 * vector to another is then an op like any gate, only not unitary, so it uses the same kernels,
 * exchanges and recovery. Vector 0 starts as the state, less its common factor; the others are 0.
 */
public final class Vectors {
  /** A sum of Pauli terms times one vector, ready to be added to another any number of times. */
  public final class Product {
    private final VectorScheduler.Sum sum;

    private Product(VectorScheduler.Sum sum) {
      this.sum = sum;
    }

    /** Adds the product, with the vectors as they now are. */
    public void add() {
      flush();
      scheduler.run(sum);
    }
  }

  private static final int MOST_BITS = 60;

  private final Backend backend;
  private final Tally tally;
  private final Embedding embedding;
  private final int vectorBits;
  private final VectorScheduler scheduler;

  /** Combinations that have yet to run; they share one pass. */
  private final List<Op> waiting = new ArrayList<>();

  Vectors(Backend backend, Tally tally, Engine.Settled state, long[] directions, int count) {
    this.backend = backend;
    this.tally = tally;
    Embedding narrow = state.embedding();
    Span span = Span.of(narrow.directions());
    span.addAll(directions);
    embedding = new Embedding(narrow.qubits(), narrow.origin(), span.basis(), narrow.factor());
    vectorBits = bitsFor(count);
    if (bits() + vectorBits > MOST_BITS) {
      throw new RefusalException(
          "vectors of 2^" + bits() + " amplitudes fit no machine; use fewer qubits");
    }
    backend.reserve(bits() + vectorBits);
    scheduler = new VectorScheduler(backend, state.spread(), bits(), vectorBits, tally::countPass);
  }

  /** Returns how many index bits it takes to hold up to four vectors. */
  public static int bitsFor(int count) {
    return count <= 2 ? 1 : 2;
  }

  /** Returns log2 of the amplitudes in one vector. */
  public int bits() {
    return embedding.bits();
  }

  /** Returns how the amplitudes are stored. */
  public Precision precision() {
    return backend.format().precision();
  }

  /** Prepares to += operator·from. Terms that lead out of the stored basis states are left out. */
  public Product product(PauliSum operator, int from, int to) {
    Frame frame = embedding.frame(Bits.low(bits()), op -> {});
    List<Op> ops = new ArrayList<>();
    for (Sweep.Observation group : Observables.of(List.of(operator), frame)) {
      ops.add(adding(group.op(), from, to));
    }
    return new Product(scheduler.prepare(ops));
  }

  /** Turns an op with one move into the op that adds that move of one vector to another. */
  private Op adding(Op terms, int from, int to) {
    long[] selectors = Arrays.copyOf(terms.selectors(), terms.selectors().length + 1);
    long telling = telling(from, to);
    selectors[selectors.length - 1] = telling;
    long[] directions = {Bits.union(terms.directions()) | index(from ^ to)};
    Op op = new Op(directions, selectors, among(from, to), new double[8 * terms.entries()]);
    for (int entry = 0; entry < op.entries(); entry++) {
      op.table()[op.position(entry, 0)] = 1;
    }
    int source = Bits.parity(telling, index(from)) * terms.entries();
    for (int entry = 0; entry < terms.entries(); entry++) {
      int at = terms.position(entry, terms.moves() - 1);
      System.arraycopy(terms.table(), at, op.table(), op.position(source + entry, 1), 2);
    }
    return op;
  }

  /** Sets (a, b) to (aa·a + ab·b, ba·a + bb·b). */
  public void mix(int a, int b, Complex aa, Complex ab, Complex ba, Complex bb) {
    long[] directions = {index(a ^ b)};
    long[] selectors = {telling(a, b)};
    Op op =
        Bits.read(selectors, index(a)) == 0
            ? Op.of(directions, selectors, aa, ba, bb, ab)
            : Op.of(directions, selectors, bb, ab, aa, ba);
    waiting.add(op.where(among(a, b)));
  }

  /** Sets (a, b) to (aa·a + ab·b, ba·a + bb·b). */
  public void mix(int a, int b, double aa, double ab, double ba, double bb) {
    mix(a, b, new Complex(aa, 0), new Complex(ab, 0), new Complex(ba, 0), new Complex(bb, 0));
  }

  /** Adds a multiple of one vector to another. */
  public void add(Complex factor, int from, int to) {
    mix(from, to, Complex.ONE, Complex.ZERO, factor, Complex.ONE);
  }

  /** Returns the real part of ⟨a|b⟩; in a mere plan 0, which ends any iteration. */
  public double dot(int a, int b) {
    flush();
    long[] directions = a == b ? Bits.NONE : new long[] {index(a ^ b)};
    long[] selectors = Bits.split(index((1 << vectorBits) - 1));
    Op op = new Op(directions, selectors, Bits.NONE, new double[(a == b ? 2 : 4) << vectorBits]);
    op.table()[op.position(a, op.moves() - 1)] += 0.5;
    op.table()[op.position(b, op.moves() - 1)] += 0.5;
    double dot = scheduler.observe(op);
    return backend.holdsAmplitudes() ? dot : 0;
  }

  /** Changes each amplitude of a vector by a rule, which also sees that of a partner vector. */
  public void rewrite(int vector, int partner, Rewrite.Rule rule) {
    flush();
    LinearMap toStored = scheduler.align();
    long[] conditions = Bits.split(index((1 << vectorBits) - 1));
    for (int bit = 0; bit < vectorBits; bit++) {
      conditions[bit] = toStored.selector(conditions[bit]) | (vector >> bit & 1) * Bits.ONE;
    }
    long[] basisStates = basisDirections(toStored.inverse().directions(Bits.split(-1)));
    basisStates[Long.SIZE - 1] = embedding.origin();
    long direction = toStored.direction(index(vector ^ partner));
    scheduler.run(new Rewrite(conditions, direction, basisStates, rule));
  }

  /** Makes vector 0 the state, and returns the pipeline that goes on from it. */
  Pipeline close() {
    flush();
    Spread spread = scheduler.keepFirst();
    backend.reserve(bits());
    long[] directions = basisDirections(scheduler.storedDirections());
    Embedding kept =
        new Embedding(embedding.qubits(), embedding.origin(), directions, embedding.factor());
    return new Pipeline(backend, tally, kept, spread);
  }

  private long[] basisDirections(long[] frameDirections) {
    return Arrays.stream(frameDirections)
        .map(direction -> Bits.combine(embedding.directions(), direction & Bits.low(bits())))
        .toArray();
  }

  private void flush() {
    if (!waiting.isEmpty()) {
      scheduler.runInOrder(List.copyOf(waiting));
      waiting.clear();
    }
  }

  private long index(int vector) {
    return (long) vector << bits();
  }

  /** Returns a selector that tells two vectors apart. */
  private long telling(int a, int b) {
    return index(Integer.lowestOneBit(a ^ b));
  }

  /** Returns the conditions that hold in two vectors and in no other. */
  private long[] among(int a, int b) {
    if (vectorBits == 1) {
      return Bits.NONE;
    }
    long shared = index((a ^ b) == 3 ? 3 : 3 ^ a ^ b);
    return new long[] {shared | Bits.parity(shared, index(a)) * Bits.ONE};
  }
}
