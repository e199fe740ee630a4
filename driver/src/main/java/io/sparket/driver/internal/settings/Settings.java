package io.sparket.driver.internal.settings;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Named settings with their values; only a repeatable key has more than one. */
public record Settings(Map<String, List<String>> values) implements Serializable {
  /** Returns a key's values, or none. */
  public List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** Returns what was written for a key, if anything. */
  public Optional<SettingValue> get(String key) {
    return all(key).isEmpty() ? Optional.empty() : Optional.of(new SettingValue(key, all(key)));
  }

  /** Returns the value of each key such as {@code model.h}, by the name after the group's dot. */
  Map<String, String> members(String group) {
    Map<String, String> members = new LinkedHashMap<>();
    for (String key : values.keySet()) {
      if (key.startsWith(group + ".")) {
        members.put(key.substring(group.length() + 1), text(key).orElseThrow());
      }
    }
    return members;
  }

  /** Returns a key's values as one text. */
  public Optional<String> text(String key) {
    List<String> all = all(key);
    return all.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", all));
  }
}
