package io.sparket.driver.internal.spark;

import io.sparket.driver.internal.spark.shuffle.LostStateException;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A value on its way to tasks: inside their closure if it is small, or else broadcast. */
final class TaskPayload<T> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int INLINE_BYTES = 256 << 10;

  private byte @Nullable [] inline;
  private @Nullable Broadcast<byte[]> broadcast;

  TaskPayload(JavaSparkContext context, T value) {
    byte[] bytes = Serialized.of(value).bytes();
    if (bytes.length <= INLINE_BYTES) {
      inline = bytes;
    } else {
      broadcast = context.broadcast(bytes);
    }
  }

  /** Returns a copy of the value that belongs to the calling task. */
  T open() {
    byte[] bytes = broadcast == null ? inline : broadcast.value();
    if (bytes == null) {
      throw new LostStateException("the steps of a finished stage are needed again");
    }
    return new Serialized<T>(bytes).value();
  }

  /** Frees the value. Closures that still hold the payload stay serialisable. */
  void discard() {
    if (broadcast != null) {
      broadcast.destroy();
    }
    broadcast = null;
    inline = null;
  }
}
