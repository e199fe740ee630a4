package io.sparket.driver.internal.spark;

import io.sparket.kernels.RefusalException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.UncheckedIOException;

/**
 * A value in Java's serial form. Spark is handed only the bytes, because the session may use Kryo,
 * which cannot rebuild records.
 */
public record Serialized<T>(byte[] bytes) {
  /** Writes a value. */
  public static <T> Serialized<T> of(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (NotSerializableException e) {
      throw new RefusalException(
          "a function of the job or the sweep holds a "
              + e.getMessage()
              + ", which cannot be sent to the executors; capture only serializable values, and make the rest inside the function",
          e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Serialized<>(bytes.toByteArray());
  }

  /** Reads a copy of the value. */
  @SuppressWarnings("unchecked")
  public T value() {
    try (ObjectInputStream in = new Input(bytes)) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "the driver and an executor run different builds, or an executor lacks a jar of the program",
          e);
    }
  }

  /** A sweep's function is the user's class, which only the task's class loader may know. */
  private static final class Input extends ObjectInputStream {
    Input(byte[] bytes) throws IOException {
      super(new ByteArrayInputStream(bytes));
    }

    @Override
    protected Class<?> resolveClass(ObjectStreamClass type)
        throws IOException, ClassNotFoundException {
      try {
        return super.resolveClass(type);
      } catch (ClassNotFoundException notOurs) {
        return Class.forName(type.getName(), false, Thread.currentThread().getContextClassLoader());
      }
    }
  }
}
