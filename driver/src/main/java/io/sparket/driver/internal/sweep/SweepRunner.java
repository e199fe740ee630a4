package io.sparket.driver.internal.sweep;

import io.sparket.driver.internal.placement.Cluster;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.sweep.Solver.Work;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/** Runs the points that a folder lacks: the small side by side in one job, the large in turn. */
public final class SweepRunner {
  static final int MOST_WARNINGS = 10;

  /** Enough tasks for each slot that points of unequal cost still end at about the same time. */
  private static final int WAVES = 16;

  /** Bounds what a lost task repeats, and leaves work for executors that join later. */
  private static final int MOST_POINTS_A_TASK = 256;

  /** The rest of a task's memory is for tiles, plans and results. */
  private static final double STATE_SHARE = 0.75;

  private static final long POLL_MILLIS = 250;

  private final JavaSparkContext context;
  private final InputFiles inputs;
  private final Batch batch;
  private final Consumer<String> messages;
  private final LongConsumer progress;
  private final Set<String> shown = new HashSet<>();
  private int[] pending;
  private long recorded;

  /**
   * Prepares a run.
   *
   * @param messages takes each different warning of the points once
   * @param progress takes the number of points done in this run
   */
  public SweepRunner(
      JavaSparkContext context,
      SweepFolder folder,
      InputFiles inputs,
      Solver solver,
      Consumer<String> messages,
      LongConsumer progress)
      throws IOException {
    this.context = context;
    this.inputs = inputs;
    this.messages = messages;
    this.progress = progress;
    int round = folder.journals().nextRound();
    this.batch = new Batch(folder.spec.grid, folder.seed(), solver, folder.journalFolder(), round);
    this.pending = folder.pending();
  }

  /** Runs the points that fit in a task. */
  public void sideBySide(Cluster cluster) throws IOException {
    double slotsOfExecutor = Math.ceil((double) cluster.slots() / cluster.executors());
    double bytes = STATE_SHARE * (double) cluster.heapBytes() / slotsOfExecutor;
    Broadcast<InputBundle> bundles = context.broadcast(inputs.bundle());
    LongAccumulator count = context.sc().longAccumulator();
    CollectionAccumulator<String> warnings = context.sc().collectionAccumulator();
    List<int[]> slices = slices(cluster.slots());
    Future<List<Integer>> job =
        context
            .parallelize(slices, slices.size())
            .flatMap(new BatchTask(batch, bundles, bytes, cluster.coresPerTask(), count, warnings))
            .setName("Sparket sweep")
            .collectAsync();
    List<Integer> large = await(job, count);
    bundles.destroy();
    warnings.value().forEach(this::show);
    recorded = pending.length - (long) large.size();
    pending = large.stream().mapToInt(Integer::intValue).toArray();
  }

  private List<int[]> slices(int slots) {
    long points = pending.length;
    long tasks = Math.min(points, Math.max((long) WAVES * slots, points / MOST_POINTS_A_TASK));
    List<int[]> slices = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      int from = (int) (points * task / tasks);
      slices.add(Arrays.copyOfRange(pending, from, (int) (points * (task + 1) / tasks)));
    }
    return slices;
  }

  private List<Integer> await(Future<List<Integer>> job, LongAccumulator count) throws IOException {
    while (true) {
      try {
        return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        progress.accept(count.sum());
      } catch (ExecutionException e) {
        String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        throw new IOException(reason + "\nFinished points are kept; run the sweep again.", e);
      } catch (InterruptedException e) {
        job.cancel(true);
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
    }
  }

  /** Runs the remaining points by a method that has all executors, and returns their number. */
  public int inTurn(Function<Work, List<Row>> method) throws IOException {
    Batch.Listener listener =
        new Batch.Listener() {
          @Override
          public void warned(String message) {
            show(message);
          }

          @Override
          public void recorded() {
            progress.accept(++recorded);
          }

          @Override
          public boolean stopped() {
            return context.sc().isStopped();
          }
        };
    batch.run(pending, inputs.bundle(), method.andThen(Optional::of), listener);
    return pending.length;
  }

  private void show(String message) {
    if (shown.size() < MOST_WARNINGS && shown.add(message)) {
      messages.accept(message);
    }
  }
}
