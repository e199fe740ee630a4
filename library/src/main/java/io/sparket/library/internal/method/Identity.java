package io.sparket.library.internal.method;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** Collects what a job's answers depend on. Checkpoints store these names and values. */
final class Identity {
  private final Map<String, String> values = new TreeMap<>();

  Identity and(String setting, Object value) {
    values.put(setting, value.toString());
    return this;
  }

  Map<String, String> map() {
    return Collections.unmodifiableMap(values);
  }
}
