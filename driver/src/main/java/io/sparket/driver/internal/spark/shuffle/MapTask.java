package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.sector.Halo;
import io.sparket.kernels.internal.sector.PartPlanes;
import io.sparket.kernels.internal.sector.RowPiece;
import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.TaskFailureListener;

/** The sending side of an exchange, inside one task. */
final class MapTask {
  private MapTask() {}

  /** Returns what a shard sends. Its memory goes to the next task once this one has ended. */
  static Iterator<Chunk> chunks(Shard shard, Exchange exchange) {
    if (shard.isEmpty()) {
      return Collections.emptyIterator();
    }
    begin();
    TaskCompletionListener recycle = task -> shard.recycle();
    TaskContext.get().addTaskCompletionListener(recycle);
    return Chunk.split(shard, exchange.routes(shard.base()));
  }

  /** Returns the rows of some planes that the other parts borrow from one. */
  static Iterator<Chunk> chunks(PartPlanes part, List<Integer> planes, Halo halo) {
    begin();
    List<Chunk> chunks = new ArrayList<>();
    for (int to = 0; to < halo.rows().length; to++) {
      int[] rows = Arrays.stream(halo.rows()[to]).filter(part.held()::contains).toArray();
      for (RowPiece piece : part.pieces(planes, rows)) {
        chunks.add(new Chunk.OutgoingRow(part, piece, to));
      }
    }
    return chunks.iterator();
  }

  private static void begin() {
    SparkInternals.stopIfCancelled();
    File[] folders = SparkInternals.scratchFolders();
    TaskFailureListener tidy = (task, failure) -> deleteUnfinished(folders, task.taskAttemptId());
    TaskContext.get().addTaskFailureListener(tidy);
  }

  /** Spark's sorting writer would leave its half-written file until the executor ends. */
  private static void deleteUnfinished(File[] folders, long attempt) {
    Pattern unfinished = Pattern.compile("shuffle_\\d+_" + attempt + "_0\\.data\\..+");
    for (File folder : folders) {
      for (File subfolder : entries(folder)) {
        for (File file : entries(subfolder)) {
          if (unfinished.matcher(file.getName()).matches()) {
            file.delete();
          }
        }
      }
    }
  }

  private static File[] entries(File folder) {
    return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
  }
}
