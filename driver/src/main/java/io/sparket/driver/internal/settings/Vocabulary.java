package io.sparket.driver.internal.settings;

import java.util.List;
import java.util.Map;

/**
 * The keys that a verb gives a spec or a JSON request.
 *
 * @param input the key that names what the verb works on
 * @param groups the prefixes of keys such as {@code model.h}, with any name after the dot
 * @param commandLine flags that hold for the whole sweep, and so are no keys
 */
public record Vocabulary(
    String input, Map<String, Key> keys, List<String> groups, List<String> commandLine) {
  /** Spells the settings in a message as a spec does; those that are no keys stay as they are. */
  public String spell(String message) {
    return Spelling.of(
        message, name -> keys.containsKey(name) ? "'" + name + "'" : "`" + name + "`");
  }
}
