package io.sparket.driver.internal.spark.shuffle;

import io.sparket.kernels.internal.state.Exchange;
import io.sparket.kernels.internal.state.Shard;
import java.io.File;
import java.util.Collections;
import java.util.Iterator;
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
    SparkInternals.stopIfCancelled();
    File[] folders = SparkInternals.scratchFolders();
    TaskCompletionListener recycle = task -> shard.recycle();
    TaskFailureListener tidy = (task, failure) -> deleteUnfinished(folders, task.taskAttemptId());
    TaskContext.get().addTaskCompletionListener(recycle).addTaskFailureListener(tidy);
    return Chunk.split(shard, exchange.routes(shard.base()));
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
