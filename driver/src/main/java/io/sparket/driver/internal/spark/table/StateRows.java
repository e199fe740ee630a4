package io.sparket.driver.internal.spark.table;

import io.sparket.driver.internal.spark.SparkBackend;
import io.sparket.kernels.Complex;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.engine.Embedding;
import io.sparket.kernels.internal.engine.SettledState;
import io.sparket.kernels.internal.extension.ExtendedSimulator;
import io.sparket.kernels.internal.query.Arrivals;
import io.sparket.kernels.internal.query.Draws;
import io.sparket.kernels.internal.query.Lookup;
import io.sparket.kernels.internal.state.Shard;
import io.sparket.kernels.internal.state.ShardRanges;
import io.sparket.kernels.internal.state.Slice;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** One moment of a state on Spark, which the executors turn into rows. */
public final class StateRows implements AutoCloseable {
  /** The amplitudes that a task holds as objects at a time. */
  private static final int BATCH = 1 << 12;

  /** Bounds the memory of a scan. {@code Simulator.sample} splits its shots alike. */
  private static final int SHOTS_A_RACE = 1 << 22;

  /** Draws whose shots are those that fire by the cutoff. */
  private record Race(Draws draws, double cutoff) implements Serializable {}

  /** Makes the row of one basis state. */
  private interface RowMaker extends Serializable {
    Row make(long index, Complex amplitude);
  }

  private final SparkSession session;
  private final SparkBackend backend;
  private final SettledState state;
  private final RandomGenerator random;

  /** Keeps the engine's present state, whatever the engine does next. */
  public StateRows(SparkSession session, ExtendedSimulator engine) {
    this.session = session;
    SparkBackend source = backendOf(engine);
    state = engine.access().settle();
    random = engine.random();
    backend = source.share();
  }

  static SparkBackend backendOf(ExtendedSimulator engine) {
    if (engine.access().backend() instanceof SparkBackend spark) {
      return spark;
    }
    throw new IllegalArgumentException("DataFrames need a simulator from SparkSimulator.create");
  }

  /** Returns index, real part and imaginary part of each amplitude that is not 0. */
  public Dataset<Row> amplitudes() {
    return session.createDataFrame(
        rows((index, value) -> RowFactory.create(index, value.re(), value.im())),
        indexAnd("real", DataTypes.DoubleType).add("imaginary", DataTypes.DoubleType, false));
  }

  /** Returns index and probability of each amplitude that is not 0. */
  public Dataset<Row> probabilities() {
    return session.createDataFrame(
        rows((index, value) -> RowFactory.create(index, value.absSquared())),
        indexAnd("probability", DataTypes.DoubleType));
  }

  private static StructType indexAnd(String name, DataType type) {
    return new StructType().add("index", DataTypes.LongType, false).add(name, type, false);
  }

  private JavaRDD<Row> rows(RowMaker maker) {
    Embedding embedding = state.embedding();
    ShardRanges ranges = state.ranges();
    // Any query notices a lost block, and has it computed again.
    backend.ask(new Lookup(Bits.NONE));
    return backend
        .shards()
        .filter(shard -> !shard.isEmpty())
        .flatMap(
            shard ->
                LongStream.iterate(0, at -> at < 1L << shard.bits(), at -> at + BATCH)
                    .mapToObj(at -> batch(shard, at, ranges.first(shard), embedding, maker))
                    .iterator())
        .flatMap(List::iterator);
  }

  private static List<Row> batch(
      Shard shard, long offset, long first, Embedding embedding, RowMaker maker) {
    int count = (int) Math.min(BATCH, 1L << shard.bits());
    double[] parts = new double[2 * count];
    shard.storage().read(Slice.whole(shard.bits()), offset, count, parts);
    List<Row> rows = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      if (parts[2 * i] != 0 || parts[2 * i + 1] != 0) {
        Complex value = new Complex(parts[2 * i], parts[2 * i + 1]).times(embedding.factor());
        rows.add(maker.make(embedding.basisState(first + offset + i), value.plus(Complex.ZERO)));
      }
    }
    return rows;
  }

  /** Returns index and count of each basis state that comes up in this many shots. */
  public Dataset<Row> samples(long shots) {
    List<Race> races = new ArrayList<>();
    for (long left = shots; left > 0; left -= SHOTS_A_RACE) {
      races.add(race(Math.min(left, SHOTS_A_RACE)));
    }
    return session.createDataFrame(
        backend.shards().filter(shard -> !shard.isEmpty()).flatMap(shard -> counts(shard, races)),
        indexAnd("count", DataTypes.LongType));
  }

  private Race race(long shots) {
    // Ten standard deviations to spare, so that the race always fires often enough.
    double expected = (double) shots + 10 * Math.sqrt((double) shots) + 50;
    double intensity = expected * state.embedding().factor().absSquared();
    Draws draws = new Draws(random.nextLong(), intensity, state.basisStates());
    return new Race(draws, ShotCutoff.of(backend, draws, shots));
  }

  private static Iterator<Row> counts(Shard shard, List<Race> races) {
    Map<Long, Long> counts = new HashMap<>();
    for (Race race : races) {
      Arrivals arrivals = race.draws().ask(shard);
      for (int draw = 0; draw < arrivals.size(); draw++) {
        if (arrivals.time(draw) <= race.cutoff()) {
          counts.merge(arrivals.state(draw), 1L, Long::sum);
        }
      }
    }
    return counts.entrySet().stream()
        .map(count -> RowFactory.create(count.getKey(), count.getValue()))
        .iterator();
  }

  @Override
  public void close() {
    backend.close();
  }
}
