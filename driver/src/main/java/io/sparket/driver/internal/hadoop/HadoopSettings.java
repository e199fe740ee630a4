package io.sparket.driver.internal.hadoop;

import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;

/** The Hadoop settings that a Spark session would have, for use before there is one. */
public final class HadoopSettings {
  private static final String PREFIX = "spark.hadoop.";

  private HadoopSettings() {}

  /** Returns Hadoop's own files, outranked by spark-submit's settings and then by these. */
  public static Configuration of(Map<String, String> sparkSettings) {
    Map<String, String> settings = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      settings.put(name, System.getProperty(name));
    }
    settings.putAll(sparkSettings);
    Configuration hadoop = new Configuration();
    settings.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX)) {
            hadoop.set(name.substring(PREFIX.length()), value);
          }
        });
    return hadoop;
  }
}
