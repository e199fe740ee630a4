package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Query;
import io.sparket.kernels.internal.state.Shard;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Asks every shard a query and merges the answers in partition order. An answer may be as long as
 * the merged one, so the driver fetches large ones a few at a time.
 */
final class QueryJob {
  /**
   * What one task returns.
   *
   * @param size the size of the answer; 0 for an empty shard
   * @param answer absent if it exceeds the task's share of the limit
   */
  private record Reply(String kernel, int size, byte @Nullable [] answer) implements Serializable {}

  private QueryJob() {}

  static <R> R run(SharedResources resources, JavaRDD<Shard> shards, Query<R> query) {
    TaskPayload<Query<R>> payload = new TaskPayload<>(resources.context(), query);
    try {
      long limit = resources.budget().cluster().resultBytes();
      long share = limit / shards.getNumPartitions();
      List<Reply> replies =
          shards.map(shard -> reply(shard, payload, share)).collect().stream()
              .map(bytes -> new Serialized<Reply>(bytes).value())
              .toList();
      Queue<List<byte[]>> fetched = new ArrayDeque<>();
      R merged = null;
      for (int partition = 0; partition < replies.size(); partition++) {
        Reply reply = replies.get(partition);
        if (reply.size() == 0) {
          continue;
        }
        resources.kernels().add(reply.kernel());
        byte[] bytes = reply.answer();
        if (bytes == null) {
          if (fetched.isEmpty()) {
            int[] batch = withheld(replies, partition, limit);
            fetched.addAll(List.of(shards.map(s -> answer(s, payload)).collectPartitions(batch)));
          }
          bytes = fetched.remove().get(0);
        }
        R answer = new Serialized<R>(bytes).value();
        merged = merged == null ? answer : query.merge(merged, answer);
      }
      if (merged == null) {
        throw new IllegalStateException("every partition is empty");
      }
      return merged;
    } finally {
      payload.discard();
    }
  }

  /** Returns the next partitions whose answers were withheld and together keep to the limit. */
  private static int[] withheld(List<Reply> replies, int first, long limit) {
    List<Integer> batch = new ArrayList<>();
    long bytes = 0;
    for (int partition = first; partition < replies.size(); partition++) {
      Reply reply = replies.get(partition);
      if (reply.size() > 0 && reply.answer() == null) {
        bytes += reply.size();
        if (bytes > limit && !batch.isEmpty()) {
          break;
        }
        batch.add(partition);
      }
    }
    return batch.stream().mapToInt(Integer::intValue).toArray();
  }

  private static <R> byte[] reply(Shard shard, TaskPayload<Query<R>> query, long share) {
    byte[] answer = shard.isEmpty() ? new byte[0] : answer(shard, query);
    Reply reply = new Reply(shard.kernel(), answer.length, answer.length <= share ? answer : null);
    return Serialized.of(reply).bytes();
  }

  private static <R> byte[] answer(Shard shard, TaskPayload<Query<R>> query) {
    byte[] answer = Serialized.of(query.open().ask(shard)).bytes();
    shard.recycle();
    return answer;
  }
}
