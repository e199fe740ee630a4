package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.CachedPlanes;
import io.sparket.kernels.internal.extension.Totals;
import io.sparket.kernels.internal.sector.Halo;
import io.sparket.kernels.internal.sector.HaloPlanner;
import io.sparket.kernels.internal.sector.OperatorPart;
import io.sparket.kernels.internal.sector.PairRotation;
import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.PlaneStep;
import io.sparket.kernels.internal.sector.Planes;
import io.sparket.kernels.internal.sector.RowChange;
import io.sparket.kernels.internal.sector.RowRange;
import io.sparket.kernels.internal.sector.RowSplit;
import io.sparket.kernels.internal.sector.RowTask;
import io.sparket.kernels.internal.sector.SectorBasis;
import io.sparket.kernels.internal.sector.SectorOperator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Keeps a sector's planes on Spark's executors, and computes them again if part of them is lost.
 * Work becomes a Spark job only at an exchange of rows, at a question, or when too many steps wait.
 */
final class SparkPlanes implements Planes {
  /** A shorter history is not worth a job to replace it. */
  private static final long SHORT_HISTORY_BYTES = 4 << 20;

  /** What each partition answers alone. */
  interface Question<R> extends Serializable {
    R ask(PartPlanes part);
  }

  private record Numbered(int number) implements Plane {}

  private final SharedResources resources;
  private final RowSplit split;
  private final boolean inMemory;
  private final HaloPlanner halos;
  private final Recoverable<DistributedPlanes> planes;
  private final List<Runnable> waiting = new ArrayList<>();
  private int created;

  /**
   * Creates planes that are cached in the heaps, or else on the disks.
   *
   * @param haloBytes the room of each task for borrowed rows
   */
  SparkPlanes(SharedResources resources, SectorBasis basis, boolean inMemory, double haloBytes) {
    this.resources = resources;
    this.inMemory = inMemory;
    RowSplit rows =
        new RowSplit(
            basis.space(),
            resources.factory().format(),
            resources.budget().partitions(),
            resources.factory().threads());
    split = rows;
    halos = new HaloPlanner(basis, split, haloBytes);
    JavaRDD<PartPlanes> zeros =
        spread(IntStream.range(0, split.parts()).boxed().toList())
            .map(number -> new PartPlanes(rows, number));
    planes = new Recoverable<>(new DistributedPlanes(resources, inMemory, zeros), from(zeros));
  }

  private <T> JavaRDD<T> spread(List<T> oneEach) {
    return resources.context().parallelize(oneEach, oneEach.size());
  }

  private History<DistributedPlanes> from(JavaRDD<PartPlanes> origin) {
    return History.from(
        () -> {
          // A partition stays where it starts, so an executor that joined later would stay idle.
          ClusterProbe.awaitReplacements(
              resources.context(), resources.budget().cluster().executors());
          return new DistributedPlanes(resources, inMemory, origin);
        });
  }

  private static int number(Plane plane) {
    return ((Numbered) plane).number;
  }

  private static List<Integer> numbers(List<Plane> some) {
    return some.stream().map(SparkPlanes::number).toList();
  }

  @Override
  public Plane create() {
    return new Numbered(created++);
  }

  @Override
  public void discard(Plane plane) {
    add(new PlaneStep.Clear(number(plane)));
  }

  @Override
  public void combine(Plane to, List<Plane> terms, double[] weights) {
    add(
        terms.isEmpty()
            ? new PlaneStep.Clear(number(to))
            : new PlaneStep.Combine(number(to), numbers(terms), weights.clone()));
  }

  @Override
  public double dot(Plane a, Plane b) {
    int left = number(a);
    int right = number(b);
    return ask(part -> part.dot(left, right)).stream().mapToDouble(Double::doubleValue).sum();
  }

