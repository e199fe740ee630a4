package io.sparket.driver.internal.hadoop;

import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.apache.hadoop.fs.FileStatus;

/** What Hadoop knows of a file. One of unknown length, as over HTTP, counts as a pipe. */
record HadoopAttributes(FileStatus status) implements BasicFileAttributes {
  @Override
  public FileTime lastModifiedTime() {
    return FileTime.fromMillis(status.getModificationTime());
  }

  @Override
  public FileTime lastAccessTime() {
    return FileTime.fromMillis(status.getAccessTime());
  }

  @Override
  public FileTime creationTime() {
    return lastModifiedTime();
  }

  @Override
  public boolean isRegularFile() {
    return status.isFile() && status.getLen() >= 0;
  }

  @Override
  public boolean isDirectory() {
    return status.isDirectory();
  }

  @Override
  public boolean isSymbolicLink() {
    return false;
  }

  @Override
  public boolean isOther() {
    return !isRegularFile() && !isDirectory();
  }

  @Override
  public long size() {
    return Math.max(0, status.getLen());
  }

  /** The full name, in which Hadoop has filled in the default host. */
  @Override
  public org.apache.hadoop.fs.Path fileKey() {
    return status.getPath();
  }
}
