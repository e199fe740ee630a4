package io.sparket.driver.internal.files;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A file that is being written. */
public abstract class NewFile extends DataOutputStream {
  NewFile(OutputStream out) {
    super(out);
  }

  /**
   * Has what was written so far outlive this process, and tells whether it does: an object store
   * shows a file only once it is closed.
   */
  public abstract boolean publish() throws IOException;

  /** Writes through to the disk, where the file system can. */
  abstract void sync() throws IOException;
}
