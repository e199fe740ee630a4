package io.sparket.driver.internal.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.slf4j.LoggerFactory;

/** Puts a finished draft in the place of a file or folder, which Hadoop's rename does not. */
final class Renames {
  private Renames() {}

  /**
   * Gives the draft the target's name. The local disk and HDFS replace a file in one step. In any
   * other case the old one first gets a hidden name, where a crash would leave it.
   */
  static void replace(FileSystem system, Path draft, Path target) throws IOException {
    boolean isFile = system.getFileStatus(draft).isFile();
    boolean wasFile;
    try {
      wasFile = system.getFileStatus(target).isFile();
    } catch (FileNotFoundException absent) {
      rename(system, draft, target);
      return;
    }
    if (isFile != wasFile) {
      throw new IOException(target.getName() + (wasFile ? " is a file" : " is a folder"));
    }
    if (!isFile || !overwrites(system, draft, target)) {
      swap(system, draft, target);
    }
  }

  private static boolean overwrites(FileSystem system, Path draft, Path target) throws IOException {
    if (system instanceof RawLocalFileSystem) {
      return system.rename(draft, target);
    }
    if (system instanceof DistributedFileSystem hdfs) {
      hdfs.rename(draft, target, Options.Rename.OVERWRITE);
      return true;
    }
    return false;
  }

  private static void swap(FileSystem system, Path draft, Path target) throws IOException {
    Path old = new Path(target.getParent(), Location.hidden(target.getName(), ".old"));
    rename(system, target, old);
    try {
      rename(system, draft, target);
    } catch (IOException failure) {
      try {
        rename(system, old, target);
      } catch (IOException again) {
        failure.addSuppressed(again);
        throw new IOException(
            "renaming failed, and the former " + target.getName() + " is now " + old.getName(),
            failure);
      }
      throw failure;
    }
    try {
      system.delete(old, true);
    } catch (IOException e) {
      LoggerFactory.getLogger(Renames.class).warn("Cannot delete {}", old, e);
    }
  }

  private static void rename(FileSystem system, Path from, Path to) throws IOException {
    if (!system.rename(from, to)) {
      throw new IOException("the file system refuses to rename " + from.getName());
    }
  }
}
