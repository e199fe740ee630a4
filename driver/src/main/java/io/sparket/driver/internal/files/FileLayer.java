package io.sparket.driver.internal.files;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Source;
import java.io.Serializable;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** Turns the names that a user gives into files, under one set of Hadoop settings. */
public final class FileLayer implements Serializable {
  private static final long serialVersionUID = 1;

  private final HadoopSettings settings;

  /** Uses the {@code spark.hadoop.*} among these settings, and then among spark-submit's. */
  public FileLayer(Map<String, String> sparkSettings) {
    this(HadoopSettings.ofSpark(sparkSettings));
  }

  private FileLayer(HadoopSettings settings) {
    this.settings = settings;
  }

  /** Uses the settings of a Spark session. */
  public static FileLayer of(Configuration configuration) {
    return new FileLayer(HadoopSettings.of(configuration));
  }

  /** Returns an input. A name with no scheme is on this machine. */
  public Source source(String name) {
    return FileNames.isLocal(name)
        ? Source.of(FileNames.localPath(name))
        : new HadoopSource(name, throughHadoop(name));
  }

  /** Returns the place for a result. A name with no scheme is on this machine. */
  public Location output(String name) {
    return FileNames.isLocal(name)
        ? new LocalLocation(FileNames.localPath(name))
        : throughHadoop(name);
  }

  /**
   * Returns the place of a state, a checkpoint or a sweep. A name with no scheme is on Hadoop's
   * default file system, since executors must see it too.
   */
  public Location location(String uri) {
    if (uri.isEmpty()) {
      throw unusable(uri, "the name is empty");
    }
    String name = uri;
    if (!FileNames.isLocal(uri) || (!FileNames.isUri(uri) && settings.mayNameADefault())) {
      Location found = throughHadoop(uri);
      name = found.uri();
      if (!FileNames.isLocal(name)) {
        return found;
      }
    }
    return new LocalLocation(FileNames.localPath(name).toAbsolutePath().normalize());
  }

  /** Returns a place as {@link #location} does, but has Hadoop handle even a local one. */
  public Location throughHadoop(String uri) {
    if (!HadoopSettings.hasHadoop()) {
      throw unusable(uri, "Hadoop is not on the class path");
    }
    return HadoopLocation.locate(uri, settings);
  }

  static RefusalException unusable(String uri, String cause) {
    return new RefusalException(
        "cannot use '%s': %s; give a path, or the URI of a file system that Hadoop can reach"
            .formatted(uri, cause));
  }
}
