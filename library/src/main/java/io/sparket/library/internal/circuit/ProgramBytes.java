package io.sparket.library.internal.circuit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Serializes a {@link Program} on a thread of its own. Java's serialization takes some fifteen
 * frames for each level of a definition or formula, which the caller's stack may not have.
 */
public final class ProgramBytes {
  /** Several times what the deepest nesting that can be read needs. Only what is used is taken. */
  private static final long STACK_BYTES = 64L << 20;

  /** The caller's own filter sees only bytes, so this one admits no more than a program holds. */
  private static final ObjectInputFilter CLASSES =
      ObjectInputFilter.Config.createFilter(
          "io.sparket.library.**;io.sparket.kernels.*;java.lang.*;java.math.*;java.util.*;!*");

  private ProgramBytes() {}

  /** Returns the bytes of a program. */
  public static byte[] write(Program program) throws IOException {
    return onDeepStack(
        () -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(program);
          }
          return bytes.toByteArray();
        });
  }

  /** Returns the program that {@link #write} made these bytes of. */
  public static Program read(byte[] bytes) throws IOException {
    return onDeepStack(
        () -> {
          try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(ObjectInputFilter.merge(CLASSES, in.getObjectInputFilter()));
            return (Program) in.readObject();
          }
        });
  }

  private static <T> T onDeepStack(Callable<T> work) throws IOException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(null, task, "sparket-circuit-serializer", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while copying a circuit");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException("cannot copy the circuit: " + e.getCause(), e.getCause());
    }
  }
}
