package io.sparket.driver.internal.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sparket.driver.internal.evolution.Seeds;
import io.sparket.driver.internal.files.Location;
import io.sparket.driver.internal.report.Row;
import io.sparket.driver.internal.sweep.Solver.Point;
import io.sparket.driver.internal.sweep.Solver.Work;
import io.sparket.kernels.RefusalException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs points one after another and records each, in a task or on the driver.
 *
 * @param folder where the journals go
 */
record Batch(Grid grid, long seed, Solver solver, Location folder, int round)
    implements Serializable {
  /** What a batch tells as it goes. */
  interface Listener {
    void warned(String message);

    void recorded();

    /** Tells whether the job has been cancelled. */
    boolean stopped();
  }

  /**
   * Returns the points that were put off.
   *
   * @param method does a point's work, or returns nothing to put it off
   */
  List<Integer> run(
      int[] points,
      InputBundle inputs,
      Function<Work, Optional<List<Row>>> method,
      Listener listener)
      throws IOException {
    if (folder.status().isEmpty()) {
      throw new RefusalException(
          "--output: an executor cannot see "
              + folder
              + "; name a folder that all machines share, such as hdfs:///sweeps/first");
    }
    List<Integer> putOff = new ArrayList<>();
    try (JournalWriter journal = new JournalWriter(folder, round)) {
      for (int point : points) {
        Optional<PointResult> result = solve(point, inputs, method, listener::warned);
        if (listener.stopped()) {
          throw new IOException("the sweep was stopped; run it again to go on");
        }
        if (result.isPresent()) {
          journal.add(result.get());
          listener.recorded();
        } else {
          putOff.add(point);
        }
      }
    }
    return putOff;
  }

  private Optional<PointResult> solve(
      int number,
      InputBundle inputs,
      Function<Work, Optional<List<Row>>> method,
      Consumer<String> warnings) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    try {
      Point point = new Point(number, grid.settings(number), Seeds.of(seed, number));
      return method
          .apply(solver.prepare(point, inputs, new PrintStream(messages, true, UTF_8)))
          .map(found -> new PointResult(number, found, Optional.empty()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return Optional.of(PointResult.failed(number, reason(failure)));
    } finally {
      if (messages.size() > 0) {
        warnings.accept(messages.toString(UTF_8).stripTrailing());
      }
    }
  }

  private static String reason(Throwable failure) {
    // Spark wraps what the tasks of a distributed point throw.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof RefusalException) {
        return String.valueOf(cause.getMessage());
      }
    }
    return failure.toString().lines().findFirst().orElse("");
  }
}
