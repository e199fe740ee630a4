package io.sparket.driver.internal.hadoop;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One Hadoop file system as {@link java.nio.file} sees it, so that code which reads or writes a
 * {@link Path} works on HDFS or S3 unchanged. Nothing connects until a file is touched.
 */
public final class HadoopFileSystem extends FileSystem {
  private static final HadoopProvider PROVIDER = new HadoopProvider();

  private final String prefix;
  private final Supplier<Map<String, String>> sparkSettings;

  /**
   * Names a file system.
   *
   * @param prefix the scheme and the authority, such as {@code hdfs://namenode:8020}
   * @param sparkSettings whose {@code spark.hadoop.*} entries say how to reach it
   */
  public HadoopFileSystem(String prefix, Supplier<Map<String, String>> sparkSettings) {
    this.prefix = prefix;
    this.sparkSettings = sparkSettings;
  }

  /** Hadoop keeps the connection for the next call. */
  org.apache.hadoop.fs.FileSystem connect() throws IOException {
    return new org.apache.hadoop.fs.Path(prefix + "/")
        .getFileSystem(HadoopSettings.of(sparkSettings.get()));
  }

  @Override
  public Path getPath(String first, String... more) {
    return HadoopPath.parse(this, more.length == 0 ? first : first + "/" + String.join("/", more));
  }

  @Override
  public FileSystemProvider provider() {
    return PROVIDER;
  }

  @Override
  public void close() {}

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return false;
  }

  @Override
  public String getSeparator() {
    return "/";
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    return List.of(getPath("/"));
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    return List.of();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return Set.of("basic");
  }

  @Override
  public PathMatcher getPathMatcher(String pattern) {
    return FileSystems.getDefault().getPathMatcher(pattern);
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw new UnsupportedOperationException("a Hadoop file system lists no users");
  }

  @Override
  public WatchService newWatchService() {
    throw new UnsupportedOperationException("a Hadoop file system cannot be watched");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HadoopFileSystem system && system.prefix.equals(prefix);
  }

  @Override
  public int hashCode() {
    return prefix.hashCode();
  }

  @Override
  public String toString() {
    return prefix;
  }
}
