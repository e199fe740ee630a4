package io.sparket.driver.internal.spark;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.io.CompressionCodec;

/** Compresses nothing. While armed, it breaks off in mid-record on each task's first attempt. */
public final class FailingCodec implements CompressionCodec {
  static final AtomicInteger FAILURES = new AtomicInteger();
  static volatile boolean armed;

  public FailingCodec(SparkConf unused) {}

  @Override
  public OutputStream compressedOutputStream(OutputStream file) {
    return new FilterOutputStream(file) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (armed && TaskContext.get() != null && TaskContext.get().attemptNumber() == 0) {
          out.write(bytes, offset, length / 2);
          FAILURES.incrementAndGet();
          throw new IOException("a planned write failure");
        }
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public InputStream compressedInputStream(InputStream file) {
    return file;
  }
}
