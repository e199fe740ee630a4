package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.CachedPlanes;
import io.sparket.driver.internal.spark.shuffle.HaloShuffle;
import io.sparket.driver.internal.spark.shuffle.SparkInternals;
import io.sparket.kernels.internal.sector.Halo;
import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.PlaneStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * A sector's planes in Spark's block store, and the steps still to be run on them. Each partition
 * is one block with its rows of all planes. A stage may have one step that borrows rows. Blocks
 * never change, and each stage cuts the lineage behind it.
 */
final class DistributedPlanes implements Replayable {
  private static final int MOST_STEPS = 256;
  private static final long MOST_WEIGHT = 16L << 20;

  /** Rows on their way to the waiting step at a position. */
  private record Delivery(HaloShuffle shuffle, TaskPayload<Halo> halo, int step)
      implements Scratch {
    @Override
    public void release() {
      shuffle.delete();
      halo.discard();
    }
  }

  /** The cached parts, and the steps that made them. */
  private record Cache(JavaRDD<CachedPlanes> blocks, List<TaskPayload<List<PlaneStep>>> steps)
      implements Scratch {
    @Override
    public void release() {
      steps.forEach(TaskPayload::discard);
      SparkInternals.dropBlocks(blocks);
    }
  }

  private final SharedResources resources;
  private final boolean inMemory;
  private final List<PlaneStep> pending = new ArrayList<>();
  private JavaRDD<PartPlanes> parts;
  private @Nullable Cache cache;
  private @Nullable Delivery delivery;

  /** Begins at parts that each task makes for itself. */
  DistributedPlanes(SharedResources resources, boolean inMemory, JavaRDD<PartPlanes> origin) {
    this.resources = resources;
    this.inMemory = inMemory;
    parts = origin;
  }

  void add(PlaneStep step) {
    pending.add(step);
  }

  /** Tells whether no step that takes time is waiting. */
  boolean isSettled() {
    return pending.stream().allMatch(PlaneStep.Clear.class::isInstance);
  }

  boolean isStageFull() {
    return pending.size() >= MOST_STEPS
        || pending.stream().mapToLong(PlaneStep::weight).sum() >= MOST_WEIGHT;
  }

  /** Tells whether the waiting steps must run before the rows of some planes can be sent. */
  boolean holdsBack(List<Integer> planes) {
    return delivery != null
        || pending.stream().anyMatch(step -> planes.stream().anyMatch(step::writes));
  }

  /** Sends rows of some planes, and adds the step that uses them. */
  void exchange(List<Integer> planes, Halo halo, PlaneStep step) throws SparkException {
    if (holdsBack(planes)) {
      settle();
    }
    JobLabel label = new JobLabel(resources.context(), List.of(), "exchange of rows");
    TaskPayload<Halo> rows = new TaskPayload<>(resources.context(), halo);
    Delivery next =
        new Delivery(
            new HaloShuffle(resources.context(), parts, planes, rows::open), rows, pending.size());
    try {
      next.shuffle.write();
      delivery = next;
      pending.add(step);
    } finally {
      label.remove();
      if (delivery == null) {
        resources.release(next);
      }
    }
  }

  /** Returns each part's answer, in order. The waiting steps ride in the same tasks. */
  <R> List<R> ask(SparkPlanes.Question<R> question) {
    JobLabel label = new JobLabel(resources.context(), List.of(), "work in a sector");
    TaskPayload<SparkPlanes.Question<R>> asked = new TaskPayload<>(resources.context(), question);
    try {
      if (isSettled()) {
        TaskPayload<List<PlaneStep>> clearing = payload(0, pending.size());
        return answers(after(parts, clearing), asked);
      }
      return advance(asked);
    } finally {
      asked.discard();
      label.remove();
    }
  }

  /** Runs the waiting steps and caches the result. */
  void settle() {
    JobLabel label = new JobLabel(resources.context(), List.of(), "work in a sector");
    try {
      advance(new TaskPayload<>(resources.context(), PartPlanes::number));
    } finally {
      label.remove();
    }
  }

  /** Does the same with one more step, which is forgotten if that fails. */
  void settleWith(PlaneStep step) throws SparkException {
    pending.add(step);
    try {
      settle();
    } finally {
      if (!pending.isEmpty()) {
        pending.remove(pending.size() - 1);
      }
    }
  }

  @Override
  public void settleIfFull() {
    if (isStageFull()) {
      settle();
    }
  }

  private <R> List<R> advance(TaskPayload<SparkPlanes.Question<R>> question) {
    Cache next = nextCache();
    // A part that is read from disk is the task's own.
    boolean shared = inMemory;
    JavaRDD<PartPlanes> cached =
        next.blocks.mapPartitions(
            block -> {
              PartPlanes part = CachedPlanes.partOf(block);
              return List.of(shared ? part.fork() : part).iterator();
            });
    boolean filled = false;
    try {
      List<R> answers = answers(cached, question);
      filled = true;
      release();
      cache = next;
      parts = cached;
      pending.clear();
      return answers;
    } finally {
      if (!filled) {
        resources.release(next);
      }
    }
  }

  private Cache nextCache() {
    int borrowing = delivery == null ? 0 : delivery.step;
    TaskPayload<List<PlaneStep>> early = payload(0, borrowing);
    TaskPayload<List<PlaneStep>> late = payload(borrowing, pending.size());
    JavaRDD<PartPlanes> ready =
        delivery == null ? parts : delivery.shuffle.deliverTo(after(parts, early));
    int spent = cache == null ? -1 : cache.blocks.id();
    JavaRDD<CachedPlanes> blocks =
        after(ready, late)
            .flatMap(part -> CachedPlanes.block(part, spent))
            .setName("Sparket sector")
            .persist(inMemory ? StorageLevel.MEMORY_AND_DISK() : StorageLevel.DISK_ONLY());
    blocks.rdd().localCheckpoint();
    return new Cache(blocks, List.of(early, late));
  }

  private TaskPayload<List<PlaneStep>> payload(int first, int end) {
    return new TaskPayload<>(resources.context(), List.copyOf(pending.subList(first, end)));
  }

  private static JavaRDD<PartPlanes> after(
      JavaRDD<PartPlanes> parts, TaskPayload<List<PlaneStep>> steps) {
    return parts.map(
        part -> {
          for (PlaneStep step : steps.open()) {
            SparkInternals.stopIfCancelled();
            step.applyTo(part);
          }
          return part;
        });
  }

  private static <R> List<R> answers(
      JavaRDD<PartPlanes> parts, TaskPayload<SparkPlanes.Question<R>> question) {
    return parts.map(part -> Serialized.of(question.open().ask(part)).bytes()).collect().stream()
        .map(bytes -> new Serialized<R>(bytes).value())
        .toList();
  }

  @Override
  public void release() {
    Stream.<@Nullable Scratch>of(delivery, cache)
        .filter(Objects::nonNull)
        .forEach(resources::release);
    delivery = null;
    cache = null;
  }
}
