package io.sparket.driver.internal.state;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk under the scheme {@code small}, which is full after a number of further files. */
public final class SmallDisk extends RawLocalFileSystem {
  private static final AtomicInteger FILES_LEFT = new AtomicInteger();

  /** Leaves room for this many files. */
  public static void fillAfter(int files) {
    FILES_LEFT.set(files);
  }

  @Override
  public URI getUri() {
    return URI.create("small:///");
  }

  @Override
  public FSDataOutputStream create(Path path, boolean overwrite) throws IOException {
    FSDataOutputStream out = super.create(path, overwrite);
    if (FILES_LEFT.getAndDecrement() <= 0) {
      out.close();
      throw new IOException("No space left on device");
    }
    return out;
  }
}
