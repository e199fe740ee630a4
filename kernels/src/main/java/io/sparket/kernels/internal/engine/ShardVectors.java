package io.sparket.kernels.internal.engine;

import io.sparket.kernels.Complex;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.algebra.LinearMap;
import io.sparket.kernels.internal.algebra.Op;
import io.sparket.kernels.internal.algebra.Span;
import io.sparket.kernels.internal.extension.AmplitudeRule;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.gates.Frame;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.plan.VectorScheduler;
import io.sparket.kernels.internal.state.Backend;
import io.sparket.kernels.internal.state.Rewrite;
import io.sparket.kernels.internal.state.ShardRanges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Vectors that a backend stores as one state: the vector's number is some more bits of the index.
 * Adding a multiple of one vector to another is then an op like any gate, only not unitary, so it
 * uses the same kernels, exchanges and recovery.
 */
public final class ShardVectors implements Vectors {
  private static final int MOST_BITS = 60;

  private final Backend backend;
  private final WorkCounter counter;
  private final Embedding embedding;
  private final int vectorBits;
  private final VectorScheduler scheduler;

  /** Combinations that have yet to run; they share one pass. */
  private final List<Op> waiting = new ArrayList<>();

  private ShardVectors(
      Backend backend,
      WorkCounter counter,
      Embedding embedding,
      int vectorBits,
      VectorScheduler scheduler) {
    this.backend = backend;
    this.counter = counter;
    this.embedding = embedding;
    this.vectorBits = vectorBits;
    this.scheduler = scheduler;
  }

  /** Makes a state the first vector, on the basis states that some flips lead to. */
  static ShardVectors widening(
      Backend backend, WorkCounter counter, SettledState state, long[] directions, int count) {
    Embedding narrow = state.embedding();
    Span span = Span.of(narrow.directions());
    span.addAll(directions);
    Embedding basis =
        new Embedding(narrow.qubits(), narrow.origin(), span.basis(), narrow.factor());
    int vectorBits = Vectors.bitsFor(count);
    if (basis.bits() + vectorBits > MOST_BITS) {
      throw new RefusalException(
          "vectors of 2^" + basis.bits() + " amplitudes fit no machine; use fewer qubits");
    }
    backend.reserve(basis.bits() + vectorBits);
    VectorScheduler scheduler =
        new VectorScheduler(backend, state.ranges(), basis.bits(), vectorBits, counter::countPass);
    scheduler.widen();
    return new ShardVectors(backend, counter, basis, vectorBits, scheduler);
  }

  /** Goes on from a state that holds all the vectors, as {@link #settle} described them. */
  static ShardVectors resuming(
      Backend backend, WorkCounter counter, SettledState all, Embedding basis, int count) {
    int vectorBits = Vectors.bitsFor(count);
    if (all.embedding().bits() != basis.bits() + vectorBits
        || all.embedding().qubits() != Bits.low(all.embedding().bits())
        || all.embedding().origin() != 0) {
      throw new IllegalArgumentException("the state does not hold " + count + " such vectors");
    }
    VectorScheduler scheduler =
        new VectorScheduler(backend, all.ranges(), basis.bits(), vectorBits, counter::countPass);
    scheduler.resume(all.embedding().toStored(all.ranges().stored()));
    return new ShardVectors(backend, counter, basis, vectorBits, scheduler);
  }

  /** Returns the basis state of each position in a vector. */
  public Embedding basis() {
    return embedding;
  }

  /** Describes all vectors as one state, whose high qubits number the vector. */
  public SettledState settle() {
    flush();
    Embedding all =
        new Embedding(Bits.low(bits() + vectorBits), 0, scheduler.storedDirections(), Complex.ONE);
    return new SettledState(all, scheduler.ranges(), Bits.NONE);
  }

  @Override
  public long length() {
    return 1L << bits();
  }

  private int bits() {
    return embedding.bits();
  }

  @Override
  public Precision precision() {
    return backend.format().precision();
  }

  @Override
  public Product product(PauliSum operator, int from, int to) {
    Frame frame = embedding.frame(Bits.low(bits()), op -> {});
    List<Op> ops = new ArrayList<>();
    for (TileLoop.Observation group : TermGroups.of(List.of(operator), frame)) {
      ops.add(adding(group.op(), from, to));
    }
    VectorScheduler.Sum sum = scheduler.prepare(ops);
    return () -> {
      flush();
      scheduler.run(sum);
    };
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

  @Override
  public void mix(int a, int b, Complex aa, Complex ab, Complex ba, Complex bb) {
    long[] directions = {index(a ^ b)};
    long[] selectors = {telling(a, b)};
    Op op =
        Bits.read(selectors, index(a)) == 0
            ? Op.of(directions, selectors, aa, ba, bb, ab)
            : Op.of(directions, selectors, bb, ab, aa, ba);
    waiting.add(op.where(among(a, b)));
  }

  @Override
  public Complex inner(int a, int b) {
    if (a == b) {
      return new Complex(dot(a, a), 0);
    }
    double[] parts =
        observe(linking(a, b, new Complex(0.5, 0)), linking(a, b, new Complex(0, 0.5)));
    return new Complex(parts[0], parts[1]);
  }

  @Override
  public double dot(int a, int b) {
    return observe(linking(a, b, new Complex(0.5, 0)))[0];
  }

  /** Returns the Hermitian op that sends vector a to b times a factor, and b to a. */
  private Op linking(int a, int b, Complex factor) {
    long[] directions = a == b ? Bits.NONE : new long[] {index(a ^ b)};
    long[] selectors = Bits.split(index((1 << vectorBits) - 1));
    Op op = new Op(directions, selectors, Bits.NONE, new double[(a == b ? 2 : 4) << vectorBits]);
    int forth = op.position(a, op.moves() - 1);
    int back = op.position(b, op.moves() - 1);
    op.table()[forth] += factor.re();
    op.table()[forth + 1] += factor.im();
    op.table()[back] += factor.re();
    op.table()[back + 1] -= factor.im();
    return op;
  }

  private double[] observe(Op... ops) {
    flush();
    double[] values = scheduler.observe(List.of(ops));
    return backend.holdsAmplitudes() ? values : new double[ops.length];
  }

  @Override
  public void whenDone(Runnable action) {
    backend.whenDone(action);
  }

  @Override
  public void rewrite(int vector, int partner, AmplitudeRule rule) {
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
  Pipeline keepFirst() {
    flush();
    ShardRanges ranges = scheduler.keepFirst();
    backend.reserve(bits());
    long[] directions = basisDirections(scheduler.storedDirections());
    Embedding kept =
        new Embedding(embedding.qubits(), embedding.origin(), directions, embedding.factor());
    return new Pipeline(backend, counter, kept, ranges);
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
    int pivot = Integer.lowestOneBit(a ^ b);
    long[] conditions = Bits.split(index((1 << vectorBits) - 1 - pivot));
    for (int i = 0; i < conditions.length; i++) {
      conditions[i] |= (conditions[i] & index(a ^ b)) == 0 ? 0 : index(pivot);
      conditions[i] |= Bits.parity(conditions[i], index(a)) * Bits.ONE;
    }
    return conditions;
  }
}