  @Override
  public Multiplier prepare(OperatorPart operator, SectorOperator tables) {
    List<Halo> rounds = halos.forProduct(operator.operator());
    return (factor, from, kept, to) -> {
      for (int round = 0; round < rounds.size(); round++) {
        boolean first = round == 0;
        add(
            new PlaneStep.Multiply(
                operator, factor, number(from), first ? kept : 1, number(to), first),
            List.of(number(from)),
            rounds.get(round),
            0);
      }
    };
  }

  @Override
  public void rotate(Plane real, Plane imaginary, List<PairRotation> rotations) {
    for (int done = 0; done < rotations.size(); ) {
      HaloPlanner.Prefix prefix = halos.forRotations(rotations.subList(done, rotations.size()));
      List<PairRotation> some = List.copyOf(rotations.subList(done, done + prefix.length()));
      add(
          new PlaneStep.Rotate(number(real), number(imaginary), some),
          numbers(List.of(real, imaginary)),
          prefix.halo(),
          prefix.halo().weight());
      done += prefix.length();
    }
  }

  @Override
  public List<RowRange> parts() {
    return halos.ranges();
  }

  @Override
  public <R> List<R> ask(List<Plane> read, RowTask<R> task) {
    List<Integer> numbers = numbers(read);
    return ask(part -> task.run(part.forTask(numbers)));
  }

  @Override
  public void change(List<Plane> given, List<Plane> written, RowChange task) {
    add(new PlaneStep.Change(numbers(given), numbers(written), task));
  }

  private void add(PlaneStep step) {
    // A clearing starts no job, so that closing cannot fail.
    if (!(step instanceof PlaneStep.Clear) && planes.state().isStageFull()) {
      settle();
    }
    planes.state().add(step);
    planes.remember(replayed -> replayed.add(step), step.weight());
  }

  /** Adds a step that borrows rows of some planes; keeping their list takes some more memory. */
  private void add(PlaneStep step, List<Integer> lent, Halo halo, long haloWeight) {
    if (halo.isEmpty()) {
      add(step);
      return;
    }
    if (planes.state().holdsBack(lent)) {
      settle();
    }
    planes.perform(current -> current.exchange(lent, halo, step));
    planes.remember(replayed -> replayed.exchange(lent, halo, step), step.weight() + haloWeight);
    resources.countExchange();
  }

  private <R> List<R> ask(Question<R> question) {
    List<R> answers = planes.run(current -> current.ask(question));
    afterJob();
    return answers;
  }

  private void settle() {
    planes.perform(DistributedPlanes::settle);
    afterJob();
  }

  private void afterJob() {
    shortenHistory();
    List<Runnable> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(Runnable::run);
  }

  /** Replaces a history that outweighs small planes by a copy of them. */
  private void shortenHistory() {
    double bytes = created * split.planeBytes();
    if (bytes <= StateCopy.MOST_BYTES
        && planes.historyBytes() > Math.max(SHORT_HISTORY_BYTES, bytes)) {
      List<byte[]> copies =
          planes.run(current -> current.ask(part -> Serialized.of(new CachedPlanes(part)).bytes()));
      planes.rebase(
          from(spread(copies).map(copy -> new Serialized<CachedPlanes>(copy).value().part())));
    }
  }

  @Override
  public void load(List<Plane> written, RowChange task) {
    PlaneStep step = new PlaneStep.Change(numbers(written), numbers(written), task);
    planes.perform(current -> current.settleWith(step));
    planes.remember(replayed -> replayed.settleWith(step), step.weight());
    afterJob();
  }

  @Override
  public void whenDone(Runnable action) {
    if (planes.state().isSettled()) {
      action.run();
    } else {
      waiting.add(action);
    }
  }

  @Override
  public Totals totals() {
    return new Totals(
        "spark",
        resources.kernel(),
        split.format().precision(),
        split.parts(),
        0,
        0,
        resources.exchanges());
  }

  @Override
  public void close() {
    planes.release();
  }
}
