package io.sparket.driver.internal.spark.shuffle;

import java.io.File;
import java.util.UUID;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rpc.RpcEndpoint;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.BlockManagerStorageEndpoint;
import org.apache.spark.storage.RDDBlockId;

/** What Spark's public classes do not offer of this JVM's executor and block store. */
public final class SparkInternals {
  private SparkInternals() {}

  /** Ends a task that nobody waits for, before it writes to folders that are being deleted. */
  public static void stopIfCancelled() {
    SparkEnv env = SparkEnv.get();
    if (env == null || env.isStopped() || TaskContext.get().isInterrupted()) {
      throw new TaskKilledException();
    }
  }

  /** Returns the host's name, as Spark knows it. */
  public static String host() {
    return SparkEnv.get().blockManager().blockManagerId().host();
  }

  /** Returns where shuffles and blocks are written. */
  public static File[] scratchFolders() {
    return SparkEnv.get().blockManager().diskBlockManager().localDirs();
  }

  /** Deletes the running task's block of an RDD, if it is here. */
  public static void dropOwnBlock(int rdd) {
    BlockManager store = SparkEnv.get().blockManager();
    BlockId block = new RDDBlockId(rdd, TaskContext.getPartitionId());
    if (store.getStatus(block).isDefined()) {
      store.removeBlock(block, true);
    }
  }

  /** Deletes all blocks, without unpersist()'s warning that a local checkpoint is lost for good. */
  public static void dropBlocks(JavaRDD<?> rdd) {
    rdd.context().unpersistRDD(rdd.id(), true);
  }

  /** Registers a cluster's executor again, and returns its name. */
  public static String signIn() {
    SparkEnv.get().blockManager().reregister();
    return SparkEnv.get().executorId();
  }

  /** Without a cluster Spark refuses to register an executor again, so it signs in as a new one. */
  public static void signInEmbedded(SparkEnv env) {
    BlockManager store = env.blockManager();
    RpcEndpoint endpoint =
        new BlockManagerStorageEndpoint(env.rpcEnv(), store, env.mapOutputTracker());
    store
        .master()
        .registerBlockManager(
            store.blockManagerId(),
            store.diskBlockManager().localDirsString(),
            env.memoryManager().maxOnHeapStorageMemory(),
            env.memoryManager().maxOffHeapStorageMemory(),
            env.rpcEnv().setupEndpoint("sparket-" + UUID.randomUUID(), endpoint),
            /* isReRegister= */ false);
  }
}
