package io.sparket.driver.internal.sweep;

import java.util.List;
import java.util.Map;

/**
 * The keys that a verb gives a spec.
 *
 * @param input the key that names what the verb works on
 * @param groups the prefixes of keys such as {@code model.h}, with any name after the dot
 * @param commandLine flags that hold for the whole sweep, and so are no keys
 */
public record Vocabulary(
    String input, Map<String, Key> keys, List<String> groups, List<String> commandLine) {}
