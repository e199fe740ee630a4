package io.sparket.kernels.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares numbered jobs among the calling thread and helpers from one pool of daemons. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "sparket-worker");
            thread.setDaemon(true);
            return thread;
          });

  /** One job; {@code worker} numbers the thread that runs it. */
  public interface Job {
    /** Runs job number {@code job}. */
    void run(int worker, int job);
  }

  private Workers() {}

  /** Runs all jobs and returns once no thread is at work, even if a job failed. */
  public static void run(int threads, int jobs, Job job) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, jobs); i++) {
      int worker = i;
      helpers.add(CompletableFuture.runAsync(() -> work(worker, next, jobs, job), POOL));
    }
    try {
      work(0, next, jobs, job);
    } finally {
      await(CompletableFuture.allOf(helpers.toArray(new CompletableFuture<?>[0])));
    }
  }

  private static void work(int worker, AtomicInteger next, int jobs, Job job) {
    for (int taken = next.getAndIncrement(); taken < jobs; taken = next.getAndIncrement()) {
      job.run(worker, taken);
    }
  }

  /** Starts a task that nobody waits for. */
  public static void start(Runnable task) {
    POOL.execute(task);
  }

  /** Waits for a result; an error, such as running out of memory, is thrown as it is. */
  public static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure;
    }
  }
}
