package io.sparket.kernels.internal.sector;

import io.sparket.kernels.Amplitude;
import io.sparket.kernels.Complex;
import io.sparket.kernels.Gate;
import io.sparket.kernels.Gates;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.Precision;
import io.sparket.kernels.Result;
import io.sparket.kernels.Simulator;
import io.sparket.kernels.SimulatorOptions;
import io.sparket.kernels.Statistics;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.StateAccess;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.extension.Interval;
import io.sparket.kernels.internal.extension.SectorSpace;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.extension.Vectors;
import io.sparket.kernels.internal.state.AmplitudeSource;
import io.sparket.kernels.internal.state.Format;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulator that stores one {@link SectorSpace}. X gates choose a basis state in that space; from
 * then on the state changes only through {@link #withVectors}, and by Pauli rotations among which
 * each run with the same flips stays in the space. What could lead out of the space is not
 * supported, so Sparket gives this engine only to methods that ask for it.
 */
public final class SectorEngine implements ExtendedSimulator {

  /** About what tables and buffers take for each row and each column. */
  private static final double TABLE_BYTES = 1024;

  private final Format format;
  private final SectorAlgebra algebra;
  private final SectorOperators operators;
  private final SectorRows rows;
  private final SplitVector state = new SplitVector();

  private final LongConsumer progress;
  private RotationQueue rotations;
  private RandomGenerator random;
  private List<SplitVector> lent = List.of();
  private long allocated;
  private long basisState;
  private long gates;
  private boolean stored;

  /** Creates a simulator with no qubits, in this process. */
  public SectorEngine(SectorSpace space, Format format, SimulatorOptions options) {
    this(space, format, options, basis -> LocalPlanes.create(basis, format, threads(options)));
  }

  /** Creates a simulator with no qubits, whose planes are wherever a function puts them. */
  public SectorEngine(
      SectorSpace space,
      Format format,
      SimulatorOptions options,
      Function<SectorBasis, Planes> storage) {
    this.format = format;
    SectorBasis basis = new SectorBasis(space, SectorBasis.slabLength(format));
    Planes planes = storage.apply(basis);
    rows = new SectorRows(basis, planes, new PlanePool(planes));
    algebra = new SectorAlgebra(planes, rows.pool());
    operators = new SectorOperators(basis, planes, threads(options));
    rotations = new RotationQueue(basis);
    progress = options.progress();
    random =
        options.seed().isPresent()
            ? new SplittableRandom(options.seed().getAsLong())
            : new SplittableRandom();
  }

  private static int threads(SimulatorOptions options) {
    return options.threads().orElse(Runtime.getRuntime().availableProcessors());
  }

  /** Returns the memory of this many real vectors in a space, with the tables of an operator. */
  public static double bytes(SectorSpace space, int planes, Precision precision) {
    return SectorBasis.shapes(space).stream()
        .mapToDouble(
            shape ->
                shape.rows() * shape.stride() * planes * precision.bytesPerAmplitude() / 2
                    + (shape.rows() + shape.columns()) * TABLE_BYTES)
        .sum();
  }

  @Override
  public int[] allocate(int count) {
    int first = Long.bitCount(allocated);
    allocated = Bits.low(first + count);
    return IntStream.range(first, first + count).toArray();
  }

  @Override
  public long allocated() {
    return allocated;
  }

  @Override
  public void apply(Gate gate) {
    if (gate instanceof Gate.Rotation rotation && rotation.controls() == 0) {
      rotations.add(rotation);
      gates++;
      if (rotations.isFull()) {
        run(rotations.takeFinished());
      }
      return;
    }
    if (stored
        || gate.support() == 0
        || !gate.equals(Gates.x(Long.numberOfTrailingZeros(gate.support())))) {
      throw unsupported("apply " + gate);
    }
    basisState ^= gate.support();
    gates++;
  }

  /** Returns the state after all gates so far. */
  private SplitVector state() {
    run(rotations.takeAll());
    return state;
  }

  private void run(List<PairRotation> ready) {
    if (!stored) {
      if (rows.basis().find(basisState).isEmpty()) {
        throw unsupported("start outside its sector");
      }
      rows.start(state, basisState);
      stored = true;
    }

    if (!ready.isEmpty()) {
      algebra.rotate(state, ready);
      long done = gates;
      rows.planes().whenDone(() -> progress.accept(done));
    }
  }

  @Override
  public void withVectors(long[] directions, int count, Consumer<Vectors> work) {
    List<SplitVector> others = Stream.generate(SplitVector::new).limit(count - 1L).toList();
    List<SplitVector> all = Stream.concat(Stream.of(state()), others.stream()).toList();
    lent = others;
    try {
      work.accept(new SectorVectors(all, algebra, operators, rows, precision()));
    } finally {
      lent = List.of();
    }
    others.forEach(vector -> vector.clear(rows.pool()));
  }

  @Override
  public SectorAccess sectorAccess() {
    return new SectorAccess(this, rows);
  }

  int vectorCount() {
    return 1 + lent.size();
  }

  SplitVector vector(int number) {
    return number == 0 ? state() : lent.get(number - 1);
  }

  /** Returns a vector after making it 0. For the state, that replaces all gates so far. */
  SplitVector emptied(int number) {
    if (number == 0) {
      rotations = new RotationQueue(rows.basis());
      stored = true;
    }
    SplitVector vector = vector(number);
    vector.clear(rows.pool());
    return vector;
  }

  @Override
  public Optional<SectorSpace> sector() {
    return Optional.of(rows.basis().space());
  }

  @Override
  public Optional<Interval> spectrum(PauliSum operator) {
    return Optional.of(operators.spectrum(operator));
  }

  @Override
  public double[] expectations(List<PauliSum> observables) {
    long[] masks =
        observables.stream()
            .filter(SectorEngine::isDiagonal)
            .flatMap(sum -> sum.terms().stream())
            .mapToLong(term -> term.string().zMask())
            .distinct()
            .sorted()
            .toArray();
    double[] signs = masks.length == 0 ? new double[0] : readout().signs(masks);
    return observables.stream()
        .mapToDouble(
            sum ->
                isDiagonal(sum)
                    ? sum.terms().stream()
                        .mapToDouble(
                            term ->
                                term.coefficient()
                                    * signs[Arrays.binarySearch(masks, term.string().zMask())])
                        .sum()
                    : byProduct(sum))
        .toArray();
  }

  private static boolean isDiagonal(PauliSum operator) {
    return operator.terms().stream().allMatch(term -> term.string().xMask() == 0);
  }

  private double byProduct(PauliSum observable) {
    SplitVector product = new SplitVector();
    algebra.addProduct(operators.parts(observable), state(), product);
    double value = algebra.dot(state, product);
    product.clear(rows.pool());
    return value;
  }

  private SectorReadout readout() {
    return new SectorReadout(rows, state());
  }

  @Override
  public long[] sample(int shots) {
    return readout().sample(shots, random);
  }

  @Override
  public List<Complex> amplitudes(long... indices) {
    return indices.length == 0 ? List.of() : readout().amplitudes(indices);
  }

  @Override
  public List<Amplitude> top(int count) {
    return readout().top(count);
  }

  @Override
  public Precision precision() {
    return format.precision();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public void reseed(long seed) {
    random = new SplittableRandom(seed);
  }

  @Override
  public Statistics statistics() {
    if (!rotations.isEmpty()) {
      state();
    }
    Totals place = rows.planes().totals();
    return new Totals(
        place.engine(),
        place.kernel(),
        precision(),
        place.partitions(),
        gates,
        algebra.passes(),
        place.exchanges(),
        (long) rows.basis().space().size());
  }

  @Override
  public Optional<Simulator> fork() {
    return Optional.empty();
  }

  @Override
  public void close() {
    state.clear(rows.pool());
    rows.pool().clear();
    rows.planes().close();
  }

  @Override
  public void release(int... qubits) {
    throw unsupported("release qubits");
  }

  @Override
  public Result measure(PauliString observable) {
    throw unsupported("measure");
  }

  @Override
  public double probability(PauliString observable, Result outcome) {
    throw unsupported("measure");
  }

  @Override
  public void postselect(PauliString observable, Result outcome) {
    throw unsupported("measure");
  }

  @Override
  public double[] probabilities(int... qubits) {
    throw unsupported("measure");
  }

  @Override
  public void damp(long mask, double factor) {
    throw unsupported("apply noise");
  }

  @Override
  public void load(Embedding embedding, AmplitudeSource amplitudes) {
    throw unsupported("load a state");
  }

  @Override
  public StateAccess access() {
    throw unsupported("save its state");
  }

  private static UnsupportedOperationException unsupported(String what) {
    return new UnsupportedOperationException("the sector engine cannot " + what);
  }
}
