package io.sparket.driver.internal.files;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Hadoop's settings in a form that travels, and that loads none of Hadoop until it is used. */
final class HadoopSettings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String PREFIX = "spark.hadoop.";

  private final Map<String, String> values = new HashMap<>();

  /** Whether the values include those of Hadoop's own files. */
  private final boolean complete;

  private transient @Nullable Configuration configuration;

  private HadoopSettings(boolean complete) {
    this.complete = complete;
  }

  /**
   * Returns what a session would have: Hadoop's files, then spark-submit's settings, then these.
   */
  static HadoopSettings ofSpark(Map<String, String> sparkSettings) {
    HadoopSettings settings = new HadoopSettings(false);
    for (String name : System.getProperties().stringPropertyNames()) {
      settings.add(name, System.getProperty(name));
    }
    sparkSettings.forEach(settings::add);
    return settings;
  }

  static HadoopSettings of(Configuration configuration) {
    HadoopSettings settings = new HadoopSettings(true);
    configuration.forEach(setting -> settings.values.put(setting.getKey(), setting.getValue()));
    settings.configuration = configuration;
    return settings;
  }

  private void add(String name, String value) {
    if (name.startsWith(PREFIX)) {
      values.put(name.substring(PREFIX.length()), value);
    }
  }

  static boolean hasHadoop() {
    return HadoopSettings.class.getResource("/org/apache/hadoop/conf/Configuration.class") != null;
  }

  /** Tells whether the default file system can be another than the local one. */
  boolean mayNameADefault() {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), HadoopSettings.class.getClassLoader());
    return values.containsKey("fs.defaultFS")
        || values.containsKey("fs.default.name")
        || ((loader.getResource("core-site.xml") != null
                || loader.getResource("hadoop-site.xml") != null)
            && hasHadoop());
  }

  synchronized Configuration configuration() {
    if (configuration == null) {
      configuration = new Configuration(!complete);
      values.forEach(configuration::set);
    }
    return configuration;
  }
}
