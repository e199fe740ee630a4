package io.sparket.driver.internal.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Keys of a spec with their values; only a repeatable key has more than one. */
public record Settings(Map<String, List<String>> values) implements Serializable {
  /** Returns a key's values, or none. */
  public List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** Returns a key's values as one text. */
  public Optional<String> text(String key) {
    List<String> all = all(key);
    return all.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", all));
  }
}
