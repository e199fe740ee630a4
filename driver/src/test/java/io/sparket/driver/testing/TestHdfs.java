package io.sparket.driver.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One HDFS on loopback for all the tests of a JVM, since it takes seconds to start. */
public final class TestHdfs implements BeforeAllCallback {
  private ExtensionContext.Store store;

  /** JUnit closes it after the last test. */
  private record Running(MiniDFSCluster cluster, Path disk) implements AutoCloseable {
    static Running start() {
      try {
        Path disk = Files.createTempDirectory("sparket-hdfs");
        return new Running(
            new MiniDFSCluster.Builder(new Configuration(), disk.toFile()).build(), disk);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void close() {
      cluster.close();
      FileUtil.fullyDelete(disk.toFile());
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
  }

  /** Returns the cluster, which the first call starts. */
  public MiniDFSCluster cluster() {
    return store
        .getOrComputeIfAbsent(Running.class, key -> Running.start(), Running.class)
        .cluster();
  }

  /** Returns the URI of a folder that no other test uses, and that does not exist yet. */
  public String newFolder() {
    return cluster().getURI() + "/" + UUID.randomUUID();
  }
}
